# yaml-language-server: $schema=../../schema/sweep.schema.json
description: A second whole grid to measure the search against, of mechanisms and supplies, with longer fronts
workloads: [chess]
region: { functional_warmup: 100k, warmup: 5k, measure: 20k }
grid:
  core.width: [2, 3, 4, 6]
  scheduler.entries: [16, 32, 64]
  scheduler.wakeup: [atomic, pipelined, grandparent, precomputed, select-free]
  scheduler.cascading: ["off", window]
  scheduler.load_wakeup: [speculative, wait]
  branch.predictor: [bimodal, gshare, tage]
  memory.l1d.size: [8KB, 32KB]
  clock.voltage: [0.6, 0.7, 0.8, 0.9, 1.0]
skip_refused: true
