# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Chrono-scheduling against a conventional queue with as many stations (sections II and III).
machine: diaz
workloads: [all]
region: { functional_warmup: 1M, warmup: 10k, measure: 150k }
set: { clock.ghz: 2 } # One clock for all, so that energies compare. max_clock_ghz has what each would allow.
grid:
  scheduler.entries: [8, 16, 32, 64]
  design:
    queue: { scheduler.wakeup: atomic }
    chrono: { scheduler.wakeup: chrono }
    hold-only: { scheduler.wakeup: chrono, scheduler.chrono.shift_stations: 0 }
exclude:
  - { design: hold-only, scheduler.entries: [8, 32] }
baseline: { design: queue }
