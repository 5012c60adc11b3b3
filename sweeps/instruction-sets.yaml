# yaml-language-server: $schema=../schema/sweep.schema.json
description: The same work on RISC-V, STRAIGHT and Dualflow
workloads: [loop01, loop07, loop16, loop21]
grid:
  isa:
    riscv: { core.isa: riscv }
    straight-fixed: { core.isa: straight, straight.algorithm: fixed }
    straight: { core.isa: straight }
    dualflow: { core.isa: dualflow }
baseline: { isa: riscv }
plots:
  - { x: workload, y: bips, by: isa }
  - { x: workload, y: energy_per_instruction_pj, by: isa }
