# yaml-language-server: $schema=../../schema/sweep.schema.json
description: The three ways to do without renaming, on the programs that compile for all of them
set:
  memory.dram.latency_ns: 70
workloads: [int]
region: { functional_warmup: 1M, warmup: 20k, measure: 100k }
grid:
  # A place window has a queue entry for every place, so the two sizes are equal in all but the last core.
  core:
    4-wide/32: { machine: default, core.rob: 32, scheduler.entries: 32 }
    4-wide/64: { machine: default, core.rob: 64, scheduler.entries: 64 }
    8-wide/64: { machine: modern, core.rob: 64, scheduler.entries: 64 }
    8-wide/128: { machine: modern, core.rob: 128, scheduler.entries: 128 }
    8-wide/512: { machine: modern, scheduler.entries: 64 }
  idea:
    conventional: {}
    trace cache: { core.fetch_from: trace-cache }
    Anti-Dualflow: { core.renaming: anti-dualflow }
    STRAIGHT: { core.isa: straight }
    Dualflow: { core.isa: dualflow }
    place window: { core.isa: dualflow, scheduler.array: places }
exclude:
  - { core: 8-wide/512, idea: place window }
baseline: { idea: conventional }
