# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Not in the paper. How many wakeup columns a 128-entry scheduler would use, and what holds them.
machine: sassone
workloads: [all]
region: { warmup: 100k, measure: 500k } # The same in all of these sweeps, so that they share their baselines.
set: { scheduler.entries: 128 }
grid:
  latency:
    speculative: {}
    oracle: { scheduler.load_wakeup: oracle, scheduler.release: issue } # No replay, so a column is freed at its broadcast.
  columns:
    square: {}
    256: { scheduler.array: thin-matrix, scheduler.thin_matrix.columns: 256 }
    64: { scheduler.array: thin-matrix, scheduler.thin_matrix.columns: 64 }
    32: { scheduler.array: thin-matrix, scheduler.thin_matrix.columns: 32 }
    16: { scheduler.array: thin-matrix, scheduler.thin_matrix.columns: 16 }
    12: { scheduler.array: thin-matrix, scheduler.thin_matrix.columns: 12 }
    12-final: { scheduler.array: thin-matrix, scheduler.thin_matrix.columns: 12, scheduler.thin_matrix.ready: final }
exclude:
  - { latency: oracle, columns: [256, 64, 32, 16, 12-final] }
baseline: { columns: square }
