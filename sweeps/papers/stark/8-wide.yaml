# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: The four schedulers with 8 functional units, from 8 to 64 reservation stations for each. Figures 12, 13 and 14.
machine: stark
workloads: [int]
grid:
  stations: # for each unit. They are freed at commit, so together they are the whole window
    8: { core.rob: 64, scheduler.entries: 64 }
    16: { core.rob: 128, scheduler.entries: 128 }
    32: { core.rob: 256, scheduler.entries: 256 }
    64: { core.rob: 512, scheduler.entries: 512 }
  design:
    baseline: { scheduler.wakeup: pipelined }
    budget: { scheduler.wakeup: grandparent, scheduler.grandparent.tags: predicted }
    deluxe: { scheduler.wakeup: grandparent, scheduler.grandparent.tags: all }
    ideal: { scheduler.wakeup: atomic }
baseline: { design: baseline }
