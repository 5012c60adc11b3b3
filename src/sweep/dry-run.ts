/** What a sweep would do, and how long that would take. Nothing is written. */
import { availableParallelism } from 'node:os';
import { startProgram } from '../isa/program.js';
import { RunError } from '../support/errors.js';
import { Cache } from './cache.js';
import { elapsedSeconds, type Load, needsLength, processorSeconds, workOf } from './estimate.js';
import { counted, describePlan, describeSearch, type Plan, planSweep } from './plan.js';
import { formatDuration } from './progress.js';
import { rowOf } from './row.js';
import { runsOf } from './runs.js';
import { replaySearch } from './search/run-search.js';
import type { SessionOptions } from './session.js';
import type { Outcome } from './simulation/simulate.js';
import type { Target } from './simulation/target.js';
import type { Sweep } from './sweep-file.js';
import { targetId } from './tasks.js';
import { Timings } from './timings.js';

/** Shared by the programs whose length has to be found: a few seconds' worth. */
const INSTRUCTIONS_TO_COUNT = 500_000_000;

export function* describeDryRun(sweep: Sweep, options: SessionOptions): Generator<string> {
  const cache = new Cache();
  const { known, remaining } = sweep.search ? knownPartOf(sweep, cache) : { known: sweep, remaining: 0 };
  const plan = planSweep(known, cache);
  if (sweep.search) yield describeSearch(sweep, sweep.search);
  yield describePlan(sweep.search ? { ...known, name: 'Known so far' } : sweep, plan);
  if (remaining > 0) yield `The results of those choose up to ${counted(remaining, 'more point')}`;
  const demand = demandOf(plan, sweep.workloads, remaining);
  if (demand.length === 0) return;
  const { loads, unended } = loadsOf(demand, new Timings(cache, options.slurm));
  const rows = plan.runs + remaining * sweep.workloads.length;
  const time = options.slurm ? timeOnCluster(loads, rows, sweep) : timeHere(loads, rows, options.jobs);
  yield `Estimated time: ${unended > 0 ? 'at least ' : ''}${time}`;
  if (unended > 0) yield `${counted(unended, 'program')} did not end in a short trial, and may be far longer`;
  yield describeBasis(loads);
}

function knownPartOf(sweep: Sweep, cache: Cache): ReturnType<typeof replaySearch> {
  return replaySearch(sweep, (generation) => {
    const rows = Array.from(runsOf(generation, cache), ({ key, machine }) => {
      const outcome = cache.readJson<Outcome>('runs', key);
      return outcome && rowOf(machine, outcome);
    });
    return rows.every((row) => row !== undefined) ? rows : undefined;
  });
}

interface Demand {
  readonly target: Target;
  readonly runs: number;
}

function demandOf({ missing }: Plan, workloads: readonly Target[], morePoints: number): Demand[] {
  const demand = new Map<string, Demand>();
  const add = (target: Target, runs: number): void => {
    const id = targetId(target);
    demand.set(id, { target, runs: runs + (demand.get(id)?.runs ?? 0) });
  };
  for (const { target } of missing.values()) add(target, 1);
  if (morePoints > 0) for (const target of workloads) add(target, morePoints);
  return [...demand.values()];
}

function loadsOf(demand: readonly Demand[], timings: Timings): { loads: Load[]; unended: number } {
  const open = demand.filter(({ target }) => needsLength(target, timings));
  const limit = Math.floor(INSTRUCTIONS_TO_COUNT / open.length);
  const lengths = new Map(open.map(({ target }) => [target, lengthOf(target, limit)]));
  return {
    loads: demand.map(({ target, runs }) => ({ ...workOf(target, timings, lengths.get(target)), runs })),
    unended: [...lengths.values()].filter((length) => length >= limit).length,
  };
}

/** Runs the program with no timing, up to `limit` instructions. */
function lengthOf({ program }: Target, limit: number): number {
  const source = startProgram(program);
  try {
    source.run(limit);
    return source.instructionCount;
  } catch (error) {
    // Its runs will fault at the same place, and say so.
    if (error instanceof RunError) return source.instructionCount;
    throw error;
  } finally {
    source.dispose();
  }
}

const runsIn = (loads: readonly Load[]): number => loads.reduce((sum, { runs }) => sum + runs, 0);

function timeHere(loads: readonly Load[], rows: number, jobs: number = Infinity): string {
  const workers = Math.min(jobs, availableParallelism(), runsIn(loads));
  return `${formatDuration(elapsedSeconds(loads, workers, rows))} on ${counted(workers, 'processor')}`;
}

function timeOnCluster(loads: readonly Load[], rows: number, { slurm }: Sweep): string {
  const total = `${formatDuration(processorSeconds(loads))} of processor time`;
  if (slurm?.max_running === undefined) return total;
  const tasks = Math.min(slurm.max_running, runsIn(loads));
  const elapsed = formatDuration(elapsedSeconds(loads, tasks, rows));
  return `${total}, or ${elapsed} with ${counted(tasks, 'task')} at once and no wait in the queue`;
}

function describeBasis(loads: readonly Load[]): string {
  const nominal = loads.filter(({ measured }) => !measured).length;
  if (nominal === 0) return 'This comes from the times of earlier runs of the same programs';
  const which = nominal === loads.length ? '' : ` for ${nominal} of the ${loads.length} programs`;
  return `This assumes a typical speed${which}, and can be out by a factor of two or three`;
}
