/**
 * Takes a search through its generations. It keeps no state on disk: the same means lead to the same points, so a
 * search that is run again passes through its finished generations on the cache, and goes on where it stopped.
 */
import { meanOfNumbers, suitableMean } from '../../arithmetic/mean.js';
import { summarize } from '../design-space.js';
import { coordinatesOf, inGridOrder, type Point, pointAt } from '../grid.js';
import { checkRuns } from '../isa-settings.js';
import type { Row } from '../row.js';
import type { Sweep } from '../sweep-file.js';
import { Evolution } from './evolution.js';
import type { Trial } from './forecast.js';
import { MachineSpace } from './machine-space.js';
import { describeShortfall } from './some-of-grid.js';
import { describeConstraint, type Means, metricsNamedBy, type SearchSpec, violationOf } from './spec.js';

/** The sweep with one generation as its points. */
export interface Generation extends Sweep {
  /** The sweep with every point so far, these included. */
  soFar(): Sweep;
}

/**
 * `evaluate` gives a generation's rows, failed ones too: every workload of each point in turn.
 * What comes back is the sweep with all the points that were tried, in grid order.
 */
export async function runSearch(
  sweep: Sweep,
  evaluate: (generation: Generation) => Promise<readonly Row[]>,
  say: (message: string) => void,
): Promise<Sweep> {
  const search = new Search(sweep);
  for (let generation = search.next(); generation; generation = search.next()) {
    search.record(generation, await evaluate(generation));
  }
  for (const remark of search.remarks()) say(`note: ${remark}`);
  return search.soFar();
}

/**
 * Follows a search as far as finished runs allow. `known` ends with the first generation that `cachedRows` lacks, and
 * `remaining` is how many more points the budget allows.
 */
export function replaySearch(
  sweep: Sweep,
  cachedRows: (generation: Generation) => readonly Row[] | undefined,
): { known: Sweep; remaining: number } {
  const search = new Search(sweep);
  for (let generation = search.next(); generation; generation = search.next()) {
    const rows = cachedRows(generation);
    if (!rows) return { known: search.soFar(), remaining: search.remaining };
    search.record(generation, rows);
  }
  return { known: search.soFar(), remaining: 0 };
}

class Search {
  private readonly spec: SearchSpec;
  private readonly machines: MachineSpace;
  private readonly evolution: Evolution;
  private readonly points: Point[] = [];
  private unscored = 0;
  private feasible = 0;

  constructor(private readonly sweep: Sweep) {
    if (!sweep.search) throw new Error(`${sweep.name} is not a search`);
    this.spec = sweep.search;
    this.machines = new MachineSpace(sweep);
    this.evolution = new Evolution(this.machines, this.spec, sweep.baseline && pointAt(sweep.axes, sweep.baseline));
  }

  get remaining(): number {
    return this.spec.budget - this.points.length;
  }

  next(): Generation | undefined {
    const points = this.evolution.next();
    if (points.length === 0) return undefined;
    const count = this.points.push(...points);
    return { ...this.sweepOf(points), soFar: () => this.soFar(count) };
  }

  record({ points }: Generation, rows: readonly Row[]): void {
    const each = this.sweep.workloads.length;
    const trials = points.map(
      (point, index): Trial => ({ point, means: this.meansOf(point, rows.slice(index * each, (index + 1) * each)) }),
    );
    for (const { means } of trials) {
      if (!means) this.unscored++;
      else if (violationOf(this.spec.constraints, means) === 0) this.feasible++;
    }
    this.evolution.record(trials);
  }

  soFar(count: number = this.points.length): Sweep {
    return this.sweepOf(inGridOrder(this.points.slice(0, count)));
  }

  private sweepOf(points: readonly Point[]): Sweep {
    const { sweep } = this;
    const found = summarize(sweep, points);
    return { ...sweep, ...found, metrics: checkRuns(sweep, points, sweep.workloads, found.metrics) };
  }

  remarks(): string[] {
    const { points, unscored, feasible, spec } = this;
    const constraints = spec.constraints.map(describeConstraint).join(' and ');
    return [
      this.machines.describeRefusals(),
      this.remaining > 0 && describeShortfall(points.length, spec.budget),
      unscored > 0 && `${unscored} of ${points.length} points failed or lack a metric, and cannot be on the front`,
      feasible === 0 && unscored < points.length && `none of the ${points.length} points has ${constraints}`,
    ].filter((remark) => typeof remark === 'string');
  }

  /** The means that the report shows: there is none where a workload failed. */
  private meansOf(point: Point, rows: readonly Row[]): Means | undefined {
    if (rows.some(({ status }) => status === 'failed')) return undefined;
    const coordinates = coordinatesOf(this.sweep.axes, point);
    const means: Record<string, number> = {};
    for (const metric of metricsNamedBy(this.spec)) {
      const values = rows.map((row) => row[metric] ?? coordinates[metric]);
      if (!values.every((value): value is number => Number.isFinite(value))) return undefined;
      means[metric] = meanOfNumbers(suitableMean(metric), values);
    }
    return means;
  }
}
