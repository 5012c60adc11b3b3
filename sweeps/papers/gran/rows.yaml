# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Not in the paper. The other reading of its rule for matrix B, in which any one-cycle parent earns a row.
machine: gran
set: { scheduler.wakeup: precomputed, scheduler.precomputed.rows: any-parent }
workloads: [int]
grid:
  design:
    E: { scheduler.fusing: "off" }
    E-F: { scheduler.fusing: pairs }
