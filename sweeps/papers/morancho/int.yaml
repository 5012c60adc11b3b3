# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: The four designs on the integer programs. Figures 14 and 15, and Table 2.
machine: morancho
set: { scheduler.fp.entries: 10 }
workloads: [int]
region: { functional_warmup: 1M, warmup: 20k, measure: 200k }
grid:
  scheduler.entries: [11, 15, 20, 25] # 11 is not in the paper: a recovery buffer can match a queue of 20 with fewer than 15
  delay: # of verification
    2: { scheduler.tag_check_delay: 0 }
    3: { scheduler.tag_check_delay: 1 }
    4: { scheduler.tag_check_delay: 2 }
  design:
    IQNS: { scheduler.release: tag-check, scheduler.replay: shadow }
    IQS: { scheduler.release: tag-check, scheduler.replay: selective }
    RBNS: { scheduler.release: recovery-buffer, scheduler.replay: shadow }
    RBS: { scheduler.release: recovery-buffer, scheduler.replay: selective }
exclude:
  - { scheduler.entries: 11, design: [IQNS, IQS] }
  - { scheduler.entries: 11, delay: 2 }
