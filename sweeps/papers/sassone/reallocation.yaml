# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: The time that a freed wakeup column takes to be usable again, with 64 entries. Figure 14.
machine: sassone
workloads: [all]
region: { warmup: 100k, measure: 500k } # The same in all of these sweeps, so that they share their baselines.
set: { scheduler.array: thin-matrix }
grid:
  scheduler.thin_matrix.reallocation_delay: [0, 1, 2, 3]
  scheduler.thin_matrix.columns: [16, 12, 8]
