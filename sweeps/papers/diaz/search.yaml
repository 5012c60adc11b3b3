# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: The bits that one search of a reservation table looks at, the paper's K (section III).
machine: diaz
workloads: [all]
region: { functional_warmup: 1M, warmup: 10k, measure: 150k }
set: { clock.ghz: 2, scheduler.wakeup: chrono }
grid:
  scheduler.chrono.search_bits: [1, 2, 3, 8]
