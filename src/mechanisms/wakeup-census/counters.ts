import type { MetricDeclaration } from '../../core/declarations.js';
import { counter, histogram } from '../../core/declare.js';
import { type Counts, type DerivedMetric, ratio } from '../../core/metrics.js';

export const enum Count {
  ReadyCycles,
  SetCycles,
  Awakened,
  WakingCycles,
  HeardTags,
  Listeners,
  OnePending,
  SeveralPending,
}

/** By `Count`. */
export const TOTALS: readonly MetricDeclaration[] = [
  counter('ready_entry_cycles', 'entry-cycles', 'Queued operations that request or have issued, summed over cycles.'),
  counter('awaited_tag_cycles', 'tag-cycles', 'Tags that some operation waits for, summed over cycles.'),
  counter('awakened', 'operations', 'Operations that a tag gave their last operand.'),
  counter('waking_cycles', 'cycles', 'Cycles in which some operation was awakened.'),
  counter('awaited_tags', 'tags', 'Tags that some operation was waiting for when they were produced.'),
  counter('tag_consumers', 'operations', 'The operations that were waiting for those tags.'),
  counter('one_pending', 'operations', 'Operations that were dispatched with one tag to wait for.'),
  counter('several_pending', 'operations', 'Operations that were dispatched with two or more tags to wait for.'),
];

export const READY = histogram(
  'ready_per_cycle',
  'cycles',
  'Cycles by the queued operations that request or have issued.',
);
export const AWAKENED = histogram('awakened_per_cycle', 'cycles', 'Cycles by the number of operations awakened.');
export const SET_SIZE = histogram('wakeup_set_size', 'tags', 'Tags by the operations that waited for them.');

export const CENSUS_COUNTERS: readonly MetricDeclaration[] = [...TOTALS, READY, AWAKENED, SET_SIZE];

const metric = (
  name: string,
  label: string,
  unit: string,
  description: string,
  value: (counts: Counts) => number,
): DerivedMetric => ({ name, label, unit, description, value });

export const CENSUS_METRICS: readonly DerivedMetric[] = [
  metric('ready_occupancy', 'Ready', 'entries', 'Mean number of queued operations that request or have issued.', (c) =>
    ratio(c.ready_entry_cycles, c.cycles),
  ),
  metric('wakeup_burst', 'Awakened', 'operations', 'Mean number awakened in a cycle that awakens any.', (c) =>
    ratio(c.awakened, c.waking_cycles),
  ),
  metric('mean_set_size', 'Wakeup-set size', 'operations', 'Mean number that wait for a tag, if any do.', (c) =>
    ratio(c.tag_consumers, c.awaited_tags),
  ),
  metric('open_sets', 'Wakeup-sets', 'tags', 'Mean number of tags that some operation waits for.', (c) =>
    ratio(c.awaited_tag_cycles, c.cycles),
  ),
  metric('not_ready_share', 'Not ready', 'fraction', 'Operations dispatched with a tag to wait for.', (c) =>
    ratio(c.one_pending + c.several_pending, c.queue_writes),
  ),
  metric('several_pending_share', 'Several pending', 'fraction', 'Operations dispatched with two or more.', (c) =>
    ratio(c.several_pending, c.queue_writes),
  ),
];
