# yaml-language-server: $schema=../../schema/machine.schema.json
description: Dualflow with a place window, at the smaller size of Goshima et al.'s Figure 2

# The paper times no machine, and takes all but the scheduler to be a superscalar's (section 3.2). So the stages,
# units, predictor and caches are left open, and are those of the default machine, which has two more stages to rename.
core:
  isa: dualflow
  width: 4
  rob: 32 # The fewest places that 5 distance bits allow (section 3.2.1).

scheduler:
  array: places
  entries: 32

dualflow: { destinations: 2, distance_bits: 5, crossing: relay } # Sections 3.1 and 4.1.
