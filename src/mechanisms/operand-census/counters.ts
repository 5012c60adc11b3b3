import type { MetricDeclaration } from '../../core/declarations.js';
import { counter, histogram } from '../../core/declare.js';
import { type Counts, type DerivedMetric, ratio } from '../../core/metrics.js';

export const enum Count {
  Operands,
  Forwarded,
  MapAccesses,
  UndispatchedMapAccesses,
}

/** The last bin of each histogram, which takes all that is larger too. */
export const FARTHEST = 128;
export const OLDEST = 5;

/** By `Count`. */
export const TOTALS: readonly MetricDeclaration[] = [
  counter('executed_operands', 'operands', 'Register operands of the operations that executed.'),
  counter('forwarded_operands', 'operands', 'Those that the register file did not yet hold when it was read.'),
  counter('map_accesses', 'accesses', 'Map table accesses: one for each source, and two for each result.'),
  counter('undispatched_map_accesses', 'accesses', 'Those of instructions squashed between rename and dispatch.'),
];

export const DISTANCES = histogram(
  'producer_distance',
  'instructions',
  `Committed instructions by the distance to their farthest producer: 0 if they have none, and ${FARTHEST} for that or more.`,
);
export const AGES = histogram(
  'operand_age',
  'operands',
  `Executed operands by the cycles for which they had been usable at select: ${OLDEST} for that or more, or if the producer had committed before they were dispatched.`,
);

const fileAccesses = (counts: Counts): number =>
  counts.executed_operands - counts.forwarded_operands + counts.int_register_writes + counts.fp_register_writes;

export const OPERAND_METRICS: readonly DerivedMetric[] = [
  {
    name: 'forwarded_share',
    label: 'Forwarded operands',
    unit: 'fraction',
    description: 'The share of forwarded_operands among executed_operands.',
    value: (counts) => ratio(counts.forwarded_operands, counts.executed_operands),
  },
  {
    name: 'file_accesses_per_cycle',
    label: 'Register file accesses',
    unit: 'accesses/cycle',
    description: 'Results written, and operands that were not forwarded, in a cycle.',
    value: (counts) => ratio(fileAccesses(counts), counts.cycles),
  },
  {
    name: 'map_accesses_per_cycle',
    label: 'Map table accesses',
    unit: 'accesses/cycle',
    description: 'The number of map_accesses in a cycle.',
    value: (counts) => ratio(counts.map_accesses, counts.cycles),
  },
];
