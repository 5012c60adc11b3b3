# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: First-level units for each execution unit, which section IV leaves to later work.
machine: diaz
workloads: [all]
region: { functional_warmup: 1M, warmup: 10k, measure: 150k }
set: { clock.ghz: 2, scheduler.wakeup: chrono }
grid:
  scheduler.chrono.first_level.calculators: [1, 2, 4, 8]
