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
  /** A bug may have left the worker in any state, so it gets no other task. */
  readonly spoilt?: boolean;
  /** How long the simulation took, if there was one. */
  readonly seconds?: number;
}

/** A run that is not in the cache. Its task is made on demand, since a million do not fit in memory. */
export interface Job {
  readonly key: string;
  readonly target: Target;
  task(): Required<Task>;
}

export interface Listener {
  /** Once for each job. Unless the reply has an error, the job's result is in the cache. */
  done(job: Job, reply: Reply): void;
  /** The programs are ready, and the runs begin. */
  prepared?(): void;
  /** The job is about to be simulated. */
  starting?(job: Job): void;
}

/** What two targets share if they are the same program and region. */
export function targetId({ digest, region }: Target): string {
  return digest + JSON.stringify(region);
}

export interface Executor {
  run(jobs: readonly Job[], listener: Listener): Promise<void>;
  /** Ends a `run` that is under way, and its work, unless that is to be left and can go on alone. */
  close(leaveRunning?: boolean): Promise<void>;
}
