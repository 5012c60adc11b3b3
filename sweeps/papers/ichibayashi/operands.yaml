# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Where the base model's operands come from. Figures 2.1, 2.2 and 3.1 to 3.5.
machine: ichibayashi
workloads: [int, fp]
region: { functional_warmup: 5M, warmup: 20k, measure: 400k }
set: { core.census: operands }
