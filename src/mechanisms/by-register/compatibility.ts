/** The mechanisms that keep a table beside the map table, and so cannot work where operands are distances. */
import type { Parameters } from '../../core/declarations.js';
import { type Need, type Refusal, unmetNeed } from '../../core/declare.js';

const NEEDS: readonly Need[] = [
  [
    'scheduler.wakeup',
    ['atomic', 'pipelined', 'precomputed', 'select-free'],
    "the others keep a producer's parents or its timing",
  ],
  ['scheduler.cascading', ['off'], 'cascading finds its pairs'],
  ['scheduler.prescheduler', ['none'], 'a prescheduler looks up its producers'],
  ['scheduler.latency_predictor', ['off'], 'its timing table is indexed'],
  ['scheduler.prefix.priority', ['none', 'branches'], 'feeders are found'],
];

/** Listed by what is refused, since other mechanisms add arrays that are made for distances. */
const ARRAYS = ['thin-matrix', 'wakeup-sets'];

/** Refuses them on behalf of the choice on `axis`. `lack` completes "... by logical register, and". */
export function tableByRegister(parameters: Parameters, axis: string, lack: string): Refusal | undefined {
  const why = (what: string): string => `${what} by logical register, and ${lack}`;
  const unmet = unmetNeed(
    parameters,
    axis,
    NEEDS.map(([name, choices, what]) => [name, choices, why(what)]),
  );
  const array = parameters.choice('scheduler.array');
  if (unmet || !ARRAYS.includes(array)) return unmet;
  return {
    reason: `${axis} ${parameters.choice(axis)} cannot go with scheduler.array ${array}: ${why("it finds a producer's tag or column")}`,
    parameters: ['scheduler.array', axis],
  };
}
