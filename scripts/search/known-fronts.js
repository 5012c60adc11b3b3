// A grid that has been simulated whole, and how much of its true Pareto fronts a set of its points reaches.
import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';

export const TABLE = new URL('../../reference/search/grid.csv', import.meta.url);
const ENERGY = 'energy_per_instruction_pj';
export const METRICS = ['bips', ENERGY, 'area_mm2'];

export const PROBLEMS = {
  'BIPS and energy': { objectives: { bips: 'max', [ENERGY]: 'min' }, constraints: [] },
  'BIPS and energy, area < 5 mm²': {
    objectives: { bips: 'max', [ENERGY]: 'min' },
    constraints: [{ metric: 'area_mm2', relation: '<', bound: 5 }],
  },
  'BIPS, energy and area': { objectives: { bips: 'max', [ENERGY]: 'min', area_mm2: 'min' }, constraints: [] },
};

/** The table as a space to search. It lacks the refused points, and a refusal here names no axis. */
export function readKnownGrid() {
  const rows = parse(readFileSync(TABLE), { columns: true, cast: true });
  const names = Object.keys(rows[0]).filter((column) => !METRICS.includes(column));
  const values = names.map((name) => [...new Set(rows.map((row) => row[name]))]);
  const byPoint = new Map(rows.map((row) => [names.map((name, axis) => values[axis].indexOf(row[name])).join(), row]));
  return {
    rows,
    axes: values.map((list) => ({ size: list.length, ordered: typeof list[0] === 'number' })),
    judge: (point) => (byPoint.has(point.join()) ? { identity: point.join() } : { blamed: [] }),
    rowAt: (point) => byPoint.get(point.join()),
  };
}

/** The rows that `evolution` tries, in order. */
export function rowsTried(evolution, { rowAt }) {
  const rows = [];
  for (let points = evolution.next(); points.length > 0; points = evolution.next()) {
    evolution.record(points.map((point) => ({ point, means: rowAt(point) })));
    rows.push(...points.map(rowAt));
  }
  return rows;
}

export function shuffled(rows, random) {
  const keyed = rows.map((row) => ({ row, key: random() }));
  return keyed.sort((a, b) => a.key - b.key).map(({ row }) => row);
}

/**
 * The true front, and the share of its hypervolume that some rows reach. The reference point is the front's own worst
 * value of each objective, so that no volume comes free from outside the front's extent.
 */
export function trueFront(rows, { objectives, constraints }) {
  const costsOf = (some) =>
    some
      .filter((row) => constraints.every(({ metric, bound }) => row[metric] < bound))
      .map((row) => Object.entries(objectives).map(([metric, goal]) => (goal === 'max' ? -row[metric] : row[metric])));
  const front = nonDominated(costsOf(rows));
  const reference = front[0].map((_, objective) => Math.max(...front.map((costs) => costs[objective])));
  const whole = hypervolume(front, reference);
  return { size: front.length, shareOf: (some) => hypervolume(nonDominated(costsOf(some)), reference) / whole };
}

function nonDominated(points) {
  const covers = (a, b) => a.every((cost, objective) => cost <= b[objective]);
  let front = [];
  for (const point of points) {
    if (!front.some((other) => covers(other, point)))
      front = [...front.filter((other) => !covers(point, other)), point];
  }
  return front;
}

/** Exact, by slices along the first objective. Less is better. */
export function hypervolume(points, [bound, ...otherBounds]) {
  const inside = points.filter(([cost]) => cost < bound).sort((a, b) => a[0] - b[0]);
  if (otherBounds.length === 0) return inside.length > 0 ? bound - inside[0][0] : 0;
  return inside.reduce((volume, [cost], index) => {
    const slice = inside.slice(0, index + 1).map((point) => point.slice(1));
    return volume + ((inside[index + 1]?.[0] ?? bound) - cost) * hypervolume(slice, otherBounds);
  }, 0);
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
}
