/** What a sweep has to simulate. */
import { valuesOf } from '../machine/machine-file.js';
import { Cache } from './cache.js';
import { settingsAt } from './design-space.js';
import type { Point } from './grid.js';
import { settingsFor } from './isa-settings.js';
import { runsOf } from './runs.js';
import type { SearchSpec } from './search/spec.js';
import type { Target } from './simulation/target.js';
import type { Sweep } from './sweep-file.js';
import type { Job, Task } from './tasks.js';

export interface Plan {
  readonly runs: number;
  readonly cached: number;
  /** By key. */
  readonly missing: ReadonlyMap<string, PlannedJob>;
}

export class PlannedJob implements Job {
  constructor(
    readonly key: string,
    readonly target: Target,
    private readonly sweep: Sweep,
    readonly point: Point,
  ) {}

  task(): Required<Task> {
    const { target, key, sweep, point } = this;
    return { target, run: { key, settings: valuesOf(settingsFor(target, settingsAt(sweep, point))) } };
  }
}

export function planSweep(sweep: Sweep, cache: Cache = new Cache()): Plan {
  const missing = new Map<string, PlannedJob>();
  let cached = 0;
  for (const { key, target, point } of runsOf(sweep, cache)) {
    if (missing.has(key)) continue;
    if (cache.read('runs', key)) cached++;
    else missing.set(key, new PlannedJob(key, target, sweep, point));
  }
  return { runs: sweep.points.length * sweep.workloads.length, cached, missing };
}

export function counted(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

export function describePlan({ name, points, workloads }: Sweep, { runs, cached, missing }: Plan): string {
  const shared = runs - cached - missing.size;
  const parts = [`${cached} cached`, `${missing.size} to simulate`];
  if (shared > 0) parts.push(`${shared} with the same timing as one of those`);
  const factors = `${counted(points.length, 'point')} x ${counted(workloads.length, 'workload')}`;
  return `${name}: ${factors} = ${counted(runs, 'run')} (${parts.join(', ')})`;
}

export function describeSearch({ name, workloads }: Sweep, { budget, population }: SearchSpec): string {
  const factors = `${counted(budget, 'point')} x ${counted(workloads.length, 'workload')}`;
  return `${name}: a search of up to ${factors} = ${counted(budget * workloads.length, 'run')}, ${population} points at a time`;
}
