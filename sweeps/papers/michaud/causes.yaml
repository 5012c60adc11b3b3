# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Not in the paper. The 8-way machine with one thing changed at a time, to find where a claim's miss comes from.
machine: michaud
workloads: [int]
region: { functional_warmup: 1M, warmup: 20k, measure: 100k }
grid:
  change:
    nothing: { branch.oracle: none }
    # Leaves about as many instructions between mispredictions as the paper's traces have.
    fewer-mispredictions: { branch.oracle: partial, branch.partial_oracle.percent: 70 }
    one-stage: { scheduler.data_flow.stages: 1 }
    no-wrong-path: { branch.wrong_path: false }
    one-counter: { scheduler.data_flow.predictor_entries: 1 }
    shallow-fifos: { scheduler.dependence_fifos.depth: 8 }
  scheduler.entries: [8, 16, 32, 64]
  design:
    none: { scheduler.prescheduler: none }
    dependence-based: { scheduler: { prescheduler: dependence-fifos, select: entry-order } }
    data-flow: { scheduler: { prescheduler: data-flow, select: entry-order, deadlock_timeout: 32 } }
set:
  scheduler.dependence_fifos.depth: 64
exclude:
  - { scheduler.entries: [32, 64], design: [dependence-based, data-flow] }
  - { change: [one-stage, no-wrong-path, one-counter], design: [none, dependence-based] }
  - { change: shallow-fifos, design: [none, data-flow] }
  - { change: [no-wrong-path, one-counter, shallow-fifos], scheduler.entries: 8 }
