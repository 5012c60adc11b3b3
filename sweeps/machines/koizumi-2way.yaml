# yaml-language-server: $schema=../../schema/machine.schema.json
description: The 2-way machine of Koizumi et al., Table 1. Set core.isa to straight for the paper's processor

# With core.isa: straight, the defaults give the table's 7-bit distances and 2^7 + 64 = 192 physical registers.
# Left open, and as in the default machine: the stages, the units' latencies, replay, MSHRs and the memory bus.
core: { width: 2, rob: 64, load_queue: 48, store_queue: 48 }

scheduler: { entries: 16 }

units:
  alu: { count: 2 }
  branch: { count: 2 }
  mul: { count: 1 }
  div: { count: 1 }
  fp_add: { count: 1 }
  fp_mul: { count: 1 }
  fp_div: { count: 1 }

branch:
  predictor: gshare
  entries: 32768
  history: 12
  btb: { entries: 2048, ways: 4 }
  indirect: { entries: 0 } # The table has only the BTB. The return stack is left open.

memory:
  store_sets: { entries: 4096, sets: 512 } # A producer's number has 9 bits.
  l1i: { size: 32KB, ways: 4 }
  l1d: { size: 32KB, ways: 4, latency: 4, ports: 2 }
  l2: { size: 256KB, ways: 4, latency: 12 }
  dram: { latency: 200 }
  stream: { count: 16, distance: 8, degree: 2 }
  itlb: { entries: 0 } # The table has no TLBs.
  dtlb: { entries: 0 }
