# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Not in the paper. Three more machines, to find where a claim's miss comes from.
machine: liu
workloads: [int, fp]
region: { functional_warmup: 1500k, warmup: 100k, measure: 300k }
grid:
  design:
    whole-window: { scheduler.entries: 256 } # A queue that never fills: the most that sorting could gain.
    deeper: { core.stages.dispatch: 4 } # Sorting's two stages, and none of its benefit.
    roomy: # The hybrid with 12 entries, and the limits of its ports and tables lifted.
      scheduler.prescheduler: sorting
      scheduler.timing_table.width: 8
      scheduler.timing_table.chain: 8
      scheduler.sorting.fast.queues: 8
      scheduler.sorting.overflow: faster
      scheduler.latency_history.entries: 65536
      scheduler.propagation.stride_entries: 65536
      scheduler.propagation.markov_entries: 65536
      scheduler.propagation.silo_entries: 64
