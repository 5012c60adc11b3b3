# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Not in the paper. The machine with one thing changed at a time, to find where a claim's miss comes from.
machine: gran
workloads: [int]
grid:
  change:
    perfect-caches: { memory.perfect: true }
    perfect-ordering: { memory.ordering: perfect } # a load waits only for the store that it reads from
    known-latency: { scheduler.load_wakeup: oracle } # no replays, so an entry is freed at issue (but for SF)
  design:
    B: { scheduler.wakeup: pipelined }
    B-F: { scheduler.wakeup: pipelined, scheduler.fusing: pairs }
    B-Double: { scheduler.wakeup: pipelined, scheduler.entries: 64 }
    SW: { scheduler.wakeup: grandparent }
    SF: { scheduler.wakeup: select-free, scheduler.release: verification }
    E: { scheduler.wakeup: precomputed }
    E-F: { scheduler.wakeup: precomputed, scheduler.fusing: pairs }
    ID: { scheduler.wakeup: atomic, core.stages.dispatch: 5 } # as long a pipeline as the others
exclude:
  - { change: [perfect-ordering, known-latency], design: [B-F, B-Double] }
