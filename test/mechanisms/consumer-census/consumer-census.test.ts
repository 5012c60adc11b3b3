import { expect, it } from 'vitest';
import { IDEAL, steadyLoop } from '../../support/simulation.js';

it('counts the readers of each result, an instruction once, and changes no timing', () => {
  // t0 has four readers, t1 two, t2 one, and the others none. s0 is never overwritten.
  const body = 'addi t0, s0, 1; add t1, t0, t0; add t2, t0, t1; add t3, t0, t1; add t4, t0, t2';
  const row = steadyLoop(body, { ...IDEAL, 'scheduler.census': 'consumers' });
  const readers = ['first', 'second', 'third', 'later'].map((nth) => row.perTurn(`${nth}_consumers`));
  expect(readers).toEqual([3, 2, 1, 2]);
  expect(row.two_consumer_share).toBeCloseTo(2 / 3, 1);
  expect(row.cycles).toBe(steadyLoop(body, IDEAL).cycles);
});
