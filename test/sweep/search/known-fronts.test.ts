import { expect, test } from 'vitest';
import {
  hypervolume,
  METHODS,
  median,
  problemsOf,
  readKnownGrid,
  SEEDS,
  trueFront,
} from '../../../scripts/search/known-fronts.js';
import { seededRandom } from '../../../src/sweep/simulation/clustering.js';

test('the hypervolume is the number of unit cells that some point dominates', () => {
  const random = seededRandom(1);
  const points = Array.from({ length: 12 }, () => [0, 0, 0].map(() => Math.floor(random() * 12)));
  const cells = Array.from({ length: 1000 }, (_, cell) => [...String(cell).padStart(3, '0')].map(Number));
  const covered = cells.filter((cell) => points.some((point) => point.every((cost, axis) => cost <= cell[axis])));
  expect(covered.length).toBeGreaterThan(100);
  expect(hypervolume(points, [10, 10, 10])).toBe(covered.length);
});

// The hardest of the problems that scripts/validate-search.js measures.
test("with 15% of a simulated grid's runs, the search reaches 95% of its hypervolume, and beats chance", () => {
  const grid = readKnownGrid('sizes');
  const goals = problemsOf('sizes')['BIPS, energy, area'];
  const budget = Math.floor(0.15 * grid.rows.length);
  const { shareOf } = trueFront(grid.rows, goals);
  const reached = (method) => median(SEEDS.map((seed) => shareOf(method(grid, { ...goals, budget, seed }))));
  const search = reached(METHODS.search);
  expect(grid.rows.length).toBeGreaterThanOrEqual(2000);
  expect(search).toBeGreaterThanOrEqual(0.95);
  expect(search).toBeGreaterThan(reached(METHODS.random));
});
