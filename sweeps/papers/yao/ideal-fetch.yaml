# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Not in the paper. The ideal machine when a fetch group can hold only a few lines or taken branches.
machine: yao
set:
  core: { width: 128, rob: 1024, load_queue: 512, store_queue: 512 }
  scheduler:
    entries: 1024
    memory: { entries: 512, width: 128 } # Left open: half the window, and units and ports in Table 1's proportions.
    fp: { entries: 1024, width: 128 }
  units: { alu.count: 128, mul.count: 64, fp_add.count: 128, fp_mul.count: 64 }
  branch.predictor: perfect
  memory: { perfect: true, l1d.ports: 128 }
workloads: [int, media]
region: { measure: 1M } # Half the usual length, in all of these sweeps.
grid:
  core.fetch_lines: [1, 4]
  design:
    baseline: { scheduler.cascading: "off" }
    window: { scheduler.cascading: window }
baseline: { design: baseline }
