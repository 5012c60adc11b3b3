# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Line size on the ideal machine, with and without the wrong path. Figure 7.
machine: michaud-ideal
set:
  scheduler: { prescheduler: data-flow, select: entry-order }
  scheduler.data_flow: { stages: 1, chaining: exact, line_bits: 30 } # The limits of section 5.2.3 come only in section 6.2.
workloads: [int]
region: { functional_warmup: 1M, warmup: 20k, measure: 100k }
grid:
  width:
    4: { core.issue_width: 4, memory.l1d.ports: 4 }
    8: { core.issue_width: 8, memory.l1d.ports: 8 }
  scheduler.data_flow.line_width: [4, 6, 8, 10, 12, 14, 16, 24]
  method:
    sample: { branch.wrong_path: true }
    oracle: { branch.wrong_path: false }
exclude:
  - { width: 4, scheduler.data_flow.line_width: 10 }
  - { width: 4, scheduler.data_flow.line_width: 14 }
  - { width: 4, scheduler.data_flow.line_width: 16 }
  - { width: 4, scheduler.data_flow.line_width: 24 }
  - { width: 8, scheduler.data_flow.line_width: 4 }
  - { width: 8, scheduler.data_flow.line_width: 6 }
