/**
 * Simulates on a Slurm cluster, one job array at a time, so that the cap on running tasks holds. When an array has
 * ended, the runs that it lost go into the next.
 */
import { InputError, RunError } from '../../support/errors.js';
import type { Cache } from '../cache.js';
import { workOf } from '../estimate.js';
import { GOES_ON } from '../interruption.js';
import { counted } from '../plan.js';
import type { WorkerSetup } from '../pool.js';
import { type Executor, type Job, type Listener, type Reply, targetId } from '../tasks.js';
import type { Timings } from '../timings.js';
import { ArrayFolder } from './array-folder.js';
import { packChunks } from './chunks.js';
import { cancel, largestArray, SlurmRefusal, submit } from './commands.js';
import { follow, type TaskRecord } from './follow.js';
import type { SlurmSettings } from './settings.js';

const USUAL_RETRIES = 3;
/** For a program that runs to its end and has never been timed. */
const UNKNOWN_RUN_SECONDS = 60;
/** What a task spends on a run beside simulating it. */
const OVERHEAD_SECONDS = 0.002;
/** A preparation that is longer than this is worth an array of its own, where each task would otherwise repeat it. */
const LONG_PREPARATION_SECONDS = 10;

export interface SlurmContext {
  readonly cache: Cache;
  readonly setup: WorkerSetup;
  readonly timings: Timings;
  say(message: string): void;
}

/** A job that has not ended yet. */
interface Waiting {
  readonly job: Job;
  losses: number;
  /** It was running when its task ended, so it may be the reason. */
  suspect: boolean;
  /** It goes ahead of the others, to make the checkpoints that they need. */
  pilot?: boolean;
}

export class SlurmExecutor implements Executor {
  private readonly waiting = new Map<string, Waiting>();
  private readonly stop = new AbortController();
  /** The arrays that may have tasks in the queue. */
  private readonly arrays: Set<ArrayFolder>;
  private listener?: Listener;
  private submitting?: Promise<unknown>;
  private closing?: Promise<void>;
  private maxTasks?: number;
  /** A task of this command has got as far as a run, so the cluster and the settings work. */
  private proven = false;

  constructor(
    private readonly settings: SlurmSettings,
    private readonly identity: string,
    private readonly context: SlurmContext,
  ) {
    this.arrays = new Set(ArrayFolder.list(context.cache.folder, identity));
  }

  async run(jobs: readonly Job[], listener: Listener): Promise<void> {
    this.listener = listener;
    for (const job of jobs) this.waiting.set(job.key, { job, losses: 0, suspect: false });
    for (const array of this.arrays) {
      await this.follow(array, true);
      this.forget(array);
    }
    this.maxTasks ??= Math.min(await largestArray(), this.settings.max_tasks ?? Infinity);
    for (const pilot of this.pilots()) pilot.pilot = true;
    while (this.waiting.size > 0 && !this.stop.signal.aborted) {
      const all = [...this.waiting.values()];
      const pilots = all.filter(({ pilot }) => pilot);
      await this.runArray(pilots.length > 0 ? pilots : all, this.maxTasks);
    }
  }

  close(leaveRunning: boolean = false): Promise<void> {
    this.stop.abort();
    this.closing ??= this.leave(leaveRunning);
    return this.closing;
  }

  /** One run of each program that has a long preparation before it. */
  private pilots(): Waiting[] {
    const ofTarget = new Map([...this.waiting.values()].map((waiting) => [targetId(waiting.job.target), waiting]));
    return [...ofTarget.values()].filter(
      ({ job }) => workOf(job.target, this.context.timings).preparation > LONG_PREPARATION_SECONDS,
    );
  }

  private secondsOf({ job, losses, suspect, pilot }: Waiting): number {
    if (suspect || pilot) return Infinity;
    const { run } = workOf(job.target, this.context.timings);
    // Each loss halves a run's next chunk, in case the chunk was too long for its time limit.
    return (Number.isFinite(run) ? run + OVERHEAD_SECONDS : UNKNOWN_RUN_SECONDS) * 2 ** losses;
  }

  private async leave(leaveRunning: boolean): Promise<void> {
    const { say } = this.context;
    await this.submitting?.catch(() => {});
    for (const array of this.arrays) {
      if (leaveRunning) {
        say(`note: the Slurm job ${array.name} goes on. To stop it: scancel --name=${array.name}`);
        continue;
      }
      try {
        await cancel(array.name);
        array.remove();
      } catch (error) {
        say(`note: the Slurm job ${array.name} could not be cancelled: ${(error as Error).message}`);
      }
    }
  }

  private async runArray(runs: readonly Waiting[], maxTasks: number): Promise<void> {
    const { cache, setup, say } = this.context;
    const chunks = packChunks(runs, (waiting) => this.secondsOf(waiting), maxTasks, this.settings);
    const array = ArrayFolder.fresh(cache.folder, this.identity);
    this.arrays.add(array);
    array.fill(
      chunks.map((chunk) => chunk.map(({ job }) => job)),
      setup,
    );
    try {
      this.submitting = submit(array.name, array.script, chunks.length, this.settings);
      const size = `${counted(chunks.flat().length, 'run')} in ${counted(chunks.length, 'task')}`;
      say(`Submitted Slurm job ${await this.submitting}: ${size}`);
    } catch (error) {
      // In the night this is more likely a busy controller, which may even have taken the job.
      if (!(error instanceof SlurmRefusal)) throw error;
      if (!this.proven) throw error.blamesSettings ? new InputError(`Slurm refuses the job: ${error.message}`) : error;
      say(`note: ${error.message}`);
    }
    const records = await this.follow(array, false);
    if (this.stop.signal.aborted) return;
    this.requireSignOfLife(array, [...records.values()]);
    for (const [index, chunk] of chunks.entries()) this.countLosses(chunk, records.get(index), array.lastWords(index));
    this.forget(array);
  }

  private async follow(array: ArrayFolder, inherited: boolean): Promise<Map<number, TaskRecord>> {
    const { cache, say } = this.context;
    const done = (key: string, reply: Reply): void => this.finish(key, reply);
    const records = await follow(array, inherited, { cache, say, done, stopped: this.stop.signal });
    // A task can die between storing a run and saying so, and another sweep may have stored others.
    for (const key of this.waiting.keys()) if (!this.stop.signal.aborted && cache.read('runs', key)) done(key, {});
    return records;
  }

  private forget(array: ArrayFolder): void {
    if (this.stop.signal.aborted) return;
    array.remove();
    this.arrays.delete(array);
  }

  private finish(key: string, reply: Reply): void {
    const { job } = this.waiting.get(key) ?? {};
    this.waiting.delete(key);
    if (job) this.listener?.done(job, reply);
  }

  private requireSignOfLife(array: ArrayFolder, records: readonly TaskRecord[]): void {
    const cause = records.find(({ gaveUp }) => gaveUp)?.gaveUp;
    if (cause && records.every(({ finishedRuns }) => finishedRuns === 0)) throw new RunError(`${cause}. ${GOES_ON}`);
    this.proven ||= records.some(({ inHand, finishedRuns }) => inHand !== undefined || finishedRuns > 0);
    if (this.proven || records.length === 0 || !records.every(({ state }) => state === 'FAILED')) return;
    const words = array.lastWords(0);
    throw new RunError(
      `every Slurm task failed before its first run${words && ` (${words})`}. The nodes must see ${process.execPath}, schedlab, the programs and the cache ${this.context.cache.folder} under the same paths as this host`,
    );
  }

  private countLosses(chunk: readonly Waiting[], record: TaskRecord | undefined, lastWords: string): void {
    const lost = chunk.filter(({ job }) => this.waiting.has(job.key));
    if (lost.length === 0) return;
    const ending = [record?.state ?? 'not in the queue', lastWords].filter(Boolean).join(': ');
    this.context.say(`note: a Slurm task ended (${ending}) with ${counted(lost.length, 'run')} to go`);
    for (const waiting of lost) {
      const { key } = waiting.job;
      waiting.suspect ||= record?.inHand === key;
      // The runs that waited behind others which got done have not had their turn.
      if (record?.inHand === key || !record?.finishedRuns) waiting.losses++;
      if (waiting.losses <= (this.settings.retries ?? USUAL_RETRIES)) continue;
      this.finish(key, { error: `its Slurm task was lost ${counted(waiting.losses, 'time')} (the last: ${ending})` });
    }
  }
}
