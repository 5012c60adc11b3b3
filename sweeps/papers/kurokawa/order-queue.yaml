# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: The size of the program order queue, and what happens when it is full. Figure 12.
machine: kurokawa
workloads: [int, fp]
region: { functional_warmup: 1M, warmup: 50k, measure: 300k }
set: { units.alu.steering: rob-windows }
grid:
  units.order_queue.full: [stall, skip]
  units.order_queue.entries: [128, 256, 384]
