# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: The eight schedulers on the integer programs. Tables I and V, Figure 7 and the occupancy of the matrices.
machine: gran
workloads: [int]
grid:
  design:
    B: { scheduler.wakeup: pipelined }
    B-F: { scheduler.wakeup: pipelined, scheduler.fusing: pairs }
    B-Double: { scheduler.wakeup: pipelined, scheduler.entries: 64 }
    SW: { scheduler.wakeup: grandparent }
    SF: { scheduler.wakeup: select-free }
    E: { scheduler.wakeup: precomputed }
    E-F: { scheduler.wakeup: precomputed, scheduler.fusing: pairs }
    ID: { scheduler.wakeup: atomic, core.stages.dispatch: 5 } # as long a pipeline as the others
baseline: { design: B }
