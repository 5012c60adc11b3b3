# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: The other reading of two points that the paper leaves open.
machine: diaz
workloads: [all]
region: { functional_warmup: 1M, warmup: 10k, measure: 150k }
set: { clock.ghz: 2 }
grid:
  design:
    queue: { scheduler.wakeup: atomic }
    chrono: { scheduler.wakeup: chrono }
    same-bits: { scheduler.wakeup: chrono, scheduler.chrono.search_retry: same-bits }
    late-hold: { scheduler.wakeup: chrono, scheduler.chrono.hold_from: calculation }
baseline: { design: queue }
