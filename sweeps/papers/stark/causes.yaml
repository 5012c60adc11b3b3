# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Not in the paper. The 8-wide machine with one thing changed at a time, to find where a claim's miss comes from.
machine: stark
workloads: [int]
grid:
  stations:
    16: { core.rob: 128, scheduler.entries: 128 }
    64: { core.rob: 512, scheduler.entries: 512 }
  perfect:
    nothing: { memory.perfect: false }
    caches: { memory.perfect: true }
    caches-and-branches: { memory.perfect: true, branch.predictor: perfect }
  design:
    baseline: { scheduler.wakeup: pipelined }
    budget: { scheduler.wakeup: grandparent, scheduler.grandparent.tags: predicted }
    deluxe: { scheduler.wakeup: grandparent, scheduler.grandparent.tags: all }
    ideal: { scheduler.wakeup: atomic }
    ideal-deeper: { scheduler.wakeup: atomic, core.stages.dispatch: 1 } # as long a pipeline as the other three
exclude:
  - { stations: 64, design: budget }
  - { perfect: caches, design: ideal-deeper }
  - { perfect: caches-and-branches, design: ideal-deeper }
baseline: { design: baseline }
