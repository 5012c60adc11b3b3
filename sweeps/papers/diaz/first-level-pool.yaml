# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Hold stations of the first level, of which section IV expects a small pool to do.
machine: diaz
workloads: [all]
region: { functional_warmup: 1M, warmup: 10k, measure: 150k }
set: { clock.ghz: 2, scheduler.wakeup: chrono }
grid:
  scheduler.chrono.first_level.hold_stations: [4, 16, 64]
