/** What a run reports: the columns after the workload and the axes. */
import type { Machine } from '../machine/machine.js';
import { metricsOf } from '../machine/metrics.js';
import { roundForCsv } from '../support/cells.js';
import type { Outcome } from './simulation/simulate.js';
import type { Target } from './simulation/target.js';

export interface Row {
  readonly status: 'ok' | 'failed';
  /** Empty when the status is `ok`. */
  readonly error: string;
  /** Null unless the program ended. */
  readonly exit_code: number | null;
  readonly [metric: string]: number | string | null;
}

/** A program that exits non-zero has probably not done its work. Its row keeps its numbers, but counts as failed. */
export function rowOf(machine: Machine, { measurement, exitCode, lastMessage }: Outcome): Row {
  const metrics = Object.entries<number | string>(metricsOf(machine, measurement)).map(([name, value]) => [
    name,
    typeof value === 'number' ? roundForCsv(value) : value,
  ]);
  const error = exitCode ? `the program exited with code ${exitCode}${lastMessage}` : '';
  return { status: error ? 'failed' : 'ok', error, ...Object.fromEntries(metrics), exit_code: exitCode };
}

/** A row has one line, whatever its cause has. */
export function failedRow(cause: string): Row {
  return { status: 'failed', error: cause.trim().replace(/\s*\n\s*/g, ' | '), exit_code: null };
}

/** What the user should hear about a run that did not fail. */
export function remarksOn({ region, parameters }: Target, { measurement, exitCode, warnings }: Outcome): string[] {
  const wanted = 'simpoints' in region ? null : region.measure;
  const instructions = measurement.counters[parameters ? 'native_instructions' : 'instructions'];
  if (exitCode === null || wanted === null || instructions >= wanted) return [...warnings];
  const [got, asked] = [instructions, wanted].map((count) => count.toLocaleString('en'));
  return [...warnings, `the program ended after ${got} of the ${asked} instructions to be measured`];
}
