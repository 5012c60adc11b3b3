# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Not in the paper. The 8-way machine with one thing changed at a time, to find where a claim's miss comes from.
machine: yao
workloads: [int, media]
region: { measure: 1M } # Half the usual length, in all of these sweeps.
grid:
  change:
    none: {}
    perfect-prediction: { branch.predictor: perfect }
    no-tlb: { memory.itlb.entries: 0, memory.dtlb.entries: 0 }
  design:
    baseline: { scheduler.cascading: "off" }
    grouping: { scheduler.cascading: grouping, core.rob: 128 } # The 64 entries of the RUU now hold up to 128 instructions.
    grouping-64: { scheduler.cascading: grouping } # with no more instructions in flight than the baseline
    decode-group: { scheduler.cascading: decode-group }
    window: { scheduler.cascading: window }
exclude:
  - { change: [perfect-prediction, no-tlb], design: grouping-64 }
baseline: { design: baseline }
