# yaml-language-server: $schema=../../schema/machine.schema.json
description: The 8-wide baseline of Liu, Shayesteh, Memik and Reinman (ICS 2004), section 2.1

core:
  width: 8
  rob: 256
  load_queue: 128 # The paper has one queue of 128 for both.
  store_queue: 128
  fetch_lines: 2 # Left open: two lines, since one of 32 bytes seldom supplies eight instructions, and one taken branch.
  fetch_taken_branches: 1
  # A misprediction costs 20 cycles. How they divide is left open.
  stages: { fetch: 5, decode: 6, rename: 4, dispatch: 2, read: 2, writeback: 1, commit: 1 }

scheduler:
  entries: 12 # 12 to 32
  load_wakeup: oracle # Nothing replays (section 6), as in SimpleScalar, so entries are freed at issue.
  timing_table: { width: 4, chain: 2 } # "Four accesses" (sections 3.1 and 3.2.3), taken as four instructions a cycle.
  sorting:
    overflow: stall # Section 4 stalls when no queue is available, taken as none of the instruction's own class.
    buffer: 64 # Left open.

units:
  alu: { count: 8 }
  mul: { count: 2, latency: 5 }
  div: { latency: 25 }
  fp_add: { count: 2, latency: 2 }
  fp_mul: { count: 1, latency: 10 }
  fp_div: { latency: 30 }
  fp_sqrt: { latency: 60 }

branch:
  predictor: tournament
  entries: 8192 # The size of the paper's gshare table; its other two have 4,096.
  btb: { entries: 2048, ways: 4 } # Left open, like the next two: SimpleScalar's defaults.
  return_stack: 8
  indirect: { entries: 0 }

memory:
  ordering: perfect # Left open. Loads pass older stores in Table 3, and no predictor or violation is mentioned.
  line: 32
  l1i: { size: 16KB, ways: 2 }
  l1d: { size: 8KB, ways: 4, latency: 2, ports: 2, mshrs: 128 } # MSHRs are left open: SimpleScalar has no limit.
  l2: { size: 512KB, ways: 4, line: 64, latency: 12, mshrs: 128 } # Banks are left open: the default here.
  dram: { latency: 150, bandwidth: 8 } # 164 cycles in all. The bus is left open.
  prefetch: none # None is mentioned.
  itlb: { entries: 64, ways: 4 } # The TLBs are left open: SimpleScalar's defaults.
  dtlb: { entries: 128, ways: 4 }
  tlb: { page: 4KB, miss_latency: 30 }
