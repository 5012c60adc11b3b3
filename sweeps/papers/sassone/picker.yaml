# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: The group-age picker against the square age matrix, with groups of 12. Figure 17.
machine: sassone
workloads: [all]
region: { warmup: 100k, measure: 500k } # The same in all of these sweeps, so that they share their baselines.
grid:
  scheduler.entries: [16, 32, 64, 128]
  columns:
    square: {}
    16: { scheduler.select: group-age, scheduler.group_age.columns: 16 }
    12: { scheduler.select: group-age, scheduler.group_age.columns: 12 }
    8: { scheduler.select: group-age, scheduler.group_age.columns: 8 }
    4: { scheduler.select: group-age, scheduler.group_age.columns: 4 }
exclude:
  # As in the paper, the groups must be able to fill the scheduler.
  - { scheduler.entries: 64, columns: 4 }
  - { scheduler.entries: 128, columns: [4, 8] }
  # Hardly thinner than the square matrix.
  - { scheduler.entries: 16, columns: [12, 16] }
baseline: { columns: square }
