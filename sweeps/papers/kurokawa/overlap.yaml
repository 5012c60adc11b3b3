# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Windows of 64 entries that overlap by none, a half and three quarters. Figure 14.
machine: kurokawa
workloads: [int, fp]
region: { functional_warmup: 1M, warmup: 50k, measure: 300k }
set: { units.alu.steering: rob-windows }
grid:
  units.rob_windows.overlap: [0, 32, 48]
