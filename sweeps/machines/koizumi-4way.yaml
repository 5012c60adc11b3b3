# yaml-language-server: $schema=../../schema/machine.schema.json
description: The 4-way machine of Koizumi et al., Table 1. Set core.isa to straight for the paper's processor
extends: koizumi-2way

# With core.isa: straight there are 2^7 + 256 = 384 physical registers, as in the table.
core:
  width: 6 # Fetch and retire. Dispatch is left open, and as wide.
  issue_width: 4
  rob: 256
  load_queue: 72
  store_queue: 56

scheduler: { entries: 128 }

units:
  alu: { count: 4 }
  branch: { count: 4 }
  fp_add: { count: 2 }
  fp_mul: { count: 2 }

memory:
  l1d: { ports: 4 }
