# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: The ideal scheduler at each size, and what waits in it. Figures 2.1 to 2.4.
workloads: [int, fp]
region: { functional_warmup: 1M, warmup: 50k, measure: 300k } # The same in all of these sweeps, so that they share their baselines.
set: { scheduler.census: wakeup }
grid:
  configuration:
    base: { machine: woley }
    aggressive: { machine: woley-aggressive }
  scheduler.entries: [8, 16, 32, 64, 128, 256, 1024]
exclude:
  - { configuration: base, scheduler.entries: [256, 1024] }
  - { configuration: base, scheduler.entries: 64 } # The thesis quotes no value for these two.
  - { configuration: aggressive, scheduler.entries: 16 }
