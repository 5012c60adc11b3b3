/** Simulates on this host: first what each program's runs have in common, then the runs. */
import { WorkerPool, type WorkerSetup } from './pool.js';
import { type Executor, type Job, type Listener, type Task, targetId } from './tasks.js';

export class LocalExecutor implements Executor {
  private readonly pool: WorkerPool;
  /** For each target that has been prepared, why that failed, if it did. */
  private readonly prepared = new Map<string, string | undefined>();

  constructor(workers: number, setup: WorkerSetup) {
    this.pool = new WorkerPool(workers, setup);
  }

  async run(jobs: readonly Job[], listener: Listener): Promise<void> {
    const { pool, prepared } = this;
    const preparations = new Map<string, Task & { job: Job }>();
    for (const job of jobs) {
      const id = targetId(job.target);
      if (!prepared.has(id) && !preparations.has(id)) preparations.set(id, { ...job.task(), run: undefined, job });
    }
    await pool.runAll(preparations.values(), ({ job }, reply) => {
      if (reply.fatal) listener.done(job, reply);
      prepared.set(targetId(job.target), reply.error);
    });
    listener.prepared?.();
    function* tasks(): Generator<Task & { job: Job }> {
      for (const job of jobs) {
        const error = prepared.get(targetId(job.target));
        if (error !== undefined) {
          listener.done(job, { error });
          continue;
        }
        listener.starting?.(job);
        yield { ...job.task(), job };
      }
    }
    await pool.runAll(tasks(), ({ job }, reply) => listener.done(job, reply));
  }

  close(): Promise<void> {
    return this.pool.close();
  }
}
