# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: The plain issue queue at each size. Table 1, and Figures 1, 8 and 13.
machine: liu
set: { memory.census: misses }
workloads: [int, fp]
region: { functional_warmup: 1500k, warmup: 100k, measure: 300k }
grid:
  scheduler.entries: [12, 16, 24, 32]
baseline: { scheduler.entries: 12 }
