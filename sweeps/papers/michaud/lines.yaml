# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Line size on the ideal machine with perfect prediction, and 32 entries and units. Figure 6, left.
machine: michaud-ideal
set:
  branch.predictor: perfect
  core.issue_width: 32
  memory.l1d.ports: 32
  scheduler: { prescheduler: data-flow, select: entry-order }
  scheduler.deadlock_timeout: 32 # Left open: just beyond the longest latency.
  scheduler.data_flow: { stages: 1, chaining: exact, line_bits: 30 } # The limits of section 5.2.3 come only in section 6.2.
workloads: [int]
region: { functional_warmup: 0, warmup: 20k, measure: 100k }
grid:
  scheduler.data_flow.line_width: [4, 8, 12, 16, 32]
