# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Issue buffer size on the ideal machine with perfect prediction and no prescheduler. Figure 6, right.
machine: michaud-ideal
set:
  branch.predictor: perfect
workloads: [int]
region: { functional_warmup: 0, warmup: 20k, measure: 100k }
grid:
  entries: # The issue width is the buffer's size, up to the 128 that can be set.
    8: { scheduler.entries: 8, core.issue_width: 8, memory.l1d.ports: 8 }
    16: { scheduler.entries: 16, core.issue_width: 16, memory.l1d.ports: 16 }
    32: { scheduler.entries: 32, core.issue_width: 32, memory.l1d.ports: 32 }
    64: { scheduler.entries: 64, core.issue_width: 64, memory.l1d.ports: 64 }
    128: { scheduler.entries: 128, core.issue_width: 128, memory.l1d.ports: 128 }
    256: { scheduler.entries: 256, core.issue_width: 128, memory.l1d.ports: 128 }
    512: { scheduler.entries: 512, core.issue_width: 128, memory.l1d.ports: 128 }
