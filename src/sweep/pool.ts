/**
 * Long-lived workers, started as they are needed. They are processes and not threads, so that nothing that befalls
 * one, from a full heap to the kernel's out-of-memory killer, takes the sweep with it.
 */
import { type ChildProcess, fork } from 'node:child_process';
import type { Limits, Reply, Task } from './tasks.js';

export interface WorkerSetup {
  /** Of the cache. */
  readonly folder: string;
  readonly engine: string;
  readonly limits: Limits;
}

/** A worker that passes a limit writes the limit's name here before it ends. */
export const LIMIT_DESCRIPTOR = 4;

const WORKER_SCRIPT = new URL('./worker.js', import.meta.url);

/** `circumstantial`: the cause may lie outside the task, in a signal or in what earlier tasks left in memory. */
type Answer = Reply & { readonly circumstantial?: boolean };

class WorkerProcess {
  private readonly child: ChildProcess;
  private readonly ended: Promise<void>;
  private waiter?: (answer: Answer) => void;
  private tasks = 0;
  private passedLimit = '';
  usable = true;

  constructor(
    script: URL,
    private readonly setup: WorkerSetup,
  ) {
    // The host's own flags, such as --input-type, may not be valid in a worker.
    this.child = fork(script, [JSON.stringify({ ...setup, parent: process.pid })], {
      execArgv: [],
      stdio: ['ignore', 'inherit', 'inherit', 'ipc', 'pipe'],
    });
    this.child.stdio?.[LIMIT_DESCRIPTOR]?.on('data', (name) => {
      this.passedLimit += name;
    });
    this.child.on('message', (reply: Reply) => this.settle(reply));
    this.ended = new Promise((resolve) => {
      const end = (answer: Answer): void => {
        this.settle({ ...answer, spoilt: true });
        resolve();
      };
      this.child.on('error', ({ message }) => end({ error: `no worker could be started: ${message}`, fatal: true }));
      this.child.on('close', (code, signal) => end(this.explainEnd(code, signal)));
    });
  }

  ask(task: Task): Promise<Answer> {
    this.tasks++;
    return new Promise((resolve) => {
      this.waiter = resolve;
      // If this fails the process has ended, and that says why.
      this.child.send?.(task, () => {});
    });
  }

  end(): Promise<void> {
    this.child.kill('SIGKILL');
    return this.ended;
  }

  private settle(answer: Answer): void {
    if (answer.spoilt) this.usable = false;
    this.waiter?.(answer);
    this.waiter = undefined;
  }

  private explainEnd(code: number | null, signal: NodeJS.Signals | null): Answer {
    const { time, memory } = this.setup.limits;
    const circumstantial = this.tasks > 1;
    if (this.passedLimit.startsWith('time')) return { error: `the run passed its time limit of ${time} s` };
    if (this.passedLimit) return { error: `the run passed its memory limit of ${memory} MB`, circumstantial };
    if (signal === null) return { error: `the simulator crashed: its process ended with code ${code}`, circumstantial };
    const hint = signal === 'SIGKILL' || signal === 'SIGABRT' ? ', perhaps for lack of memory' : '';
    return { error: `the simulator crashed: its process was ended by ${signal}${hint}`, circumstantial: true };
  }
}

export class WorkerPool {
  /** One for each lane that has had a task. */
  private readonly workers: WorkerProcess[] = [];
  private closed = false;

  constructor(
    private readonly size: number,
    private readonly setup: WorkerSetup,
    private readonly script: URL = WORKER_SCRIPT,
  ) {}

  /** Draws tasks only as workers come free, so that a million need no more memory than ten. One call at a time. */
  async runAll<Item extends Task>(tasks: Iterable<Item>, done: (task: Item, reply: Reply) => void): Promise<void> {
    const queue = tasks[Symbol.iterator]();
    const drain = async (lane: number, first: Item): Promise<void> => {
      for (let task: Item | undefined = first; task && !this.closed; task = queue.next().value) {
        let answer = await this.ask(lane, task);
        if (answer.circumstantial && !this.closed) answer = await this.ask(lane, task);
        if (this.closed) return;
        done(task, answer);
      }
    };
    const lanes: Promise<void>[] = [];
    while (lanes.length < this.size) {
      const next = queue.next();
      if (next.done) break;
      lanes.push(drain(lanes.length, next.value));
    }
    await Promise.all(lanes);
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all(this.workers.map((worker) => worker.end()));
  }

  private ask(lane: number, { target, run }: Task): Promise<Answer> {
    if (!this.workers[lane]?.usable) {
      void this.workers[lane]?.end();
      this.workers[lane] = new WorkerProcess(this.script, this.setup);
    }
    return this.workers[lane].ask({ target, run });
  }
}
