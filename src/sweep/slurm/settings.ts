/** The `slurm:` block of a sweep. */
import { z } from 'zod';
import { parseCount } from '../../input/scalars.js';
import { InputError } from '../../support/errors.js';
import { parseDuration, parseMemory, setting } from '../limits.js';

export interface SlurmSettings {
  readonly partition?: string;
  readonly account?: string;
  /** For one task, in seconds. */
  readonly time?: number;
  /** For one task, in megabytes. */
  readonly memory?: number;
  readonly max_running?: number;
  readonly max_tasks?: number;
  /** The work to aim for in one task, in seconds. */
  readonly chunk?: number;
  readonly retries?: number;
  readonly options?: readonly (string | undefined)[];
}

/** Submitting and following an array depends on these. */
const OWN_OPTIONS = 'array job-name comment output error chdir parsable requeue wrap wait test-only clusters'.split(
  ' ',
);
const OPTIONS_WITH_KEYS: Readonly<Record<string, string>> = {
  partition: 'partition',
  account: 'account',
  time: 'time',
  mem: 'memory',
};

function oneLine(text: string, what: string): string {
  if (text.trim() === '' || /\p{Cc}/u.test(text)) throw new InputError(`${what} must be one line of text`);
  return text.trim();
}

function sbatchOption(text: string): string {
  const [, name] = /^--([a-z][a-z-]*)(=.*)?$/.exec(oneLine(text, 'an option')) ?? [];
  if (name === undefined) throw new InputError(`write an option of sbatch as --name=value, not "${text}"`);
  if (Object.hasOwn(OPTIONS_WITH_KEYS, name))
    throw new InputError(`write --${name} as the key "${OPTIONS_WITH_KEYS[name]}" of "slurm"`);
  // sbatch also takes the start of an option's name.
  if (OWN_OPTIONS.some((own) => own.startsWith(name))) throw new InputError(`--${name} cannot be set for a sweep`);
  return text.trim();
}

export const slurmSchema = z.strictObject({
  partition: setting("Default: the cluster's.", (text) => oneLine(text, '"partition"')),
  account: setting('The account to charge.', (text) => oneLine(text, '"account"')),
  time: setting('The time limit of a task: 2h, or 2:00:00.', (text) => parseDuration(text, '"time"', 60)),
  memory: setting('The memory of a task: 2G.', (text) => parseMemory(text, '"memory"')),
  max_running: setting('At most this many tasks run at once.', (text) => parseCount(text, '"max_running"', 1)),
  max_tasks: setting('At most this many tasks are submitted at once.', (text) => parseCount(text, '"max_tasks"', 1)),
  chunk: setting('The work to aim for in a task. Default: 5min.', (text) => parseDuration(text, '"chunk"', 60)),
  retries: setting('How often a lost run is submitted again. Default: 3.', (text) => parseCount(text, '"retries"')),
  options: z.array(setting('As --name=value.', sbatchOption)).optional().describe('More options for sbatch.'),
}) satisfies z.ZodType<SlurmSettings>;
