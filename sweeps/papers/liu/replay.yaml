# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: A scheduler that replays a late load's consumers every 12 cycles, with and without prediction. Figure 14.
machine: liu
set:
  scheduler.entries: 32 # Left open: the paper's largest.
  scheduler.load_wakeup: speculative
  scheduler.reissue: periodic
  scheduler.replay_period: 12
workloads: [int, fp]
region: { functional_warmup: 1500k, warmup: 100k, measure: 300k }
grid:
  predictor: # Both have the timing table, as Cyclone does. Which predictor the paper uses is left open.
    always-hit: { scheduler.latency_predictor: hits }
    hybrid: { scheduler.latency_predictor: hybrid }
baseline: { predictor: always-hit }
