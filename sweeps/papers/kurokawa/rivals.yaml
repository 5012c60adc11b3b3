# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: The two earlier ways to steer of section 3.1, which the paper describes and does not simulate.
machine: kurokawa
workloads: [int, fp]
region: { functional_warmup: 1M, warmup: 50k, measure: 300k }
grid:
  design:
    windows: { units.alu.steering: rob-windows }
    distance: { units.alu.steering: rob-distance, units.rob_distance.threshold: 48 } # the mean reach of the windows
    predictor: { units.alu.steering: critical-path }
