# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Not in the paper. Figure 7's curve at width 8, with about as few mispredictions as the paper's traces have.
machine: michaud-ideal
set:
  branch: { oracle: partial, partial_oracle.percent: 70 }
  scheduler: { prescheduler: data-flow, select: entry-order }
  scheduler.data_flow: { stages: 1, chaining: exact, line_bits: 30 }
workloads: [int]
region: { functional_warmup: 1M, warmup: 20k, measure: 100k }
grid:
  scheduler.data_flow.line_width: [8, 10, 12, 14, 16]
