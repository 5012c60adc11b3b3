# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: The indirect jumps that a path can hold, with a trace cache too large to fill. Figures 6.1 and 6.2.
machine: ichibayashi
workloads: [int]
region: { functional_warmup: 5M, warmup: 20k, measure: 400k }
grid:
  design:
    base: { core.census: operands } # It changes no timing, and lets three sweeps share these runs.
    Jmax 0: { core: { renaming: anti-dualflow, trace_cache.entries: 65536, anti_dualflow.jumps: 0 } }
    Jmax 1: { core: { renaming: anti-dualflow, trace_cache.entries: 65536, anti_dualflow.jumps: 1 } }
    Jmax 2: { core: { renaming: anti-dualflow, trace_cache.entries: 65536, anti_dualflow.jumps: 2 } }
    Jmax 3: { core: { renaming: anti-dualflow, trace_cache.entries: 65536, anti_dualflow.jumps: 3 } }
baseline: { design: base }
