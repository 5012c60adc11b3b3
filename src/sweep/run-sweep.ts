/** Runs a sweep in two steps: workers put the missing runs into the cache, and the results are written from there. */
import { join, resolve } from 'node:path';
import { RunError } from '../support/errors.js';
import { Cache } from './cache.js';
import { GOES_ON } from './interruption.js';
import type { SweepSummary } from './library-types.js';
import { describePlan, describeSearch, planSweep } from './plan.js';
import { identityOf, ResultsFolder } from './results-folder.js';
import { ResultsWriter } from './results-writer.js';
import { Session, type SessionOptions } from './session.js';
import type { Sweep } from './sweep-file.js';

export { planSweep } from './plan.js';

/** This many rows take seconds. */
const SLOW_TO_WRITE = 5000;

export interface RunSweepOptions extends SessionOptions {
  /** Replaces a different sweep's results, where they would otherwise be set aside. */
  readonly overwrite?: boolean;
}

export async function runSweep(sweep: Sweep, options: RunSweepOptions = {}): Promise<SweepSummary> {
  const { out = join('results', sweep.name), overwrite = false } = options;
  const cache = new Cache();
  const say = (message: string): void => session.say(message);
  const folder = new ResultsFolder(resolve(out), identityOf(sweep, cache.engine), overwrite, say);
  const writer = new ResultsWriter(folder, cache);
  const session = new Session(sweep, cache, writer, options);
  for (const note of sweep.notes) say(`note: ${note}`);

  const done = await simulateAll(sweep, session, writer, cache).finally(() => session.close());
  const runs = done.points.length * done.workloads.length;
  if (runs >= SLOW_TO_WRITE) say(`Writing ${runs} rows`);
  const { failures, remarks } = await writer.write(done).catch((error) => {
    throw 'syscall' in error ? new RunError(`the results could not be written: ${error.message}. ${GOES_ON}`) : error;
  });
  for (const remark of remarks) say(`note: ${remark}`);
  const { simulated, cached } = session;
  return { folder: folder.path, runs, simulated, cached, failures };
}

/** Returns the sweep of the points that were run. */
async function simulateAll(sweep: Sweep, session: Session, writer: ResultsWriter, cache: Cache): Promise<Sweep> {
  if (!sweep.search) {
    const plan = planSweep(sweep, cache);
    session.say(describePlan(sweep, plan));
    await session.simulate(plan, () => sweep);
    return sweep;
  }
  const { runSearch } = await import('./search/run-search.js');
  session.say(describeSearch(sweep, sweep.search));
  return runSearch(
    sweep,
    async (generation) => {
      await session.simulate(planSweep(generation, cache), generation.soFar);
      return writer.rowsOf(generation);
    },
    (message) => session.say(message),
  );
}
