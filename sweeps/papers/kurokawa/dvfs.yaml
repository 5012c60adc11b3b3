# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: The baseline at lower supplies, to compare at equal slowdown. Section 4.7. It needs no runs of its own.
machine: kurokawa
workloads: [int, fp]
region: { functional_warmup: 1M, warmup: 50k, measure: 300k }
grid:
  clock.voltage: [0.8, 0.79, 0.78, 0.77, 0.76, 0.74, 0.72, 0.7, 0.65, 0.6]
baseline: { clock.voltage: 0.8 }
