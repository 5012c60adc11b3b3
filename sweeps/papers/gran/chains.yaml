# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Not in the paper. The other reading of its rule for fusing, in which pairs may overlap.
machine: gran
set: { scheduler.fusing: chains }
workloads: [int]
grid:
  design:
    B-F: { scheduler.wakeup: pipelined }
    E-F: { scheduler.wakeup: precomputed }
