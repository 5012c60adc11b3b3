# yaml-language-server: $schema=../schema/sweep.schema.json
description: Which sizes matter, from 80 of 10,800 combinations
workloads: [chess, lzhuff, fft]
region: { functional_warmup: 200k, warmup: 10k, measure: 50k }
grid:
  core.width: [2, 4, 6, 8]
  core.rob: { from: 32, to: 256, step: 16 }
  scheduler.entries: [16, 24, 32, 48, 64]
  scheduler.wakeup: [atomic, pipelined, grandparent]
  memory.l1d.size: [16KB, 32KB, 64KB]
  memory.l1d.latency: [2, 3, 4, 5]
sample: { points: 80, seed: 1 }
