/** The `limits:` block of a sweep, and the times and sizes that it shares with `slurm:`. */
import { z } from 'zod';
import { parseNumber } from '../input/scalars.js';
import { InputError } from '../support/errors.js';
import type { Limits } from './tasks.js';

const UNITS: readonly (readonly [RegExp, number])[] = [
  [/^ms$/, 0.001],
  [/^(s|secs?|seconds?)$/, 1],
  [/^(m|mins?|minutes?)$/, 60],
  [/^(h|hrs?|hours?)$/, 3600],
  [/^(d|days?)$/, 86_400],
];
const TERM = /(\d+\.?\d*|\.\d+)\s*([a-z]+)\s*/g;
const MEGABYTE = 2 ** 20;
/** A worker that has simulated nothing yet needs about this much. */
const LEAST_MEGABYTES = 64;

/** In seconds: `90s`, `1h 30min`, or a clock time as sbatch reads it. A plain number counts `bare` seconds. */
export function parseDuration(typed: string, what: string, bare: number): number {
  const text = typed.trim().toLowerCase();
  const seconds = /^[\d_.]+$/.test(text) ? (parseNumber(text) ?? 0) * bare : (clockTime(text) ?? sumOfTerms(text));
  if (seconds > 0 && Number.isFinite(seconds)) return seconds;
  throw new InputError(`${what} must be a time above zero, such as 90s, 20min, 2h or 2:00:00, not "${typed}"`);
}

/** `m:s`, `h:m:s`, `d-h`, `d-h:m` or `d-h:m:s`. */
function clockTime(text: string): number | undefined {
  const [, days, clock] = /^(?:(\d+)-)?(\d+(?::\d+){0,2})$/.exec(text) ?? [];
  if (clock === undefined) return undefined;
  const parts = clock.split(':').map(Number);
  const [hours, minutes = 0, seconds = 0] = days === undefined && parts.length === 2 ? [0, ...parts] : parts;
  return ((Number(days ?? 0) * 24 + hours) * 60 + minutes) * 60 + seconds;
}

function sumOfTerms(text: string): number {
  if (text.replace(TERM, '') !== '') return Number.NaN;
  const scaleOf = (unit: string): number => UNITS.find(([names]) => names.test(unit))?.[1] ?? Number.NaN;
  return [...text.matchAll(TERM)].reduce((sum, [, amount, unit]) => sum + Number(amount) * scaleOf(unit), 0);
}

/** In megabytes of 2^20 bytes, which is also what a plain number counts, as it does for sbatch. */
export function parseMemory(typed: string, what: string): number {
  const text = typed.trim().replace(/(?<=[kmgt]i?)b$/i, '');
  const megabytes = Math.ceil((parseNumber(text, 1024) ?? Number.NaN) / (/[kmgti]$/i.test(text) ? MEGABYTE : 1));
  if (!Number.isSafeInteger(megabytes)) throw new InputError(`${what} must be a size such as 2G, not "${typed}"`);
  if (megabytes < LEAST_MEGABYTES) throw new InputError(`${what} must be at least ${LEAST_MEGABYTES}M, not ${typed}`);
  return megabytes;
}

/** An optional key whose text `parse` reads. */
export function setting<Value>(description: string, parse: (text: string) => Value) {
  return z
    .string()
    .meta({ type: ['string', 'number'] })
    .transform((typed, context) => {
      try {
        return parse(typed);
      } catch (error) {
        context.addIssue({ code: 'custom', message: (error as Error).message });
        return z.NEVER;
      }
    })
    .optional()
    .describe(description);
}

export const limitsSchema = z.strictObject({
  time: setting('A run that takes longer fails: 90s, 20min, 2h.', (text) => parseDuration(text, '"time"', 1)),
  memory: setting('A run whose worker grows larger fails: 500M, 2G.', (text) => parseMemory(text, '"memory"')),
}) satisfies z.ZodType<Limits>;
