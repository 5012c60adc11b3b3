/** Follows one job array until Slurm has no more of it, and passes on each run that its tasks finish. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Cache } from '../cache.js';
import type { Reply } from '../tasks.js';
import type { ArrayFolder } from './array-folder.js';
import { type QueuedTask, queue, SlurmRefusal } from './commands.js';

/** Each question burdens Slurm's controller, so they grow rarer: a tenth of the time so far, within these bounds. */
const POLL_MS = { least: 1000, most: 30_000 };
/** An NFS client can go on believing for a minute that a file is missing. */
const VISIBLE_WITHIN_MS = 90_000;
const ORDINARY_WAITS = /^(None|Priority|Resources|JobArrayTaskLimit|BeginTime)$/;

/** How a task went. */
export interface TaskRecord {
  /** The last that Slurm said of it. */
  state?: string;
  /** The key of the run that it began and did not end. */
  inHand?: string;
  finishedRuns: number;
  /** Why it could not go on, if it could say. The cause may lie with its node alone. */
  gaveUp?: string;
}

export interface FollowContext {
  readonly cache: Cache;
  readonly stopped: AbortSignal;
  say(message: string): void;
  done(key: string, reply: Reply): void;
}

/** `inherited`: an earlier command submitted the array, and what it did may since have left the cache. */
export async function follow(
  folder: ArrayFolder,
  inherited: boolean,
  { cache, stopped, say, done }: FollowContext,
): Promise<Map<number, TaskRecord>> {
  const records = new Map(folder.indices().map((index): [number, TaskRecord] => [index, { finishedRuns: 0 }]));
  /** Finished, but not yet to be seen in the cache. */
  const announced = new Map<string, Reply>();
  const said = new Set<string>();
  const sayOnce = (message: string): void => void (said.has(message) || (said.add(message) && say(message)));
  const start = performance.now();
  let lastAlive = inherited ? -Infinity : start;

  while (!stopped.aborted) {
    // The queue is read before the journals, so that those of tasks that have ended are whole.
    const tasks = await queue(folder.name).catch((error): undefined => {
      if (!(error instanceof SlurmRefusal)) throw error;
      sayOnce(`note: Slurm does not answer, and the sweep waits for it: ${error.message}`);
    });
    const living = tasks?.filter(({ ended }) => !ended);
    if (inherited && living?.length) sayOnce(`Reattached to Slurm job ${living[0].job}`);
    for (const reason of unusualWaits(living ?? [])) sayOnce(`note: Slurm keeps tasks waiting: ${reason}`);
    for (const { index, state } of tasks ?? []) Object.assign(records.get(index) ?? {}, { state });

    readJournals(folder, records, announced);
    for (const [key, reply] of announced) {
      if (reply.error === undefined && !cache.read('runs', key)) continue;
      announced.delete(key);
      done(key, reply);
    }

    const now = performance.now();
    if (living?.length !== 0) lastAlive = now;
    else if (announced.size === 0 || now - lastAlive > VISIBLE_WITHIN_MS) break;
    const pause = Math.min(Math.max((now - start) / 10, POLL_MS.least), POLL_MS.most);
    await sleep(pause, undefined, { signal: stopped }).catch(() => {});
  }
  return records;
}

function unusualWaits(tasks: readonly QueuedTask[]): string[] {
  return tasks.flatMap(({ state, reason }) => (state === 'PENDING' && !ORDINARY_WAITS.test(reason) ? reason : []));
}

function readJournals(folder: ArrayFolder, records: Map<number, TaskRecord>, announced: Map<string, Reply>): void {
  for (const [index, record] of records) {
    for (const { key, reply } of folder.news(index)) {
      record.inHand = reply ? undefined : key;
      if (reply?.fatal) record.gaveUp = reply.error;
      if (!reply || reply.fatal) continue;
      record.finishedRuns++;
      announced.set(key, reply);
    }
  }
}
