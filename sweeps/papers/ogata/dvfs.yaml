# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Not in the paper. The baseline at lower supplies, to set beside cascading's energy. It needs no runs of its own.
machine: ogata
workloads: [int]
grid:
  clock.voltage: [0.5, 0.55, 0.6, 0.7, 0.8]
baseline: { clock.voltage: 0.8 }
