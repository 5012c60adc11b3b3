# yaml-language-server: $schema=../schema/sweep.schema.json
description: The fastest and the most frugal cores under 5 mm², sought among 41,472 combinations
set:
  memory.dram.latency_ns: 60 # A faster clock waits more cycles.
workloads: [chess, lzhuff, fft]
region: { functional_warmup: 200k, warmup: 10k, measure: 50k }
grid:
  core.width: [1, 2, 3, 4, 6, 8]
  core.rob: [32, 48, 64, 96, 128, 256]
  scheduler.entries: { from: 8, to: 64, times: 2 }
  scheduler.wakeup: [atomic, pipelined, grandparent, select-free]
  scheduler.array: [cam, matrix]
  branch.predictor: [bimodal, gshare, tage]
  memory.l1d.size: { from: 8KB, to: 32KB, times: 2 }
  memory.l2.size: { from: 128KB, to: 1MB, times: 2 }
search:
  objectives: { bips: max, energy_per_instruction_pj: min }
  constraints: [area_mm2 < 5]
  budget: 160
