# yaml-language-server: $schema=../../schema/machine.schema.json
# Round numbers for a large core of the 2020s. It stands for no one product.
description: An 8-wide core of today, with a 512-entry window, TAGE, three cache levels and a prefetcher
core:
  width: 8
  rob: 512
  fetch_lines: 2
  fetch_buffer: 64
  int_registers: 384
  fp_registers: 384
  load_queue: 192
  store_queue: 128
  stages: { fetch: 4, decode: 3, rename: 2, dispatch: 2 } # a misprediction costs 14 cycles
scheduler.entries: 192
units.alu.count: 6
branch:
  predictor: tage
  btb.entries: 8192
  indirect.entries: 4096
memory:
  l1i: { size: 64KB, ways: 8 }
  l1d: { size: 64KB, ways: 8, latency: 4, mshrs: 24 }
  l2: { size: 2MB, ways: 16, latency: 12, mshrs: 48 }
  l3: { size: 16MB, ways: 16, latency: 35 }
  dram: { latency: 250, bandwidth: 16 }
  prefetch: stream
  dtlb.entries: 2048
