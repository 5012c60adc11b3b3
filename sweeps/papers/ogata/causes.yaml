# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Not in the paper. The machine with one thing changed at a time, to find where a claim's miss comes from.
machine: ogata
workloads: [int]
grid:
  change:
    none: {}
    perfect-caches: { memory.perfect: true }
    perfect-prediction: { branch.predictor: perfect }
  design:
    baseline: { scheduler.cascading: "off" }
    grouping: { scheduler.cascading: grouping, scheduler.cascade.addresses: false, core.rob: 256 } # two in each RUU entry
    grouping-128: { scheduler.cascading: grouping, scheduler.cascade.addresses: false } # no more in flight than the baseline
    cascading: { scheduler.cascading: window, scheduler.cascade.addresses: false }
exclude:
  - { change: [perfect-caches, perfect-prediction], design: grouping-128 }
baseline: { design: baseline }
