# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: The two algorithms on the two machines, and RISC-V for scale. Figures 11 to 13.
workloads: [livermore]
grid:
  configuration:
    2-way: { machine: koizumi-2way }
    4-way: { machine: koizumi-4way }
  code:
    fixed: { core.isa: straight, straight.algorithm: fixed }
    motion: { core.isa: straight, straight.algorithm: motion }
    risc-v: { core.isa: riscv }
baseline: { code: fixed }
