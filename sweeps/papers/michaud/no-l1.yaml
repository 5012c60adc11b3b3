# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: The same with no L1 data cache, so that every load takes the L2's latency and is predicted to. Figure 11.
machine: michaud
set:
  memory: { perfect: true, l1d.latency: 16 } # The address, and 15 cycles.
workloads: [int]
region: { functional_warmup: 1M, warmup: 20k, measure: 100k }
grid:
  scheduler.entries: [8, 16, 32, 64, 128]
  design:
    none: { scheduler.prescheduler: none }
    dependence-based:
      scheduler: { prescheduler: dependence-fifos, select: entry-order }
      scheduler.dependence_fifos.depth: 64 # Left open. The paper names no stall at a full FIFO.
    data-flow:
      scheduler: { prescheduler: data-flow, select: entry-order }
      scheduler.deadlock_timeout: 32 # Left open: just beyond the longest latency.
exclude:
  - { scheduler.entries: 128, design: data-flow }
  - { scheduler.entries: 128, design: dependence-based }
baseline: { design: none }
