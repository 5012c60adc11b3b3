# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Not in the thesis. Multi Set and the banked design with one thing changed at a time, to find where they lose.
workloads: [int, fp]
region: { functional_warmup: 1M, warmup: 50k, measure: 300k }
set: { scheduler.array: wakeup-sets }
grid:
  configuration:
    base: { machine: woley }
    aggressive: { machine: woley-aggressive }
  change:
    multi-set-by-age: { scheduler.wakeup_sets: { insertion: multiple, issue: oldest } }
    bank-for-each-set: { scheduler.wakeup_sets.banks: 4096 }
    conflicts-overflow: { scheduler.wakeup_sets.bank_conflict: overflow }
exclude:
  - { configuration: base, change: multi-set-by-age }
