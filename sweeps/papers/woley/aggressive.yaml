# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Limited wakeup bandwidth and the wakeup-set schedulers on the aggressive machine. Figures 3.2 and 4.4.
machine: woley-aggressive
workloads: [int, fp]
region: { functional_warmup: 1M, warmup: 50k, measure: 300k }
grid:
  design:
    ideal: { scheduler.census: wakeup }
    ideal-64: { scheduler.census: wakeup, scheduler.entries: 64 }
    # Section 3.1 limits nothing but the rate of wakeup.
    wakeup-8:
      scheduler.array: wakeup-sets
      scheduler.wakeup_sets: { size: 1024, ready_entries: 1024, insertion: multiple, issue: oldest, bandwidth: 8 }
    wakeup-4:
      scheduler.array: wakeup-sets
      scheduler.wakeup_sets: { size: 1024, ready_entries: 1024, insertion: multiple, issue: oldest, bandwidth: 4 }
    wakeup-2:
      scheduler.array: wakeup-sets
      scheduler.wakeup_sets: { size: 1024, ready_entries: 1024, insertion: multiple, issue: oldest, bandwidth: 2 }
    one-per-set:
      scheduler.array: wakeup-sets
      scheduler.wakeup_sets:
        { size: 1024, ready_entries: 1024, insertion: multiple, issue: oldest, bandwidth: 2048, order: one-per-set }
    multi-set: { scheduler.array: wakeup-sets, scheduler.wakeup_sets.insertion: multiple }
    single-set: { scheduler.array: wakeup-sets, scheduler.wakeup_sets.banks: 0 }
    banked: { scheduler.array: wakeup-sets }
baseline: { design: ideal }
