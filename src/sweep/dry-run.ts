/** What a sweep would do, and how long that would take. */
import { availableParallelism } from 'node:os';
import { Cache } from './cache.js';
import { describeEstimate, describePlan, planSweep } from './plan.js';
import type { SessionOptions } from './session.js';
import type { Sweep } from './sweep-file.js';
import { Timings } from './timings.js';

export async function* describeDryRun(sweep: Sweep, options: SessionOptions): AsyncGenerator<string> {
  const cache = new Cache();
  const plan = planSweep(sweep, cache);
  yield describePlan(sweep, plan);
  const targets = [...plan.missing.values()].map(({ target }) => target);
  const count = options.jobs ?? availableParallelism();
  yield* describeEstimate(targets, new Timings(cache), { count, describe: (count) => `with --jobs ${count}` });
}
