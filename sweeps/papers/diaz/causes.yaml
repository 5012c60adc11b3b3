# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Not in the paper. Its machine without the stalls, and with more units, to find where a claim's miss comes from.
machine: diaz
workloads: [all]
region: { functional_warmup: 1M, warmup: 10k, measure: 150k }
set: { clock.ghz: 2 }
grid:
  units:
    paper: { units.alu.count: 2 }
    doubled:
      core.issue_width: 18
      memory.l1d.ports: 4
      units: { alu.count: 4, mul.count: 2, div.count: 2, fp_add.count: 2, fp_mul.count: 2, fp_div.count: 2 }
  design:
    queue: { scheduler.wakeup: atomic }
    chrono: { scheduler.wakeup: chrono }
    unlimited: # Only the hold stations can run out.
      scheduler.wakeup: chrono
      scheduler.chrono: { search_bits: 512, first_level.calculators: 64 }
baseline: { design: queue }
