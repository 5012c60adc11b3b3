# yaml-language-server: $schema=../../schema/sweep.schema.json
description: A whole grid, whose true Pareto fronts the search is measured against
set:
  memory.dram.latency_ns: 60
workloads: [lzhuff, fft]
region: { functional_warmup: 200k, warmup: 5k, measure: 25k }
grid:
  core.width: [1, 2, 3, 4, 6, 8]
  core.rob: [16, 32, 64, 128, 256]
  scheduler.entries: [8, 16, 32, 64]
  scheduler.wakeup: [atomic, pipelined, grandparent]
  scheduler.array: [cam, matrix]
  memory.l1d.size: [8KB, 32KB]
  memory.l2.size: [128KB, 1MB]
skip_refused: true
