# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Not in the paper. The deepest pipeline with one thing changed at a time, to find where a claim's miss comes from.
machine: konishi
set: { core.stages.rename: 4, core.stages.dispatch: 4, core.stages.read: 8 }
workloads: [int, fp]
region: { warmup: 100k, measure: 300k }
grid:
  change:
    oracle: { scheduler.load_wakeup: oracle } # no load is ever scheduled wrongly
    shadow: { scheduler.replay: shadow } # a miss cancels all that was selected after it, dependent or not
    perfect: { memory.perfect: true, branch.predictor: perfect } # only the line buffer misses
  model:
    B-4-wait-hit: { scheduler.operands: registers }
    B-4-imm-hit: { scheduler.reissue: imm }
    F-4-wait-hit: { scheduler.operands: stations }
exclude:
  - { change: oracle, model: B-4-imm-hit }
