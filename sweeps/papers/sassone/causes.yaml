# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Not in the paper. The machine with one thing changed at a time, to find where a claim's miss comes from.
machine: sassone
workloads: [all]
region: { warmup: 100k, measure: 500k } # The same in all of these sweeps, so that they share their baselines.
grid:
  change:
    none: {}
    no-misses: { branch.predictor: perfect, memory.perfect: true }
    two-alus: { units.alu.count: 2 } # More conflicts for the picker to settle.
  scheduler.entries: [16, 32, 64, 128]
  picker:
    age: { scheduler.select: age-matrix }
    position: { scheduler.select: position }
exclude:
  - { change: no-misses, picker: position, scheduler.entries: [16, 32, 64] }
  - { change: two-alus, scheduler.entries: [16, 32, 64] }
baseline: { picker: age }
