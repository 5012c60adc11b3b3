import { describe, expect, test } from 'vitest';
import { Evolution } from '../../../src/sweep/search/evolution.js';
import { forecastFrom } from '../../../src/sweep/search/forecast.js';
import { latinHypercube } from '../../../src/sweep/search/latin-hypercube.js';
import { Picker } from '../../../src/sweep/search/picker.js';
import { survivors } from '../../../src/sweep/search/ranking.js';
import { seededRandom } from '../../../src/sweep/simulation/clustering.js';

function spaceOf(sizes, blame = (_point) => undefined, identity = (point) => point.join()) {
  return {
    axes: sizes.map((size) => ({ size, ordered: true })),
    judge: (point) => (blame(point) ? { blamed: blame(point) } : { identity: identity(point) }),
  };
}

const sample = (space, count, seed = 1) => latinHypercube(new Picker(space, seededRandom(seed)), count);
const distinct = (points) => new Set(points.map(String)).size;
const usesOf = (points, axis, size) =>
  Array.from({ length: size }, (_, value) => points.filter((point) => point[axis] === value).length);

describe('a Latin hypercube', () => {
  test.each([1, 2, 3])('has each value equally often, and one from each stratum of a long axis (seed %i)', (seed) => {
    const points = sample(spaceOf([3, 7, 600]), 60, seed);
    expect(usesOf(points, 0, 3)).toEqual([20, 20, 20]);
    expect(usesOf(points, 1, 7).sort()).toEqual([8, 8, 8, 9, 9, 9, 9]);
    expect(distinct(points.map((point) => Math.floor(point[2] / 10)))).toBe(60);
  });

  test('pairs the values of its axes at random', () => {
    expect(distinct(sample(spaceOf([4, 4, 1000]), 200).map((point) => point.slice(0, 2)))).toBe(16);
  });

  test('follows its seed, in a grid of 10^30 points', () => {
    const space = spaceOf(Array(10).fill(1000));
    expect(sample(space, 20, 7)).toEqual(sample(space, 20, 7));
    expect(distinct([...sample(space, 20, 7), ...sample(space, 20, 8)])).toBe(40);
  });

  test('still tries a value that refuses nearly every other', () => {
    const blame = (point) => {
      const other = point.findIndex((value, axis) => axis > 0 && axis < 4 && value > 0);
      return point[0] === 3 && other > 0 ? [0, other] : undefined;
    };
    const points = sample(spaceOf([4, 5, 5, 5, 100], blame), 100);
    expect(points.filter(blame)).toEqual([]);
    // A quarter would be its full share. Drawing again until a point can run would give it 1 in 376.
    expect(usesOf(points, 0, 4)[3]).toBeGreaterThan(15);
  });

  test('takes each machine once, and stops when there are no more', () => {
    const machineOf = ([on, size]) => (on ? `on ${size}` : 'off');
    const points = sample(spaceOf([2, 10], undefined, machineOf), 50);
    expect(points).toHaveLength(11);
    expect(distinct(points.map(machineOf))).toBe(11);
  });

  test('finds the only point that can run', () => {
    expect(
      sample(
        spaceOf([20, 20, 20], (point) => (String(point) === '3,17,9' ? undefined : [])),
        5,
      ),
    ).toEqual([[3, 17, 9]]);
  });
});

describe('the order of survivors', () => {
  const member = (costs, violation = 0) => ({ point: costs, costs, violation });
  const order = (members, least, most = least) => survivors(members, least, most).map(({ costs }) => String(costs));
  const front = [member([1, 8]), member([0, 10]), member([5, 4]), member([10, 0]), member([2, 7])];

  test('is the ends of the front, then the least crowded', () => {
    expect(order(front, 5)).toEqual(['0,10', '10,0', '5,4', '2,7', '1,8']);
  });

  test('is the front, the fronts behind it, then the smallest violation', () => {
    const members = [member([0, 0], 2), member([7, 7]), member([1, 1], 1), member([6, 6]), member([5, 4])];
    expect(order(members, 5)).toEqual(['5,4', '6,6', '7,7', '1,1', '0,0']);
  });

  test('keeps a front that is larger than the population', () => {
    expect(order([...front, member([9, 9])], 2, 100)).toHaveLength(5);
  });
});

test('a forecast learns effects that multiply, and where runs fail', () => {
  const space = spaceOf([6, 6, 6]);
  const speed = ([a, b]) => 2 ** a * (1 + b);
  const trials = sample(space, 90).map((point) => ({
    point,
    means: point[2] === 5 ? undefined : { speed: speed(point) },
  }));
  const forecast = forecastFrom(space.axes, trials, ['speed']);
  expect(forecast([4, 1, 5])).toBeUndefined();
  for (const point of [
    [0, 5, 0],
    [5, 0, 2],
    [3, 3, 4],
  ])
    expect(forecast(point).speed / speed(point)).toBeCloseTo(1, 1);
});

describe('the evolution', () => {
  const space = spaceOf([10, 10, 10, 10, 10]);
  /** The front is where the last four axes are at 3, and the first is anywhere. */
  const meansOf = ([first, ...rest]) => {
    const waste = rest.reduce((sum, value) => sum + (value - 3) ** 2, 0);
    return { speed: (1 + first) / (1 + waste / 20), cost: 2 + first + waste / 5, size: first };
  };
  const isIdeal = (point) => point.slice(1).every((value) => value === 3);

  function tried(changes = {}, evaluate = meansOf, within = space) {
    const goals = { objectives: { speed: 'max', cost: 'min' }, constraints: [] };
    const evolution = new Evolution(within, { ...goals, budget: 300, population: 20, seed: 1, ...changes });
    const all = [];
    for (let points = evolution.next(); points.length > 0; points = evolution.next()) {
      evolution.record(points.map((point) => ({ point, means: evaluate(point) })));
      all.push(...points);
    }
    return all;
  }

  test('finds most of a front of 10 among 100,000 points, and tries none twice', () => {
    const points = tried();
    expect(distinct(points)).toBe(300);
    expect(points.filter(isIdeal).length).toBeGreaterThanOrEqual(8);
  });

  test('tries the same points first with a larger budget, and others with another seed', () => {
    expect(tried({ budget: 47 })).toEqual(tried({ budget: 70 }).slice(0, 47));
    expect(tried({ budget: 47, seed: 2 })).not.toEqual(tried({ budget: 47 }));
  });

  test('finds its way into a constraint that no early point meets', () => {
    const constraints = [{ metric: 'cost', relation: '<', bound: 2.3 }];
    const feasible = tried({ constraints }).map((point) => meansOf(point).cost < 2.3);
    expect(feasible.indexOf(true)).toBeGreaterThanOrEqual(20);
  });

  test('spends its budget inside a constraint', () => {
    const late = tried({ constraints: [{ metric: 'size', relation: '<=', bound: 2 }] }).slice(100);
    expect(late.filter(([first]) => first <= 2).length / late.length).toBeGreaterThan(0.8);
  });

  test('keeps away from where runs fail', () => {
    const late = tried({}, (point) => (point[0] >= 5 ? undefined : meansOf(point))).slice(100);
    expect(late.filter(([first]) => first >= 5).length / late.length).toBeLessThan(0.2);
  });

  test('ends though every run fails, or the grid is smaller than the budget', () => {
    expect(tried({ budget: 50 }, () => undefined)).toHaveLength(50);
    const points = tried({}, meansOf, spaceOf([5, 9]));
    expect([points.length, distinct(points)]).toEqual([45, 45]);
  });
});
