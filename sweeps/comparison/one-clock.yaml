# yaml-language-server: $schema=../../schema/sweep.schema.json
description: The ideas whose own clocks say little, at a slow clock that they share with the conventional scheduler
set:
  memory.dram.latency_ns: 70
  clock.ghz: 1
workloads: [all]
region: { functional_warmup: 1M, warmup: 20k, measure: 100k }
grid:
  core:
    4-wide: { machine: default }
    8-wide: { machine: modern }
  scheduler.entries: [32, 64, 128]
  idea:
    conventional: {}
    prefix: { scheduler.select: prefix, scheduler.prefix.priority: feeders }
    cascading: { scheduler.cascading: window }
baseline: { idea: conventional }
