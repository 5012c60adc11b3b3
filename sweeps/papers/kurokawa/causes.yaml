# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Not in the paper. The design of Table 3 with one thing changed at a time, to find why so many operations are old.
machine: kurokawa
set: { units.alu.steering: rob-windows }
workloads: [int, fp]
region: { functional_warmup: 1M, warmup: 50k, measure: 300k }
grid:
  change:
    none: {}
    perfect-prediction: { branch.predictor: perfect }
    store-sets: { memory.ordering: store-sets }
