/** Results as plain rows. All arithmetic happens here, in doubles; Danfo frames are only the way in and out. */

import type { Bound } from '../arithmetic/bounds.js';
import type { Goal } from '../arithmetic/front.js';
import { InputError } from '../support/errors.js';
import { suggestion } from '../support/suggestions.js';

export type Value = string | number | boolean;
/** Null is an empty cell: the run failed, or the metric does not apply to that machine. */
export type Row = Readonly<Record<string, Value | null>>;
/** A value for each of some axes. */
export type Point = Readonly<Record<string, Value>>;
/** For each of some columns, the value or values to keep. */
export type Where = Readonly<Record<string, Value | readonly Value[]>>;

export interface Table {
  readonly columns: readonly string[];
  /** The grid's axes. With `workload`, they identify a row. */
  readonly axes: readonly string[];
  readonly rows: readonly Row[];
  readonly baseline?: Point;
  /** True if the metrics are ratios to the baseline. */
  readonly normalized?: boolean;
  readonly sweep?: SweepFacts;
}

/** What the manifest knows, and rows that are incomplete or out of order do not show. */
export interface SweepFacts {
  /** Each a `workload` and its `category`. */
  readonly workloads: readonly Row[];
  /** For `workload` and each axis, its values in the order of the sweep file. */
  readonly values: ReadonlyMap<string, readonly Value[]>;
  /** The runs that the sweep has, and those of them that have a row. */
  readonly runs: { readonly planned: number; readonly present: number };
  /** True until the sweep has ended. A search plans as it goes, so it may have every planned run and still not be done. */
  readonly unfinished: boolean;
  /** True if the points are a sample of the grid, or what a search tried. */
  readonly scattered: boolean;
  readonly search?: { readonly objectives: Readonly<Record<string, Goal>>; readonly constraints: readonly Bound[] };
}

export const NOT_METRICS = ['workload', 'category', 'status', 'error', 'exit_code'];

/** A results table has its axes before `status`. */
export function axesOf(columns: readonly string[]): string[] {
  if (!columns.includes('status')) {
    throw new InputError('these are not results: keep the columns from "workload" to "status", which identify a run');
  }
  return columns.slice(0, columns.indexOf('status')).filter((column) => !NOT_METRICS.includes(column));
}

/** The columns of measured numbers. */
export function metricsIn({ columns, axes, rows }: Table): string[] {
  const measured = columns.filter((column) => !axes.includes(column) && !NOT_METRICS.includes(column));
  return measured.filter((column) => rows.every((row) => row[column] === null || typeof row[column] === 'number'));
}

export function requireColumn(table: Pick<Table, 'columns'>, column: string): void {
  if (table.columns.includes(column)) return;
  throw new InputError(`the results have no column "${column}"${suggestion(column, table.columns)}`);
}

export function requireMetric(table: Table, column: string): void {
  requireColumn(table, column);
  if (table.rows.some((row) => row[column] !== null && typeof row[column] !== 'number')) {
    throw new InputError(`"${column}" is not a column of numbers`);
  }
}

/** Null for a failed run even if it left figures behind, since they are not those of the intended program. */
export function measured(row: Row, metric: string): number | null {
  const value = row[metric];
  return row.status !== 'failed' && typeof value === 'number' && Number.isFinite(value) ? value : null;
}

/** A column's values, in the order in which they first appear. */
export function distinct(rows: readonly Row[], column: string): (Value | null)[] {
  return [...new Set(rows.map((row) => row[column]))];
}

export function keyOf(row: Row, columns: readonly string[]): string {
  return JSON.stringify(columns.map((column) => row[column]));
}

/** The rows that agree on `columns`, in the order in which each group first appears. */
export function groupBy<R extends Row>(rows: readonly R[], columns: readonly string[]): R[][] {
  if (columns.length === 0) return rows.length > 0 ? [[...rows]] : [];
  // Numbering the groups a column at a time is several times quicker than making a text key for each row.
  const numbers = new Int32Array(rows.length);
  for (const column of columns) {
    const codes = new Map<Value | null, number>();
    const finer = new Map<number, number>();
    for (let index = 0; index < rows.length; index++) {
      const code = numberFor(codes, rows[index][column] ?? null);
      numbers[index] = numberFor(finer, code * rows.length + numbers[index]);
    }
  }
  const groups: R[][] = [];
  for (let index = 0; index < rows.length; index++) {
    if (numbers[index] === groups.length) groups.push([rows[index]]);
    else groups[numbers[index]].push(rows[index]);
  }
  return groups;
}

function numberFor<Key>(numbers: Map<Key, number>, key: Key): number {
  return numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
}

/** Sorts by `columns` in the order of the sweep file, which a sample or a spreadsheet's sorting does not keep. */
export function inSweepOrder<R extends Row>(rows: readonly R[], columns: readonly string[], sweep?: SweepFacts): R[] {
  const ranks = columns.map(
    (column) => new Map<unknown, number>(sweep?.values.get(column)?.map((value, rank) => [value, rank])),
  );
  const rankOf = (row: R, index: number): number => ranks[index].get(row[columns[index]]) ?? ranks[index].size;
  return rows.toSorted((a, b) => columns.reduce((order, _, index) => order || rankOf(a, index) - rankOf(b, index), 0));
}

/** Keeps the matching rows. A value that no row has is an error, not an empty selection. */
export function select(table: Table, where: Where = {}): Table {
  let rows = table.rows;
  for (const [column, choice] of Object.entries(where)) {
    requireColumn(table, column);
    const wanted = [choice].flat().map(String);
    const present = distinct(table.rows, column).flatMap((value) => (value === null ? [] : [String(value)]));
    const absent = wanted.find((value) => !present.includes(value));
    if (absent !== undefined) throw new InputError(`no row has ${column} "${absent}"${suggestion(absent, present)}`);
    rows = rows.filter((row) => wanted.includes(String(row[column])));
  }
  if (rows.length === 0) throw new InputError('no row of the results is selected');
  return { ...table, rows };
}

/**
 * As `select`, for taking means. A workload that the table or its sweep has, but not at a selected point, gets a row
 * there with the status `missing`: otherwise a selection or an unfinished sweep could hide that a mean is short of it.
 */
export function selectRuns(table: Table, where: Where = {}): Table {
  const selected = select(table, where);
  if (!table.columns.includes('workload')) return selected;
  const isWanted = (row: Row): boolean =>
    ['workload', 'category'].every(
      (column) => !(column in where) || [where[column]].flat().map(String).includes(String(row[column])),
    );
  const known = groupBy([...(table.sweep?.workloads ?? []), ...table.rows], ['workload']);
  const workloads = known.map((rows) => rows[rows.length - 1]).filter(isWanted);
  const blank = Object.fromEntries(table.columns.map((column) => [column, null]));
  const missing = groupBy(selected.rows, table.axes).flatMap((group) => {
    if (workloads.length === 1) return [];
    const present = new Set(group.map((row) => row.workload));
    if (present.size === workloads.length) return [];
    const point = Object.fromEntries(table.axes.map((axis) => [axis, group[0][axis]]));
    const absent = workloads.filter((row) => !present.has(row.workload));
    return absent.map(({ workload, category }) => ({ ...blank, ...point, workload, category, status: 'missing' }));
  });
  return { ...selected, rows: [...selected.rows, ...missing], sweep: table.sweep && { ...table.sweep, workloads } };
}

/** `design=ideal, core.width=8` */
export function describePoint(row: Row, columns: readonly string[]): string {
  return columns.map((column) => `${column}=${row[column]}`).join(', ');
}
