import type { MetricDeclaration } from '../../core/declarations.js';
import { counter, onlyWhen } from '../../core/declare.js';
import { type Counts, type DerivedMetric, ratio } from '../../core/metrics.js';
import { usesPredictor } from './design.js';

/** Where an operation went, as an index of `ROUTE_COUNTERS`. */
export const enum Route {
  FastCritical,
  FastTolerant,
  SlowCritical,
  SlowTolerant,
}

export const enum QueueCounter {
  Writes,
  Skips,
}

export const ROUTE_COUNTERS: readonly MetricDeclaration[] = [
  counter('fast_critical', 'operations', 'Operations judged critical that executed on a fast ALU.'),
  counter(
    'fast_tolerant',
    'operations',
    'Operations judged tolerant of latency that executed on a fast ALU, for want of a slow one.',
  ),
  counter(
    'slow_critical',
    'operations',
    'Operations judged critical that executed on a slow ALU, for want of a fast one.',
  ),
  counter('slow_tolerant', 'operations', 'Operations judged tolerant of latency that executed on a slow ALU.'),
];

export const QUEUE_COUNTERS: readonly MetricDeclaration[] = [
  counter('order_queue_writes', 'operations', 'ALU operations that entered the program order queue.'),
  counter('order_queue_skips', 'operations', 'ALU operations left out of a full program order queue.'),
];

export const PREDICTOR_COUNTERS: readonly MetricDeclaration[] = onlyWhen(usesPredictor, [
  counter(
    'criticality_updates',
    'operations',
    'Committed ALU operations, each of which trains the critical-path predictor.',
  ),
]);

const total = (counts: Counts, names: readonly string[]): number => names.reduce((sum, name) => sum + counts[name], 0);
const ROUTES = ROUTE_COUNTERS.map(({ name }) => name);

const share = (name: string, label: string, description: string, ...routes: string[]): DerivedMetric => ({
  name,
  label,
  unit: 'fraction',
  description,
  value: (counts) => ratio(total(counts, routes), total(counts, ROUTES)),
});

export const DUAL_SPEED_METRICS: readonly DerivedMetric[] = [
  share('fast_share', 'On fast ALUs', 'ALU operations that executed on a fast ALU.', 'fast_critical', 'fast_tolerant'),
  share(
    'steered_share',
    'Steered as judged',
    'ALU operations that executed on the kind of ALU that steering asked for.',
    'fast_critical',
    'slow_tolerant',
  ),
  {
    name: 'order_queue_share',
    label: 'Entered the order queue',
    unit: 'fraction',
    description: 'Dispatched ALU operations that entered the program order queue.',
    value: (counts) => ratio(counts.order_queue_writes, counts.order_queue_writes + counts.order_queue_skips),
  },
];
