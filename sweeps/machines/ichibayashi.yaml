# yaml-language-server: $schema=../../schema/machine.schema.json
description: The base model of Ichibayashi, Table 6.1, with a trace cache and a map table

# The thesis ran on Onikiri2. What it leaves open is as in the preset onikiri2, unless a comment says otherwise.
core:
  width: 4
  issue_width: 6 # The three queues issue 2 each.
  rob: 32 # The "instruction window": section 5.3 has everything 32 places back retired.
  load_queue: 32 # Left open, as are the register files: only the window limits.
  store_queue: 32
  fetch_from: trace-cache
  trace_cache: { entries: 2048, ways: 8, length: 4, branches: 1 } # A miss is known in fetch's second cycle: the default.
  # The table has no decode stage, so its three fetch stages are fetch and decode here. Its "issue" is read.
  # The last two are left open, and are the shortest usual.
  stages: { fetch: 2, decode: 1, rename: 2, dispatch: 2, read: 2, writeback: 1, commit: 1 }

scheduler:
  queues: split # One window in the thesis. Here each class has a queue of the window's size, for its issue width.
  entries: 32
  int: { width: 2 }
  fp: { entries: 32, width: 2 }
  memory: { entries: 32, width: 2 }
  release: completion
  load_wakeup: speculative
  replay: younger

units: # Every latency is left open.
  alu: { count: 2 }
  mul: { count: 1, latency: 7 } # It divides too.
  div: { latency: 14 }
  fp_add: { count: 1, latency: 4 }
  fp_mul: { count: 1, latency: 4 }
  fp_div: { count: 1, latency: 15 }
  fp_sqrt: { latency: 30 }
  store: { latency: 3 }

branch:
  predictor: gshare
  entries: 32768
  history: 10
  btb: { entries: 8192, ways: 4 } # The ways are left open.
  return_stack: 8
  indirect: { entries: 0 } # The table has only the BTB.

memory:
  ordering: store-sets # Left open.
  l1i: { size: 32KB, ways: 4 }
  l1d: { size: 32KB, ways: 4, latency: 3, ports: 2 }
  l2: { size: 4MB, ways: 8, latency: 10 }
  dram: { latency: 200, bandwidth: 16 }
  prefetch: none # None is mentioned, nor any TLB.
  itlb: { entries: 0 }
  dtlb: { entries: 0 }
