import { expect, test } from 'vitest';
import { createDirectionPredictor } from '../../../src/core/branch/direction.js';
import { historyLengths } from '../../../src/core/branch/tage.js';
import { resolveMachine } from '../../../src/machine/machine.js';
import { simulateChecked } from '../../support/simulation.js';

const TAGE = { 'branch.predictor': 'tage', 'memory.perfect': true };

test('the history lengths are a geometric series', () => {
  const machine = resolveMachine({ ...TAGE, 'branch.tage.tables': 7, 'branch.tage.longest_history': 320 });
  expect(historyLengths(machine)).toEqual([5, 10, 20, 40, 80, 160, 320]);
});

const innerLoop = (trips) => `
outer:
  li t0, ${trips}
inner:
  addi t0, t0, -1
  bnez t0, inner
  j outer`;

test.each([
  [50, { 'branch.predictor': 'tournament' }, 1],
  [50, {}, 0],
  [200, {}, 0],
  [200, { 'branch.tage.longest_history': 128 }, 1],
])('the exit of a loop of %i trips, with %o, is missed %i times a turn', (trips, settings, misses) => {
  const region = { skip: 0, warmup: 12_000, measure: 8000 };
  const row = simulateChecked(innerLoop(trips), { ...TAGE, ...settings }, region);
  expect((row.conditional_mispredictions / row.conditional_branches) * trips).toBeCloseTo(misses, 1);
});

test('a wrong path leaves no trace in the history', () => {
  const guesses = (wrongPathLength) => {
    const predictor = createDirectionPredictor(resolveMachine(TAGE), 64);
    let position = 0;
    return Array.from({ length: 3000 }, (_, turn) => {
      const taken = turn % 37 > 0 && turn % 5 > 0;
      const guess = predictor.predict(64, 0, position);
      let astray = position;
      for (let step = 0; step < wrongPathLength; step++) astray = predictor.extend(astray, !taken);
      predictor.train(64, 0, taken, position);
      position = predictor.extend(position, taken);
      return guess === taken;
    });
  };
  expect(guesses(60)).toEqual(guesses(0));
  expect(guesses(0).slice(-500)).not.toContain(false);
});
