/** Puts the columns of a results.csv back as a sweep wrote them, whatever was done to them in a spreadsheet. */
import { METRICS, PARAMETERS } from '../machine/schema.js';
import type { CsvSource } from '../support/csv.js';
import { InputError } from '../support/errors.js';
import { axesOf, NOT_METRICS } from './table.js';

/** `Clock GHz` is `clock_ghz`. A name that is not schedlab's or one of `axes`, or that could be two of them, stays. */
export function properNames(file: string, columns: readonly string[], axes: readonly string[]): string[] {
  const folded = (name: string): string => name.normalize().toLowerCase().replace(/\s+/g, '_');
  const known = [...new Set([...axes, ...NOT_METRICS, ...METRICS.keys(), ...PARAMETERS.keys()])];
  const names = columns.map((column) => {
    const alike = known.includes(column) ? [column] : known.filter((name) => folded(name) === folded(column));
    return alike.length === 1 && !columns.includes(alike[0]) ? alike[0] : column;
  });
  const absent = ['workload', 'status'].find((column) => !names.includes(column));
  if (absent) throw new InputError(`${file} is not a table of results: its first line has no column "${absent}"`);
  const repeated = names.find((name, index) => name !== '' && names.indexOf(name) < index);
  if (repeated !== undefined) throw new InputError(`${file} has two columns named "${repeated}"`);
  return names;
}

/** For a file without its manifest: what stands before `status` and is no metric, and any parameter. */
export function likelyAxes(columns: readonly string[]): string[] {
  const early = axesOf(columns).filter((column) => column !== '' && !METRICS.has(column));
  return columns.filter((column) => early.includes(column) || PARAMETERS.has(column));
}

/**
 * The workload, the axes and the status come first, since a frame knows its axes by their place. Columns without a name
 * are dropped, and those of `added` that the file lacks come last, empty.
 */
export function arranged(csv: CsvSource, axes: readonly string[], added: readonly string[]): CsvSource {
  const columns = [...new Set(['workload', ...axes, 'status', ...csv.columns, ...added])].filter(Boolean);
  const places = columns.map((column) => csv.columns.indexOf(column));
  function* rows(): Generator<string[]> {
    for (const row of csv.rows) yield places.map((place) => (place < 0 ? '' : row[place]));
  }
  return { ...csv, columns, rows: { [Symbol.iterator]: rows } };
}
