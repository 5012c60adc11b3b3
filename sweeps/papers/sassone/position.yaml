# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Picking by exact age and by position, with square matrices. Figures 4 and 8.
machine: sassone
workloads: [all]
region: { warmup: 100k, measure: 500k } # The same in all of these sweeps, so that they share their baselines.
grid:
  scheduler.entries: [16, 32, 64, 128]
  picker:
    age: { scheduler.select: age-matrix }
    position: { scheduler.select: position }
baseline: { picker: age }
