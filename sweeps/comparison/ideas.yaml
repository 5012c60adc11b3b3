# yaml-language-server: $schema=../../schema/sweep.schema.json
description: Every scheduler on two cores and at several sizes, each at the clock that its own loops allow
set:
  memory.dram.latency_ns: 70 # A faster clock waits more cycles.
workloads: [all]
region: { functional_warmup: 1M, warmup: 20k, measure: 100k }
grid:
  core:
    4-wide: { machine: default }
    8-wide: { machine: modern }
  scheduler.entries: [16, 32, 64, 128, 256]
  # Each idea has its own defaults. One that cannot replay has loads wait for the tag check, as hardware would have to.
  # One whose structures do not grow with the queue also runs with them tripled (x3).
  idea:
    conventional: {}
    no replay: { scheduler.load_wakeup: wait }
    pipelined: { scheduler.wakeup: pipelined }
    grandparent: { scheduler.wakeup: grandparent, scheduler.grandparent.tags: predicted }
    precomputed: { scheduler.wakeup: precomputed, scheduler.fusing: pairs }
    select-free: { scheduler.wakeup: select-free }
    cascading: { scheduler.cascading: window }
    grouping: { scheduler.cascading: grouping }
    matrix: { scheduler.array: matrix, scheduler.select: age-matrix }
    thin matrix: { scheduler.array: thin-matrix, scheduler.select: group-age }
    thin matrix x3:
      scheduler: { array: thin-matrix, select: group-age, thin_matrix.columns: 48, group_age.columns: 48 }
    partitions: { scheduler.queues: partitioned }
    recovery buffer: { scheduler.release: recovery-buffer }
    immediate reissue: { scheduler.reissue: imm }
    stations: { scheduler.operands: stations }
    line buffer: { scheduler.operands: stations, memory.l0: line-buffer, scheduler.hit_prediction: gshare }
    slow ALUs: { units.alu.steering: rob-windows }
    predicted slow ALUs: { units.alu.steering: critical-path }
    data-flow: { scheduler.prescheduler: data-flow }
    dependence FIFOs: { scheduler.prescheduler: dependence-fifos, scheduler.load_wakeup: wait }
    sorting: { scheduler.prescheduler: sorting }
    sorting x3:
      scheduler: { prescheduler: sorting, timing_table.chain: 6 }
      scheduler.sorting:
        { fast.queues: 9, short.queues: 6, medium.queues: 3, long.queues: 3, slow.queues: 3, buffer: 192 }
    wakeup-sets: { scheduler.array: wakeup-sets, scheduler.load_wakeup: wait }
    wakeup-sets x3:
      scheduler: { array: wakeup-sets, load_wakeup: wait }
      scheduler.wakeup_sets: { size: 12, ready_entries: 96, overflow_entries: 24, second_entries: 12, banks: 96 }
    chrono: { scheduler.wakeup: chrono, scheduler.load_wakeup: wait }
exclude:
  - { core: 4-wide, scheduler.entries: 256 } # Its window has 128.
  - { core: 8-wide, scheduler.entries: 16 }
baseline: { idea: conventional }
