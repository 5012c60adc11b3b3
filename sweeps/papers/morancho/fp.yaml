# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: The four designs on the FP programs. Figures 16 and 17, and Table 2.
machine: morancho
workloads: [fp]
region: { functional_warmup: 1M, warmup: 20k, measure: 200k }
grid:
  scheduler.fp.entries: [10, 15, 20]
  delay: # of verification
    2: { scheduler.tag_check_delay: 0 }
    3: { scheduler.tag_check_delay: 1 }
    4: { scheduler.tag_check_delay: 2 }
  design:
    IQNS: { scheduler.release: tag-check, scheduler.replay: shadow }
    IQS: { scheduler.release: tag-check, scheduler.replay: selective }
    RBNS: { scheduler.release: recovery-buffer, scheduler.replay: shadow }
    RBS: { scheduler.release: recovery-buffer, scheduler.replay: selective }
baseline: { design: IQNS }
