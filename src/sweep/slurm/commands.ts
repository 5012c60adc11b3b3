/** Slurm's commands. No shell comes between, so whatever a user wrote stays one argument. */
import { spawn } from 'node:child_process';
import { InputError, RunError } from '../../support/errors.js';
import type { SlurmSettings } from './settings.js';

export interface QueuedTask {
  readonly job: string;
  /** Not a number where several tasks that never ran share one line. */
  readonly index: number;
  readonly state: string;
  readonly reason: string;
  readonly ended: boolean;
}

const ENDED_STATES =
  /^(BOOT_FAIL|CANCELLED|COMPLETED|DEADLINE|FAILED|NODE_FAIL|OUT_OF_MEMORY|PREEMPTED|REVOKED|TIMEOUT)$/;
/** Defaults in a user's environment that would hide an array from squeue or scancel, or keep sbatch from returning. */
const MISLEADING_VARIABLES = /^(SQUEUE_|SCANCEL_|SBATCH_(WAIT|CLUSTERS|ERROR)$)/;
const DEFAULT_MAX_ARRAY_SIZE = 1001;
const TIMEOUT_MS = 120_000;

export class SlurmRefusal extends RunError {
  /** The fault lies in what was asked for, and not with the controller. */
  get blamesSettings(): boolean {
    return /invalid|unrecognized option|policy|not available|can ?not be satisfied/i.test(this.message);
  }
}

function execute(command: string, args: readonly string[]): Promise<string> {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !MISLEADING_VARIABLES.test(name)));
  // In a group of its own, Ctrl-C cannot cut a submission or a cancellation short.
  const child = spawn(command, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const timer = setTimeout(() => child.kill('SIGKILL'), TIMEOUT_MS);
  const [output, messages]: Buffer[][] = [[], []];
  child.stdout?.on('data', (bytes) => output.push(bytes));
  child.stderr?.on('data', (bytes) => messages.push(bytes));
  return new Promise<string>((resolve, reject) => {
    child.on('error', (error: NodeJS.ErrnoException) => {
      const missing = new InputError(`--slurm needs Slurm's commands, and ${command} is not on the PATH`);
      reject(error.code === 'ENOENT' ? missing : new SlurmRefusal(`${command} failed: ${error.message}`));
    });
    child.on('close', (code, signal) => {
      const message = Buffer.concat(messages).toString().trim().replaceAll('\n', '; ');
      if (code === 0) resolve(Buffer.concat(output).toString());
      else reject(new SlurmRefusal(message || `${command} ended with ${signal ?? `code ${code}`}`));
    });
  }).finally(() => clearTimeout(timer));
}

/** How many tasks an array may have, with indices from 0. */
export async function largestArray(): Promise<number> {
  const configuration = await execute('scontrol', ['show', 'config']);
  const size = Number(/^MaxArraySize\s*=\s*(\d+)/m.exec(configuration)?.[1] ?? DEFAULT_MAX_ARRAY_SIZE);
  if (size === 0) throw new InputError('this cluster has job arrays turned off: its MaxArraySize is 0');
  return Math.min(size, Number(/^SchedulerParameters.*\bmax_array_tasks=(\d+)/m.exec(configuration)?.[1] ?? size));
}

/** Returns the array's job id. */
export async function submit(name: string, script: string, tasks: number, settings: SlurmSettings): Promise<string> {
  const { partition, account, time, memory, max_running: cap, options = [] } = settings;
  const given = Object.entries({ partition, account, time: time && Math.ceil(time / 60), mem: memory && `${memory}M` });
  const output = await execute('sbatch', [
    ...options.flatMap((option) => option ?? []),
    ...given.flatMap(([option, value]) => (value === undefined ? [] : `--${option}=${value}`)),
    `--array=0-${tasks - 1}${cap === undefined ? '' : `%${cap}`}`,
    `--job-name=${name}`,
    // The script opens its own log, since Slurm would read a % in the path as a pattern.
    '--output=/dev/null',
    // Slurm's own requeueing would escape the bound on retries.
    '--no-requeue',
    '--parsable',
    script,
  ]);
  return /^\d+/m.exec(output)?.[0] ?? output.trim();
}

/** The tasks of the array with this name, those that have lately ended among them. */
export async function queue(name: string): Promise<QueuedTask[]> {
  const options = ['--noheader', '--all', '--array', '--states=all', '--format=%F|%K|%T|%r'];
  const output = await execute('squeue', [...options, `--name=${name}`]);
  return [...output.matchAll(/^(\d+)\|([^|\n]*)\|(\w+)\|(.*)$/gm)].map(([, job, index, state, reason]) => ({
    job,
    index: Number(index),
    state,
    reason,
    ended: ENDED_STATES.test(state),
  }));
}

export async function cancel(name: string): Promise<void> {
  await execute('scancel', [`--name=${name}`]);
}
