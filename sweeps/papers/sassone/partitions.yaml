# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: A unified scheduler against three and six equal partitions. Figure 9.
machine: sassone
workloads: [all]
region: { warmup: 100k, measure: 500k } # The same in all of these sweeps, so that they share their baselines.
grid:
  scheduler.entries: [16, 18, 27, 32, 36, 48, 60, 64, 90, 126, 128]
  design:
    unified: {}
    3-way: { scheduler.queues: partitioned, scheduler.partitions: 3 }
    6-way: { scheduler.queues: partitioned, scheduler.partitions: 6 }
exclude: # Partitions are equal, so they take the multiples of six.
  - { design: unified, scheduler.entries: [18, 36, 60, 90, 126] }
  - { design: [3-way, 6-way], scheduler.entries: [16, 27, 32, 64, 128] }
