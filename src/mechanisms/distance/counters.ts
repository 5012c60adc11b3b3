import type { MetricDeclaration } from '../../core/declarations.js';
import { counter, isOneOf } from '../../core/declare.js';
import { type DerivedMetric, ratio } from '../../core/metrics.js';
import type { DistanceIsa } from '../../isa/distance/isa.js';
import { DISTANCE_ISAS } from '../../isa/distance/isas.js';

/** The counters of an ISA's causes follow these, in the order in which it lists them. */
export const enum Count {
  Native,
  Useful,
  FirstCause,
}

const TOTALS = [
  counter('native_instructions', 'instructions', 'Committed instructions of the distance ISA, the inserted ones too.'),
  counter('useful_instructions', 'instructions', 'Those of them that its compiler did not insert to meet its limits.'),
];

/** ISAs that share a cause share its column. */
function causeCounter(cause: string): MetricDeclaration {
  const isas = DISTANCE_ISAS.filter(({ causes }) => Object.hasOwn(causes, cause));
  const meanings = isas.map(({ name, causes }) => {
    const meaning = `${causes[cause].replace(/\.$/, '')}.`;
    return isas.length > 1 ? `In ${name}: ${meaning[0].toLowerCase()}${meaning.slice(1)}` : meaning;
  });
  return {
    ...counter(`inserted_${cause}`, 'instructions', meanings.join(' ')),
    when: isOneOf('core.isa', ...isas.map(({ name }) => name)),
  };
}

export function countersOf(isas: readonly DistanceIsa[]): MetricDeclaration[] {
  return [...TOTALS, ...[...new Set(isas.flatMap(({ causes }) => Object.keys(causes)))].map(causeCounter)];
}

export const DISTANCE_METRICS: readonly DerivedMetric[] = [
  {
    name: 'native_ipc',
    label: 'IPC with inserted instructions',
    unit: 'instructions/cycle',
    description: 'How busy the pipeline is, and not how fast the program runs: inserting moves raises it.',
    value: (counts) => ratio(counts.native_instructions, counts.cycles),
  },
  {
    name: 'inserted_instructions',
    label: 'Inserted instructions',
    unit: 'instructions',
    description: 'Committed instructions that the compiler inserted: the sum of the other inserted_ columns.',
    value: (counts) => counts.native_instructions - counts.useful_instructions,
  },
];
