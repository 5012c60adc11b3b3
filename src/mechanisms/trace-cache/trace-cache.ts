/**
 * A trace cache in front of the instruction cache, as in the base machine of Ichibayashi ("Anti-Dualflow Architecture",
 * section 6.1). An entry holds instructions in the order in which they were fetched, across taken branches and lines.
 * The instruction cache is read only once a miss is known.
 */
import type { DerivedDefault, Parameters } from '../../core/declarations.js';
import { choice, follows, integer, powerOfTwo, type Refusal } from '../../core/declare.js';
import type { Mechanism } from '../../core/mechanism.js';
import { permanent } from '../../core/specialisation.js';
import { TRACE_COUNTERS, TRACE_METRICS } from './counters.js';
import { traceCacheHardware } from './hardware.js';
import { LONGEST_TRACE } from './trace.js';
import { TraceFetch } from './trace-fetch.js';

const ENTRIES = 'core.trace_cache.entries';
const WAYS = 'core.trace_cache.ways';
const LENGTH = 'core.trace_cache.length';

function withAntiDualflow<Value>(then: Value, otherwise: Value): DerivedDefault<Value> {
  return {
    rule: `${otherwise}, or ${then} if core.renaming is anti-dualflow`,
    value: (parameters) => (parameters.choice('core.renaming') === 'anti-dualflow' ? then : otherwise),
  };
}

function atMost(limit: number, name: string): DerivedDefault<number> {
  return { rule: `${name}, up to ${limit}`, value: (parameters) => Math.min(limit, parameters.number(name)) };
}

function excess(parameters: Parameters, name: string, limit: string, why: string): Refusal | undefined {
  if (parameters.number(name) <= parameters.number(limit)) return undefined;
  return {
    reason: `${name} (${parameters.number(name)}) cannot exceed ${limit} (${parameters.number(limit)}): ${why}`,
    parameters: [name, limit, 'core.fetch_from'],
  };
}

export const TRACE_CACHE: Mechanism = {
  axis: 'core.fetch_from',
  newAxis: choice(
    'core.fetch_from',
    withAntiDualflow('trace-cache', 'instruction-cache'),
    ['instruction-cache'],
    'Where fetch looks first. instruction-cache: in the L1.',
  ),
  choices: { 'trace-cache': 'in a cache of the runs of instructions that it has fetched before' },
  parameters: [
    powerOfTwo(integer(ENTRIES, 2048, [1, 1 << 17], 'traces', 'Entries of the trace cache.')),
    powerOfTwo(integer(WAYS, atMost(8, ENTRIES), [1, 64], 'ways', 'Associativity of the trace cache.')),
    integer(
      LENGTH,
      atMost(LONGEST_TRACE, 'core.fetch_width'),
      [1, LONGEST_TRACE],
      'instructions',
      'The longest trace. One trace is fetched in a cycle.',
    ),
    integer(
      'core.trace_cache.branches',
      follows('core.fetch_taken_branches'),
      [1, 128],
      'branches',
      'Branches, jumps and calls in a trace, taken or not; it ends before the next.',
    ),
    integer(
      'core.trace_cache.miss_delay',
      withAntiDualflow(3, 2),
      [0, 32],
      'cycles',
      'From a lookup that misses to the read of the instruction cache, unless the lookup before it missed too.',
    ),
  ],
  counters: TRACE_COUNTERS,
  metrics: TRACE_METRICS,
  hardware: traceCacheHardware,

  refusal: (parameters) =>
    excess(parameters, WAYS, ENTRIES, 'a set is part of the cache') ??
    excess(parameters, LENGTH, 'core.fetch_width', 'a trace is fetched in one cycle') ??
    (parameters.choice('core.rob_allocation') === 'fetch'
      ? excess(parameters, LENGTH, 'core.rob', 'a whole trace takes its reorder buffer entries as it is fetched')
      : undefined),

  attach(core) {
    const { hooks, clock } = core.context;
    const traces = permanent(new TraceFetch(core));
    core.fetch.supplier = traces;
    clock.onRebase((shift) => traces.missPath.rebase(shift));
    hooks.listen({ committed: (slot) => traces.committed(slot), recovered: () => traces.recovered() });
  },
};
