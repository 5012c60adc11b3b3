# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: What a fourth cycle from load to use costs a scheduler that never mispredicts a latency. Section 1.
machine: morancho
set: { scheduler.fp.entries: 10, scheduler.load_wakeup: oracle, scheduler.release: issue }
workloads: [int]
region: { functional_warmup: 1M, warmup: 20k, measure: 200k }
grid:
  memory.l1d.latency: [3, 4]
baseline: { memory.l1d.latency: 3 }
