# yaml-language-server: $schema=../../../schema/sweep.schema.json
description: Not in the paper. Loop 2, on which the algorithms tie, with loads that wait only for the stores that they read.
machine: koizumi-4way
workloads: [loop02]
set: { core.isa: straight, memory.ordering: perfect }
grid:
  straight.algorithm: [fixed, motion]
