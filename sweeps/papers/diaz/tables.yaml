# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: The length of the reservation tables, the third cause of stalls in section III.
machine: diaz
workloads: [all]
region: { functional_warmup: 1M, warmup: 10k, measure: 150k }
set: { clock.ghz: 2, scheduler.wakeup: chrono }
grid:
  scheduler.chrono.table_length: [20, 512]
