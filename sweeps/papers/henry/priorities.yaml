# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Not in the memo, which has no measurements. Its example machine with and without priorities.
machine: henry
workloads: [int, fp, media]
grid:
  priority:
    none: { scheduler.prefix.priority: none }
    branches: { scheduler.prefix.priority: branches }
    feeders: { scheduler.prefix.priority: feeders }
baseline: { priority: none }
