# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Every ALU slow, and the design of Table 3. Figures 9, 10, 11, 16 and 17.
machine: kurokawa
workloads: [int, fp]
region: { functional_warmup: 1M, warmup: 50k, measure: 300k }
grid:
  design:
    baseline: { units.alu.steering: "off" }
    all-slow: { units.alu.steering: rob-windows, units.alu.slow: 8 }
    windows: { units.alu.steering: rob-windows }
baseline: { design: baseline }
