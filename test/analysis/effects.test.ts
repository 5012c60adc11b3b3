import { expect, test } from 'vitest';
import { rankEffects } from '../../src/analysis/effects.js';
import { seededRandom } from '../../src/sweep/simulation/clustering.js';

function rank(points, metric) {
  const rows = points.map((point) => ({ workload: 'w', ...point, status: 'ok', y: metric(point) }));
  return rankEffects({ columns: Object.keys(rows[0]), axes: Object.keys(points[0]), rows }, 'y');
}

const grid = (axes) =>
  Object.entries(axes).reduce(
    (points, [name, values]) => points.flatMap((point) => values.map((value) => ({ ...point, [name]: value }))),
    [{}],
  );
const effectOf = (ranking, axis) => ranking.effects.find((effect) => effect.axis === axis);
const close = (value) => expect.closeTo(value, 5);

test('on a whole grid, the shares are those of an analysis of variance', () => {
  // The variances are 1, 9 and, from the interaction, 4.
  const ranking = rank(grid({ a: [-1, 1], b: [-1, 1], idle: [1, 2] }), ({ a, b }) => a - 3 * b + 2 * a * b);
  expect(ranking).toMatchObject({ relative: false, points: 8, explained: close(10 / 14) });
  expect(ranking.effects).toMatchObject([
    { axis: 'b', share: close(9 / 14), spread: close(6), lowest: 1, highest: -1, clear: true },
    { axis: 'a', share: close(1 / 14), spread: close(2), lowest: -1, highest: 1, clear: true },
    { axis: 'idle', share: close(0), clear: false },
  ]);
});

test('the effects on a positive metric are ratios, and a peak in the middle of an axis is found', () => {
  const points = grid({ size: [8, 16, 32], design: ['slow', 'fast'] });
  const ranking = rank(
    points,
    ({ size, design }) => (size === 16 ? 1.1 : size === 8 ? 1 : 1.05) * (design === 'fast' ? 3 : 2),
  );
  expect(ranking.relative).toBe(true);
  expect(ranking.effects).toMatchObject([
    { axis: 'design', spread: close(0.5), lowest: 'slow', highest: 'fast' },
    { axis: 'size', spread: close(0.1), lowest: 8, highest: 16 },
  ]);
});

test('an axis that only keeps company with the one that matters gets no share', () => {
  const sizes = [1, 2, 3, 4, 5, 6];
  const points = grid({ width: sizes, queue: sizes, other: sizes }).filter(
    ({ width, queue }) => Math.abs(width - queue) < 2,
  );
  const ranking = rank(points, ({ width }) => width);
  expect(effectOf(ranking, 'width').share).toBeCloseTo(1, 4);
  expect(effectOf(ranking, 'queue')).toMatchObject({ share: close(0), clear: false });
});

test('two axes that always move together are both unclear', () => {
  const points = grid({ width: [1, 2, 3], other: [1, 2, 3, 4, 5, 6] }).map((point) => ({
    ...point,
    queue: point.width,
  }));
  const ranking = rank(points, ({ width, other }) => width * other);
  expect(['width', 'queue', 'other'].map((axis) => effectOf(ranking, axis).clear)).toEqual([false, false, true]);
});

test('in samples, an axis with no effect is seldom called clear, and a real one always', () => {
  const values = [1, 2, 3, 4, 5];
  const whole = grid({ a: values, b: values, c: values, idle: values });
  const random = seededRandom(1);
  const rankings = Array.from({ length: 40 }, () =>
    rank(
      whole.filter(() => random() < 0.12),
      ({ a, b, c }) => 2 * a + (b - 3) * (c - 3) - 5,
    ),
  );
  expect(rankings.filter((ranking) => effectOf(ranking, 'idle').clear).length).toBeLessThanOrEqual(2);
  expect(rankings.every(({ effects: [first] }) => first.axis === 'a' && first.clear)).toBe(true);
});

test('there is no ranking of a constant, or from too few points', () => {
  expect(rank(grid({ a: [1, 2], b: [1, 2] }), () => 3)).toBeUndefined();
  expect(
    rank(
      [1, 2, 3].map((n) => ({ a: `a${n}`, b: `b${n}` })),
      ({ a }) => Number(a[1]),
    ),
  ).toBeUndefined();
});
