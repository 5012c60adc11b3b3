# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Not in the thesis. What the shorter pipeline is worth, and what the misses cost.
machine: ichibayashi
workloads: [int]
region: { functional_warmup: 5M, warmup: 20k, measure: 400k }
grid:
  design:
    no-rename-stages: { core.stages.rename: 0 }
    2k-64-ways: { core: { renaming: anti-dualflow, trace_cache.ways: 64 } }
    8k-64-ways: { core: { renaming: anti-dualflow, trace_cache: { entries: 8192, ways: 64 } } }
