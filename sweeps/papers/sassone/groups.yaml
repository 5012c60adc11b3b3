# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: The group-age picker's columns against the size of its groups, with 64 entries. Figure 16.
machine: sassone
workloads: [all]
region: { warmup: 100k, measure: 500k } # The same in all of these sweeps, so that they share their baselines.
set: { scheduler.select: group-age }
grid:
  scheduler.group_age.size: [4, 8, 12, 24, 48]
  scheduler.group_age.columns: [4, 8, 16]
