import { backEndFor } from '../../dist/compiler/back-ends.js';
import { seededChoices } from './random-program.js';

export const DEFAULT_TARGETS = [
  { isa: 'straight', options: { algorithm: 'fixed' } },
  { isa: 'straight', options: { algorithm: 'motion' } },
  { isa: 'dualflow', options: {} },
];

/** The same targets. For odd seeds, their other options are drawn from all that the back ends declare. */
export function targetsFor(seed) {
  if (seed % 2 === 0) return DEFAULT_TARGETS;
  const { below, pick } = seededChoices(-seed);
  const draw = ([name, { choices, min, max }]) => [name, choices ? pick(choices) : min + below(max - min + 1)];
  return DEFAULT_TARGETS.map(({ isa, options }) => ({
    isa,
    options: { ...Object.fromEntries(Object.entries(backEndFor(isa).options).map(draw)), ...options },
  }));
}
