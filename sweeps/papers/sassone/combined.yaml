# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Both thin matrices against both square ones. Figures 18 and 19.
machine: sassone
workloads: [all]
region: { warmup: 100k, measure: 500k } # The same in all of these sweeps, so that they share their baselines.
grid:
  # The figures' legend is not at hand. These are the widths that sections 1, 4.1 and 4.2 name for each height, and 8
  # picker columns for 32 entries, between the 4 and 16 of its neighbours.
  entries:
    16: { scheduler.entries: 16, scheduler.thin_matrix.columns: 12, scheduler.group_age.columns: 4 }
    32: { scheduler.entries: 32, scheduler.thin_matrix.columns: 12, scheduler.group_age.columns: 8 }
    64: { scheduler.entries: 64, scheduler.thin_matrix.columns: 12, scheduler.group_age.columns: 16 }
    128: { scheduler.entries: 128, scheduler.thin_matrix.columns: 20, scheduler.group_age.columns: 16 }
  design:
    square: {}
    thin: { scheduler.array: thin-matrix, scheduler.select: group-age }
baseline: { design: square }
