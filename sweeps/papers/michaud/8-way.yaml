# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: The two preschedulers and none on the 8-way machine. Figures 8, 9 and 10.
machine: michaud
workloads: [int]
region: { functional_warmup: 1M, warmup: 50k, measure: 300k }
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
