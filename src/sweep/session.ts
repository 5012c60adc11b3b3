/** A sweep while it runs: brings batches of points into the cache, and shows how far it has come. */
import { availableParallelism } from 'node:os';
import { RunError } from '../support/errors.js';
import type { Cache } from './cache.js';
import type { Point } from './grid.js';
import { GOES_ON, Interrupted, SignalTrap } from './interruption.js';
import type { SweepOptions } from './library-types.js';
import { LocalExecutor } from './local-executor.js';
import type { Plan, PlannedJob } from './plan.js';
import { Progress } from './progress.js';
import type { ResultsWriter } from './results-writer.js';
import { SlurmExecutor } from './slurm/executor.js';
import { Snapshots } from './snapshots.js';
import type { Sweep } from './sweep-file.js';
import type { Executor, Reply } from './tasks.js';
import { Timings } from './timings.js';

export interface SessionOptions extends SweepOptions {
  /** Simulates on a Slurm cluster. */
  readonly slurm?: boolean;
  /** Stops in good order on Ctrl-C and SIGTERM. A library leaves signals to its host. */
  readonly handleSignals?: boolean;
}

export class Session {
  simulated = 0;
  cached = 0;
  private readonly executor: Executor;
  private readonly timings: Timings;
  private readonly snapshots = new Snapshots((abandon) => this.writePartialResults(abandon));
  private readonly untouched = new Set<Point>();
  private readonly workloads: number;
  private soFar: () => Sweep;
  private progress?: Progress;
  private warned = false;
  /** Those of all batches, less the ones that have turned out to need no simulation. */
  private expectedRuns: number;

  constructor(
    sweep: Sweep,
    cache: Cache,
    private readonly writer: ResultsWriter,
    private readonly options: SessionOptions,
  ) {
    this.soFar = () => sweep;
    this.workloads = sweep.workloads.length;
    this.expectedRuns = (sweep.search?.budget ?? sweep.points.length) * this.workloads;
    this.timings = new Timings(cache, options.slurm);
    const setup = { folder: cache.folder, engine: cache.engine, limits: sweep.limits ?? {} };
    const context = { cache, setup, timings: this.timings, say: (message: string) => this.say(message) };
    this.executor = options.slurm
      ? new SlurmExecutor(sweep.slurm ?? {}, writer.folder.identity, context)
      : new LocalExecutor(options.jobs ?? availableParallelism(), setup);
  }

  say(message: string): void {
    if (this.progress) this.progress.say(message);
    else if (this.options.progress !== false) process.stderr.write(`${message}\n`);
  }

  /** Afterwards, each run of the plan is in the cache or has an error. `soFar` is what partial results are to show. */
  async simulate(plan: Plan, soFar: () => Sweep): Promise<void> {
    const jobs = [...plan.missing.values()].filter(({ key }) => !this.writer.errors.has(key));
    this.cached += plan.cached;
    this.simulated += jobs.length;
    this.expectedRuns -= plan.runs - jobs.length;
    this.progress?.expect(this.expectedRuns);
    this.soFar = soFar;
    if (jobs.length === 0) return;
    const first = !this.progress;
    if (this.options.progress !== false) this.progress ??= new Progress(this.expectedRuns, process.stderr);
    this.noteUntouched(jobs);
    // Only Ctrl-C says that the work is unwanted. SIGTERM may be a login node that shuts down.
    const stop = (signal: NodeJS.Signals): void => void this.executor.close(signal !== 'SIGINT');
    const trap = this.options.handleSignals ? new SignalTrap(stop) : undefined;
    try {
      await this.executor.run(jobs, {
        prepared: () => first && this.progress?.startClock(),
        done: (job, reply) => this.finish(job as PlannedJob, reply),
      });
      if (trap?.caught) throw new Interrupted(trap.caught);
    } catch (error) {
      await this.executor.close();
      await this.snapshots.flush();
      throw error;
    } finally {
      trap?.release();
    }
  }

  async close(): Promise<void> {
    this.progress?.stop();
    this.progress = undefined;
    await this.executor.close();
    await this.snapshots.stop();
    await this.ifPossible(() => this.timings.save());
  }

  /** The points that have a job for every workload. A point's jobs are neighbours. */
  private noteUntouched(jobs: readonly PlannedJob[]): void {
    const { workloads } = this;
    for (let index = 0; index + workloads <= jobs.length; index++) {
      if (jobs[index].point === jobs[index + workloads - 1].point) this.untouched.add(jobs[index].point);
    }
  }

  private finish({ key, target, point }: PlannedJob, { error, fatal, seconds }: Reply): void {
    if (fatal) throw new RunError(`${error}. ${GOES_ON}`);
    if (error !== undefined) this.writer.errors.set(key, error);
    if (seconds !== undefined) this.timings.record(target, seconds);
    this.untouched.delete(point);
    this.progress?.advance(error !== undefined);
    this.snapshots.changed();
  }

  private writePartialResults(abandon: AbortSignal): Promise<void> {
    const { writer, untouched } = this;
    return this.ifPossible(async () => {
      this.timings.save();
      if (writer.folder.takesPartialResults()) await writer.write(this.soFar(), { untouched, abandon });
    });
  }

  /** The runs matter more than news of them. */
  private async ifPossible(work: () => void | Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!this.warned) this.say(`note: the sweep's progress could not be saved: ${(error as Error).message}`);
      this.warned = true;
    }
  }
}
