# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Not in the paper. The two kernels that store sets hold back, with loads that wait only for the stores that they read.
machine: koizumi-4way
workloads: [loop02, loop06]
set: { memory.ordering: perfect }
grid:
  code:
    fixed: { core.isa: straight, straight.algorithm: fixed }
    motion: { core.isa: straight, straight.algorithm: motion }
    risc-v: { core.isa: riscv }
baseline: { code: fixed }
