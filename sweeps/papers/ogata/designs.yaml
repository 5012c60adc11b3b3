# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Instruction grouping and whole-window cascading of ALU instructions. Figure 8.
machine: ogata
workloads: [int]
grid:
  design:
    baseline: { scheduler.cascading: "off" }
    grouping: { scheduler.cascading: grouping, scheduler.cascade.addresses: false, core.rob: 256 } # two in each RUU entry
    cascading: { scheduler.cascading: window, scheduler.cascade.addresses: false }
baseline: { design: baseline }
