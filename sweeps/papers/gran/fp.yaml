# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: The FP programs' instructions by latency, for Table I.
machine: gran
workloads: [fp]
grid:
  design:
    E: { scheduler.wakeup: precomputed }
