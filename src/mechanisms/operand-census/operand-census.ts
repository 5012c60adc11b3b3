/**
 * An observer, for chapters 2 and 3 of Ichibayashi ("Anti-Dualflow Architecture"): how often the map table and the
 * register file are accessed, and how far back an instruction's producers are. It changes no timing.
 */
import { both, choice, isOneOf } from '../../core/declare.js';
import type { Mechanism } from '../../core/mechanism.js';
import { permanent } from '../../core/specialisation.js';
import { OperandCensus } from './census.js';
import { AGES, DISTANCES, OPERAND_METRICS, TOTALS } from './counters.js';

export const OPERAND_CENSUS: Mechanism = {
  axis: 'core.census',
  newAxis: {
    ...choice('core.census', 'off', ['off'], 'Counters of the front end, which change neither timing nor cost.'),
    when: both(isOneOf('core.renaming', 'map-table'), isOneOf('scheduler.operands', 'registers')),
  },
  choices: { operands: 'where operands come from, and the accesses to the map table and the register file' },
  counters: [...TOTALS, DISTANCES, AGES],
  metrics: OPERAND_METRICS,
  hardware: () => ({ structures: [] }),

  attach({ context }) {
    const census = permanent(new OperandCensus(context));
    context.hooks.listen({
      fetched: (slot) => census.fetched(slot),
      dispatched: (op) => census.dispatched(op),
      executed: (op) => census.executed(op),
      squashed: (slot) => census.squashed(slot),
      committed: (slot) => census.committed(slot),
    });
  },
};
