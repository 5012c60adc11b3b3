/** How columns and numbers are written in figures and tables. */

import { shareText } from '../arithmetic/number-text.js';
import { METRICS, PARAMETERS } from '../machine/schema.js';
import type { Row, Table, Value } from './table.js';

export { countText, numberText, shareText } from '../arithmetic/number-text.js';

/** The metrics that summaries show, where the results have them. */
export const HEADLINE_METRICS = ['ipc', 'clock_ghz', 'bips', 'energy_per_instruction_pj', 'area_mm2'];

export function isTextMetric(column: string): boolean {
  return METRICS.get(column)?.text === true;
}

/** `Energy per instruction` */
export function nameOf(column: string): string {
  return METRICS.get(column)?.label ?? column;
}

/** A name in the middle of a sentence: `energy per instruction`, but `IPC`. */
export function inSentence(name: string): string {
  return name.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
}

export function unitOf(column: string): string {
  const parameter = PARAMETERS.get(column);
  return METRICS.get(column)?.unit ?? (parameter && 'unit' in parameter ? parameter.unit : '');
}

/** `Energy per instruction (pJ)`. A unit that only repeats the name is left out. */
export function titleOf(column: string): string {
  const [name, unit] = [nameOf(column), unitOf(column)];
  return unit === '' || name.toLowerCase().split(/[._ ]/).at(-1) === unit.toLowerCase() ? name : `${name} (${unit})`;
}

/** The value of an axis: a size in bytes as `32K`. */
export function valueText(column: string, value: Value | null): string {
  if (typeof value === 'number' && value > 0 && PARAMETERS.get(column)?.type === 'bytes') {
    if (value % 2 ** 20 === 0) return `${value / 2 ** 20}M`;
    if (value % 2 ** 10 === 0) return `${value / 2 ** 10}K`;
  }
  return String(value ?? 'none');
}

/** `ideal, core.width=8`: a label speaks for itself, a number does not. */
export function pointText(row: Row, columns: readonly string[]): string {
  const part = (column: string): string =>
    `${typeof row[column] === 'string' ? '' : `${column}=`}${valueText(column, row[column])}`;
  return columns.map(part).join(', ');
}

/** Empty for a finished sweep that has all its rows. */
export function partialNote({ sweep }: Pick<Table, 'sweep'>): string {
  const { present = 0, planned = 0 } = sweep?.runs ?? {};
  if (present < planned) return `Partial results: ${shareText(present, planned, 'run')}.`;
  return sweep?.unfinished ? 'Partial results: the sweep has not finished.' : '';
}

/** The numbers of one column. The largest gets four significant digits, or up to six to give the smallest two. */
export function columnText(values: readonly (number | null)[], absent: string): string[] {
  const exponents = values.flatMap((value) => (value ? Math.floor(Math.log10(Math.abs(value))) : []));
  const largest = exponents.reduce((most, exponent) => Math.max(most, exponent), exponents[0] ?? 3);
  const smallest = exponents.reduce((least, exponent) => Math.min(least, exponent), largest);
  const decimals = Math.min(8, Math.max(0, 3 - largest, Math.min(5 - largest, 1 - smallest)));
  return values.map((value) => value?.toFixed(decimals) ?? absent);
}
