# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Not in the memo. What priorities gain when more requests compete, and when no branch is mispredicted.
machine: henry
workloads: [int]
grid:
  variant:
    example: { units.alu.count: 3 }
    one-adder: { units.alu.count: 1 }
    perfect-prediction: { branch.predictor: perfect }
  priority:
    none: { scheduler.prefix.priority: none }
    feeders: { scheduler.prefix.priority: feeders }
baseline: { priority: none }
