# yaml-language-server: $schema=../../schema/sweep.schema.json
description: A search for the fastest and the most frugal combinations of ideas from different papers, 8-wide
set:
  memory.dram.latency_ns: 70
workloads: [all]
region: { functional_warmup: 1M, warmup: 20k, measure: 100k }
grid:
  core:
    8-wide: { machine: modern }
  scheduler.entries: [32, 64, 128, 256]
  # The first label of each axis is the conventional choice.
  wakeup:
    atomic: {}
    grandparent: { scheduler.wakeup: grandparent, scheduler.grandparent.tags: predicted }
    precomputed: { scheduler.wakeup: precomputed, scheduler.fusing: pairs }
    select-free: { scheduler.wakeup: select-free }
    chrono: { scheduler.wakeup: chrono }
  array:
    CAM: {}
    matrix: { scheduler.array: matrix, scheduler.select: age-matrix }
    thin matrix x3:
      scheduler: { array: thin-matrix, select: group-age, thin_matrix.columns: 48, group_age.columns: 48 }
    wakeup-sets x3:
      scheduler.array: wakeup-sets
      scheduler.wakeup_sets: { size: 12, ready_entries: 96, overflow_entries: 24, second_entries: 12, banks: 96 }
  prescheduler:
    none: {}
    data-flow: { scheduler.prescheduler: data-flow }
    dependence FIFOs: { scheduler.prescheduler: dependence-fifos }
    sorting: { scheduler.prescheduler: sorting }
  recovery:
    replay: {}
    no replay: { scheduler.load_wakeup: wait }
    recovery buffer: { scheduler.release: recovery-buffer }
  operands:
    registers: {}
    stations: { scheduler.operands: stations }
  alus:
    fast: {}
    slow ALUs: { units.alu.steering: rob-windows }
  front_end:
    map table: {}
    trace cache: { core.fetch_from: trace-cache }
    Anti-Dualflow: { core.renaming: anti-dualflow }
# Each core has its own search: in a joint one, the core that spends less energy takes most of the budget.
search:
  objectives: { bips: max, energy_per_instruction_pj: min }
  budget: 120
