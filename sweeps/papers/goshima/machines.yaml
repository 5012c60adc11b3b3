# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Dualflow against RISC-V at both sizes of Figure 2. Its instruction counts are Figure 10.
machine: goshima
workloads: [int]
# The paper counts from each program's start. This is just past the longest set-up.
region: { skip: 9M, functional_warmup: 1M, warmup: 50k, measure: 400k }
grid:
  size:
    4-wide-32: { core.width: 4, core.rob: 32, scheduler.entries: 32 }
    8-wide-64: { core.width: 8, core.rob: 64, scheduler.entries: 64 }
  design:
    riscv: { core.isa: riscv, scheduler.array: cam, scheduler.census: consumers }
    dualflow: {}
    dualflow-cam: { scheduler.array: cam } # The same code, with no producer held back by the end of the window.
    dualflow-cheapest: { dualflow.crossing: cheapest }
baseline: { design: riscv }
