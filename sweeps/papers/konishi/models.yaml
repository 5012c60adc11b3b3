# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: The 24 models (B/F)-(l)-(wait/imm)-(hit/pred) of section 4.2. Figure 4.
machine: konishi
workloads: [int, fp] # The paper says SPEC95, and names no half of it.
region: { warmup: 100k, measure: 300k }
grid:
  design: # F takes half of the read stages to the front end
    B: { scheduler.operands: registers }
    F: { scheduler.operands: stations }
  l:
    1: { core.stages.rename: 1, core.stages.dispatch: 1, core.stages.read: 2 }
    2: { core.stages.rename: 2, core.stages.dispatch: 2, core.stages.read: 4 }
    4: { core.stages.rename: 4, core.stages.dispatch: 4, core.stages.read: 8 }
  reissue:
    wait: { scheduler.reissue: wait }
    imm: { scheduler.reissue: imm }
  prediction:
    hit: { scheduler.hit_prediction: always }
    pred: { scheduler.hit_prediction: gshare }
baseline: { design: B, l: 1, reissue: wait, prediction: hit }
