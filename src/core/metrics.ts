/** The ratios that are computed from the core's counters. */
import { BLAMES } from './counters.js';
import type { MetricDeclaration, Parameters } from './declarations.js';

export type Counts = Readonly<Record<string, number>>;

export interface DerivedMetric extends MetricDeclaration {
  value(counts: Counts, parameters: Parameters): number;
}

/** Zero where there was nothing to count. */
export const ratio = (part: number, whole: number): number => (whole === 0 ? 0 : part / whole);

/** With a distance ISA, `instructions` measures the work done, and leaves out what its compiler inserted. */
export const committedOf = (counts: Counts): number => counts.native_instructions ?? counts.instructions;

const derived = (
  name: string,
  label: string,
  unit: string,
  description: string,
  value: DerivedMetric['value'],
): DerivedMetric => ({ name, label, unit, description, value });

const slotsToCpi = (slots: number, counts: Counts, parameters: Parameters): number =>
  ratio(slots / parameters.number('core.commit_width'), counts.instructions);

export const IPC = derived('ipc', 'IPC', 'instructions/cycle', 'Committed instructions a cycle.', (c) =>
  ratio(c.instructions, c.cycles),
);

export const CORE_METRICS: readonly DerivedMetric[] = [
  derived('cpi', 'CPI', 'cycles/instruction', 'Cycles a committed instruction; the cpi_ columns sum to it.', (c) =>
    ratio(c.cycles, c.instructions),
  ),
  derived('cpi_base', 'Base', 'cycles/instruction', 'CPI of the commit slots that were used.', (c, p) =>
    slotsToCpi(committedOf(c), c, p),
  ),
  ...Object.values(BLAMES).map(({ name, label, cause, when }) => ({
    ...derived(`cpi_${name}`, label, 'cycles/instruction', `CPI of the commit slots lost to ${cause}.`, (c, p) =>
      slotsToCpi(c[`slots_${name}`], c, p),
    ),
    when,
  })),
  derived('load_share', 'Loads', 'fraction', 'Loads among the committed instructions.', (c) =>
    ratio(c.loads, committedOf(c)),
  ),
  derived(
    'branch_accuracy',
    'Branch accuracy',
    'fraction',
    'Committed conditional branches that were predicted correctly.',
    (c) => 1 - ratio(c.conditional_mispredictions, c.conditional_branches),
  ),
  derived(
    'branch_mpki',
    'Mispredictions',
    'per 1,000 instructions',
    'Mispredicted branches of any kind.',
    (c) => 1000 * ratio(c.mispredictions, c.instructions),
  ),
  derived(
    'l1i_mpki',
    'L1I misses',
    'per 1,000 instructions',
    'L1 instruction cache misses.',
    (c) => 1000 * ratio(c.l1i_misses, c.instructions),
  ),
  derived(
    'l1d_mpki',
    'L1D misses',
    'per 1,000 instructions',
    'L1 data cache misses.',
    (c) => 1000 * ratio(c.l1d_misses, c.instructions),
  ),
  derived(
    'l2_mpki',
    'L2 misses',
    'per 1,000 instructions',
    'L2 cache misses.',
    (c) => 1000 * ratio(c.l2_misses, c.instructions),
  ),
  derived(
    'l1d_miss_rate',
    'L1D miss rate',
    'fraction',
    'L1 data cache reads and writes that missed; an access to a line in flight is not a miss.',
    (c) => ratio(c.l1d_misses, c.l1d_reads + c.l1d_writes),
  ),
  derived('l2_miss_rate', 'L2 miss rate', 'fraction', 'L2 cache accesses that missed.', (c) =>
    ratio(c.l2_misses, c.l2_accesses),
  ),
  derived(
    'grant_share',
    'Grants',
    'fraction',
    'Issue slots (cycles times core.issue_width) in which an operation issued.',
    (c, p) => ratio(c.issued, c.cycles * p.number('core.issue_width')),
  ),
  derived(
    'rob_occupancy',
    'Window occupancy',
    'instructions',
    'Mean number of dispatched instructions in the window.',
    (c) => ratio(c.rob_entry_cycles, c.cycles),
  ),
  derived('queue_occupancy', 'Queue occupancy', 'entries', 'Mean number of issue queue entries in use.', (c) =>
    ratio(c.queue_entry_cycles, c.cycles),
  ),
];
