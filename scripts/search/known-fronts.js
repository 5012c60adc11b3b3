// Grids that have been simulated whole, and how much of their true Pareto fronts a set of their points reaches.
import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { rankEffects } from '../../dist/analysis/effects.js';
import { packagePath } from '../../dist/support/package-root.js';
import { Evolution } from '../../dist/sweep/search/evolution.js';
import { latinHypercube } from '../../dist/sweep/search/latin-hypercube.js';
import { MachineSpace } from '../../dist/sweep/search/machine-space.js';
import { Picker } from '../../dist/sweep/search/picker.js';
import { seededRandom } from '../../dist/sweep/simulation/clustering.js';
import { loadSweep } from '../../dist/sweep/sweep-file.js';

/** For each grid, the whole number of mm² just below its median area. */
const AREA_BOUNDS = { sizes: 5, mechanisms: 6 };
export const GRIDS = Object.keys(AREA_BOUNDS);
export const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const ENERGY = 'energy_per_instruction_pj';
export const METRICS = ['bips', ENERGY, 'area_mm2'];

export function problemsOf(name) {
  const objectives = { bips: 'max', [ENERGY]: 'min' };
  const bound = AREA_BOUNDS[name];
  return {
    'BIPS, energy': { objectives, constraints: [] },
    [`BIPS, energy; area < ${bound} mm²`]: { objectives, constraints: [{ metric: 'area_mm2', relation: '<', bound }] },
    'BIPS, energy, area': { objectives: { ...objectives, area_mm2: 'min' }, constraints: [] },
  };
}

export const sweepOf = (name) => loadSweep(packagePath('sweeps', 'validation', `search-${name}.yaml`));
export const tableOf = (name) => packagePath('reference', 'search', `${name}.csv`);

/** The sweep's space as a search sees it, refusals included, with the table in place of the simulator. */
export function readKnownGrid(name) {
  const sweep = sweepOf(name);
  const rows = parse(readFileSync(tableOf(name)), { columns: true, cast: true });
  const keyOf = (row) => sweep.axes.map((axis) => axis.values.indexOf(row[axis.name])).join();
  const byPoint = new Map(rows.map((row) => [keyOf(row), row]));
  if (rows.length !== sweep.points.length || !sweep.points.every((point) => byPoint.has(point.join()))) {
    throw new Error(`${tableOf(name)} has other points than its sweep: run scripts/validate-search.js --simulate`);
  }
  const machines = new MachineSpace(sweep);
  const verdicts = new Map();
  const judge = (point) => {
    const key = point.join();
    if (!verdicts.has(key)) verdicts.set(key, machines.judge(point));
    return verdicts.get(key);
  };
  return { rows, axes: machines.axes, judge, rowAt: (point) => byPoint.get(point.join()) };
}

/** Each gives the rows that it tries. The random one draws from the points that can run, so it wastes none either. */
export const METHODS = {
  search(grid, spec) {
    const evolution = new Evolution(grid, { population: 20, ...spec });
    const rows = [];
    for (let points = evolution.next(); points.length > 0; points = evolution.next()) {
      evolution.record(points.map((point) => ({ point, means: grid.rowAt(point) })));
      rows.push(...points.map(grid.rowAt));
    }
    return rows;
  },
  hypercube: (grid, { budget, seed }) => latinHypercube(new Picker(grid, seededRandom(seed)), budget).map(grid.rowAt),
  random: (grid, { budget, seed }) => shuffled(grid.rows, seededRandom(seed)).slice(0, budget),
};

function shuffled(rows, random) {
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

/** For some rows: the most by which an axis's share of the metric's variance differs from that in the whole grid. */
export function shareError(rows, metric) {
  const axes = Object.keys(rows[0]).filter((column) => !METRICS.includes(column));
  const sharesIn = (some) => {
    const runs = some.map((row) => ({ ...row, workload: 'mean', status: 'ok' }));
    const { effects } = rankEffects({ columns: Object.keys(runs[0]), axes, rows: runs }, metric);
    return new Map(effects.map(({ axis, share }) => [axis, share]));
  };
  const whole = sharesIn(rows);
  return (some) => {
    const shares = sharesIn(some);
    return Math.max(...axes.map((axis) => Math.abs((shares.get(axis) ?? 0) - whole.get(axis))));
  };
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
