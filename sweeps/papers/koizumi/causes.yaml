# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Not in the paper. The 2-way machine with so many registers that the places which RPINC skips never run them out.
machine: koizumi-2way
workloads: [livermore]
set: { core.isa: straight, straight.algorithm: motion }
grid:
  core.cyclic_registers: [1024]
