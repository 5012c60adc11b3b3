# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Windows of three sizes, each overlapping the next by half. Figure 13.
machine: kurokawa
workloads: [int, fp]
region: { functional_warmup: 1M, warmup: 50k, measure: 300k }
set: { units.alu.steering: rob-windows }
grid:
  units.rob_windows.size: [32, 64, 128]
