# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Not in the paper. The media programs when neither a line's end nor a taken branch ends a fetch group.
machine: yao
set: { core.fetch_lines: 8 }
workloads: [media]
region: { measure: 1M } # Half the usual length, in all of these sweeps.
grid:
  design:
    baseline: { scheduler.cascading: "off" }
    grouping: { scheduler.cascading: grouping, core.rob: 128 }
    decode-group: { scheduler.cascading: decode-group }
    window: { scheduler.cascading: window }
baseline: { design: baseline }
