/** What passes between a sweep and whatever simulates for it: local workers, or a cluster. */
import type { ParameterValue } from '../core/declarations.js';
import type { Target } from './simulation/target.js';

/** For one run. */
export interface Limits {
  /** In seconds. */
  readonly time?: number;
  /** In megabytes. */
  readonly memory?: number;
}

/** Plain data, since it travels as JSON. Without `run`, the task is to prepare the target. */
export interface Task {
  readonly target: Target;
  readonly run?: { readonly key: string; readonly settings: Record<string, ParameterValue> };
}

export interface Reply {
  readonly error?: string;
  /** No other task can succeed either. */
  readonly fatal?: boolean;
  /** How long the simulation took, if there was one. */
  readonly seconds?: number;
}

/** A run that is not in the cache. Its task is made on demand, since a million do not fit in memory. */
export interface Job {
  readonly key: string;
  readonly target: Target;
  task(): Required<Task>;
}

export interface Executor {
  /** Calls `done` once for each job. Unless the reply has an error, the job's result is in the cache by then. */
  run(jobs: readonly Job[], done: (job: Job, reply: Reply) => void): Promise<void>;
  /** Stops whatever still runs. */
  close(): Promise<void>;
}
