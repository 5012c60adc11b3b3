# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: The trace cache's entries and ways. Figures 6.3 to 6.6, and the energy.
machine: ichibayashi
workloads: [int]
region: { functional_warmup: 5M, warmup: 20k, measure: 400k }
grid:
  # The base model changes its ways too: section 6.3's miss rates and ratios give it 1.2% with 8, and 1.7% with 4.
  core.trace_cache.ways: [8, 4]
  design:
    base: { core.census: operands } # It changes no timing, and lets three sweeps share these runs.
    2k: { core: { renaming: anti-dualflow, trace_cache.entries: 2048 } }
    4k: { core: { renaming: anti-dualflow, trace_cache.entries: 4096 } }
    8k: { core: { renaming: anti-dualflow, trace_cache.entries: 8192 } }
baseline: { design: base }
