import { expect, test } from 'vitest';
import { HAZARDS } from '../../support/hazards.js';
import { IDEAL, simulateChecked, timeline } from '../../support/simulation.js';

const CENSUS = { 'core.census': 'operands' };

function counted(text) {
  const cores = [];
  const { row } = timeline(text, { ...IDEAL, ...CENSUS }, { prepare: (core) => cores.push(core) });
  return { row, ...cores[0].context.statistics.read().histograms };
}

test('counts an instruction at the distance of its farthest producer', () => {
  const { producer_distance } = counted(
    'li t0, 1; li t1, 2; add t2, t0, t1; add t3, t2, t2; add t4, t0, t3; mv t5, s5',
  );
  // The exit adds three instructions with no operand.
  expect(producer_distance.slice(0, 6)).toEqual([2 + 3, 1, 1, 0, 1, 0]);
  expect(producer_distance.at(-1)).toBe(1);
});

test('an operand is forwarded for two cycles, and read from the file after that', () => {
  // t0 is 0, 1 and 2 cycles old for its three readers. t1 and t2 are used at once.
  const { row, operand_age } = counted('li t0, 1; mv t1, t0; add t2, t1, t0; add t3, t2, t0');
  expect(operand_age.slice(0, 4)).toEqual([3, 1, 1, 0]);
  expect(row).toMatchObject({ executed_operands: 5, forwarded_operands: 4, map_accesses: 5 + 2 * 6 });
  expect(row.file_accesses_per_cycle * row.cycles).toBeCloseTo(1 + 6, 9);
});

test('changes no other column, and counts the renaming of what is squashed before dispatch', () => {
  const region = { warmup: 500, measure: 1500 };
  const census = simulateChecked(HAZARDS, CENSUS, region);
  expect(census).toMatchObject(simulateChecked(HAZARDS, {}, region));
  expect(census.undispatched_map_accesses).toBeGreaterThan(0);
  expect(census.map_accesses - census.undispatched_map_accesses).toBe(census.rename_reads + 2 * census.rename_writes);
});
