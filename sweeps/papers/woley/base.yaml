# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Limited wakeup bandwidth and the wakeup-set schedulers on the base machine. Figures 3.1 and 4.3.
machine: woley
workloads: [int, fp]
region: { functional_warmup: 1M, warmup: 50k, measure: 300k }
grid:
  design:
    ideal: { scheduler.census: wakeup }
    ideal-32: { scheduler.census: wakeup, scheduler.entries: 32 }
    # Section 3.1 limits nothing but the rate of wakeup.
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
