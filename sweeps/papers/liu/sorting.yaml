# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Sorting, guided by each predictor. Figures 4 to 6, 9 and 11 to 13.
machine: liu
set: { scheduler.prescheduler: sorting }
workloads: [int, fp]
region: { functional_warmup: 1500k, warmup: 100k, measure: 300k }
grid:
  scheduler.entries: [12, 32]
  predictor:
    always-hit: { scheduler.latency_predictor: hits }
    LHT: { scheduler.latency_predictor: history }
    hybrid: { scheduler.latency_predictor: hybrid }
    CLP-perfect: { scheduler.latency_predictor: propagation, scheduler.propagation.addresses: perfect }
exclude:
  - { scheduler.entries: 32, predictor: [always-hit, LHT, CLP-perfect] }
