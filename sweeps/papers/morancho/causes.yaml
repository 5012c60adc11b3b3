# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Not in the paper. The two recovery buffers with fewer misses, at the largest queue and the longest delay.
machine: morancho
set: { scheduler.entries: 25, scheduler.fp.entries: 10, scheduler.tag_check_delay: 2, memory.l1d.size: 256KB }
workloads: [int]
region: { functional_warmup: 1M, warmup: 20k, measure: 200k }
grid:
  design:
    RBNS: { scheduler.release: recovery-buffer, scheduler.replay: shadow }
    RBS: { scheduler.release: recovery-buffer, scheduler.replay: selective }
baseline: { design: RBNS }
