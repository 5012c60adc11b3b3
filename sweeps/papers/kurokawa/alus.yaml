# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: How many of the eight ALUs are slow. Figure 15.
machine: kurokawa
workloads: [int, fp]
region: { functional_warmup: 1M, warmup: 50k, measure: 300k }
set: { units.alu.steering: rob-windows }
grid:
  units.alu.slow: [6, 5, 4, 3, 2]
