# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Figure 2, from the cost model. No program affects a delay, so a few instructions of one will do.
machine: goshima
set: { scheduler.census: delays }
workloads: [loop01]
region: { warmup: 0, measure: 10k }
grid:
  size:
    4-wide-32: { core.width: 4, core.rob: 32, scheduler.entries: 32 }
    8-wide-64: { core.width: 8, core.rob: 64, scheduler.entries: 64 }
    8-wide-256: { core.width: 8, core.rob: 256, scheduler.entries: 256 } # Not in the paper.
  wakeup:
    cam: { core.isa: riscv, scheduler.array: cam }
    ram: {}
    ram-4: { dualflow.destinations: 4 }
