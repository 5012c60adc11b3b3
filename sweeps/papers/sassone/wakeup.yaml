# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: The thin wakeup matrix against the square one. Figures 12, 13 and 15.
machine: sassone
workloads: [all]
region: { warmup: 100k, measure: 500k } # The same in all of these sweeps, so that they share their baselines.
grid:
  scheduler.entries: [16, 32, 64, 128]
  columns:
    square: {}
    16: { scheduler.array: thin-matrix, scheduler.thin_matrix.columns: 16 }
    12: { scheduler.array: thin-matrix, scheduler.thin_matrix.columns: 12 }
    8: { scheduler.array: thin-matrix, scheduler.thin_matrix.columns: 8 }
baseline: { columns: square }
