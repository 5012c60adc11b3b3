import { expect, test } from 'vitest';
import { moveTable } from '../../../src/analysis/reproduction/koizumi/moves.js';

const TYPES = ['move_c', 'move_l', 'move_s', 'move_d', 'move_b', 'move_f', 'relay'];

test("Figure 10: motion spares moves in all 22 kernels, and leaves the kernels' own instructions alone", {
  timeout: 60_000,
}, () => {
  const rows = moveTable();
  const [fixed, motion] = ['fixed', 'motion'].map((algorithm) => rows.filter(({ code }) => code === algorithm));
  expect(motion).toHaveLength(22);
  motion.forEach((row, i) => {
    const name = String(row.workload);
    const inTypes = TYPES.reduce((sum, type) => sum + Number(row[type]), 0);
    expect([row.useful, inTypes], name).toEqual([fixed[i].useful, row.moves]);
    expect(row.moves, name).toBeLessThan(Number(fixed[i].moves));
  });

  // Loop 1 keeps q, r, t, its limit and the return address. Fixed regions move each value on both edges into the
  // loop, and the return address on both edges into the exit.
  expect(motion[0]).toMatchObject({ workload: 'loop01', loop_constants: 5, move_s: 5, moves: 5 });
  expect(fixed[0].moves).toBe(2 * (5 + Number(fixed[0].loop_variables)) + 2);
});
