# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: The three ways to cascade on the paper's machine, with real and perfect caches. Table 2; Figures 9, 10, 13 and 14.
machine: yao
workloads: [int, media]
region: { measure: 1M } # Half the usual length, in all of these sweeps.
grid:
  caches:
    real: { memory.perfect: false }
    perfect: { memory.perfect: true }
  design:
    baseline: { scheduler.cascading: "off" }
    grouping: { scheduler.cascading: grouping, core.rob: 128 } # The 64 entries of the RUU now hold up to 128 instructions.
    decode-group: { scheduler.cascading: decode-group }
    window: { scheduler.cascading: window }
baseline: { design: baseline }
