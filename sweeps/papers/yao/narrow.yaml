# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Cascading on 4-way and 6-way machines. Figure 16.
machine: yao
workloads: [int, media]
region: { measure: 1M } # Half the usual length, in all of these sweeps.
grid:
  width: # Appendix A.3 blames a shortage of ALUs, so they follow the width.
    4-way: { core.width: 4, units.alu.count: 4 }
    6-way: { core.width: 6, units.alu.count: 6 }
  design:
    baseline: { scheduler.cascading: "off" }
    decode-group: { scheduler.cascading: decode-group }
    two-groups: { scheduler.cascading: two-groups }
    window: { scheduler.cascading: window }
baseline: { design: baseline }
