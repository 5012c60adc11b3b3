# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Not in the paper. Destinations and distance bits, one at a time, in a window that holds the longest distance.
machine: goshima
set: { core.rob: 128, scheduler.entries: 128 }
workloads: [int]
region: { skip: 9M, functional_warmup: 1M, warmup: 50k, measure: 400k } # As in machines.yaml, so that the same builds serve.
grid:
  design:
    riscv: { core.isa: riscv, scheduler.array: cam }
    2x5: {}
    3x5: { dualflow.destinations: 3 }
    4x5: { dualflow.destinations: 4 }
    2x4: { dualflow.distance_bits: 4 }
    2x6: { dualflow.distance_bits: 6 }
    2x7: { dualflow.distance_bits: 7 }
baseline: { design: riscv }
