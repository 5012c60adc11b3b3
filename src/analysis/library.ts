/** The library's functions on frames of results. */
import type { DataFrame } from 'danfojs';
import { InputError } from '../support/errors.js';
import { frameOf, frameOfSheet, isFrame, rowsOf, tableOf } from './frame.js';
import { averagePoints, type MeanKind, meanAtPoint } from './means.js';
import { normalizeTable } from './normalize.js';
import { type Objectives, paretoFront } from './pareto.js';
import { readHistogram } from './read-histogram.js';
import { readSheet } from './read-results.js';
import { measured, metricsIn, type Point, type Row, requireColumn, selectRuns, type Where } from './table.js';

/** A results folder, or a CSV file, as a Danfo frame: the CSV's columns, and then the workload's `category`. */
export async function loadResults(path: string): Promise<DataFrame> {
  return frameOfSheet(readSheet(path));
}

/** One histogram of a results folder, with `bin` as a further axis: `count`, `share` and `cumulative_share`. */
export async function loadHistogram(folder: string, name: string): Promise<DataFrame> {
  return frameOf(readHistogram(folder, name));
}

/** One metric's mean over the workloads at the one point that `where` selects. Throws if a workload failed there. */
export function meanOf(frame: DataFrame, metric: string, where: Where = {}, mean?: MeanKind): number {
  return meanAtPoint(selectRuns(tableOf(frame, [metric, ...Object.keys(where)]), where), metric, mean);
}

export interface AverageOptions {
  /** Default: every metric that has such a mean. */
  metrics?: string[];
  where?: Where;
  /** Default: the mean that suits each metric. */
  mean?: MeanKind;
}

/** One row a point, with means over the workloads. A point where one failed has status `failed` and no means. */
export function average(frame: DataFrame, { metrics, where, mean }: AverageOptions = {}): DataFrame {
  const table = selectRuns(tableOf(frame, metrics && [...metrics, ...Object.keys(where ?? {})]), where);
  const takesZero = mean ? mean === 'arithmetic' : !table.normalized;
  const hasMean = (metric: string): boolean => takesZero || table.rows.every((row) => (measured(row, metric) ?? 1) > 0);
  return frameOf(averagePoints(table, metrics ?? metricsIn(table).filter(hasMean), mean));
}

/** Divides every metric by its value for the same workload on the baseline: by default, the sweep's own. */
export function normalize(frame: DataFrame, baseline?: Point): DataFrame {
  const table = tableOf(frame);
  return frameOf(normalizeTable(table, metricsIn(table), baseline));
}

/** Adds computed columns. A cell is empty if its run failed, or its formula read an empty cell. */
export function withColumns(
  frame: DataFrame,
  formulas: Record<string, (row: Readonly<Record<string, number>>) => number>,
): DataFrame {
  const table = tableOf(frame);
  const compute = (row: Row, formula: (row: Record<string, number>) => number): number | null => {
    if (row.status === 'failed') return null;
    const read = (_: object, column: string): unknown => {
      requireColumn(table, column);
      return row[column] ?? Number.NaN;
    };
    const value = formula(new Proxy({}, { get: read }));
    return Number.isFinite(value) ? value : null;
  };
  const rows = table.rows.map((row) => ({
    ...row,
    ...Object.fromEntries(Object.entries(formulas).map(([name, formula]) => [name, compute(row, formula)])),
  }));
  return frameOf({ ...table, columns: [...new Set([...table.columns, ...Object.keys(formulas)])], rows });
}

/** The rows that no other beats on every objective. To compare designs and not runs, pass `average(frame)`. */
export function pareto(frame: DataFrame, objectives: Objectives): DataFrame;
export function pareto<R extends object>(rows: readonly R[], objectives: Objectives): R[];
export function pareto(data: DataFrame | readonly object[], objectives: Objectives): DataFrame | object[] {
  const rows = Array.isArray(data) ? (data as Row[]) : rowsOf(data as DataFrame);
  const columns = isFrame(data) ? data.columns : [...new Set(rows.flatMap(Object.keys))];
  for (const column of rows.length > 0 ? Object.keys(objectives ?? {}) : []) {
    requireColumn({ columns }, column);
    if (rows.some((row) => typeof row[column] === 'string'))
      throw new InputError(`"${column}" is not a column of numbers`);
  }
  const front = paretoFront(rows, objectives);
  return isFrame(data) ? frameOf({ columns, rows: front }) : front;
}
