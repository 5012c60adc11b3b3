import type { MetricDeclaration } from '../../core/declarations.js';
import { counter } from '../../core/declare.js';
import { committedOf, type DerivedMetric, ratio } from '../../core/metrics.js';

export const enum Count {
  Lookups,
  Misses,
  Fills,
  MissedInstructions,
}

/** By `Count`. */
export const TRACE_COUNTERS: readonly MetricDeclaration[] = [
  counter('trace_lookups', 'traces', 'Traces looked up, on the wrong path too.'),
  counter('trace_misses', 'traces', 'Lookups that missed in the trace cache.'),
  counter('trace_fills', 'traces', 'Traces stored: the misses that no squash cut short.'),
  counter('trace_missed_instructions', 'instructions', 'Committed instructions that the trace cache did not supply.'),
];

export const TRACE_METRICS: readonly DerivedMetric[] = [
  {
    name: 'trace_miss_rate',
    label: 'Trace cache miss rate',
    unit: 'fraction',
    description: 'The share of committed instructions that the trace cache did not supply.',
    value: (counts) => ratio(counts.trace_missed_instructions, committedOf(counts)),
  },
  {
    name: 'trace_length',
    label: 'Trace length',
    unit: 'instructions',
    description: 'Mean length of the traces that were looked up.',
    value: (counts) => ratio(counts.fetched, counts.trace_lookups),
  },
];
