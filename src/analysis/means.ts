/** Means over workloads. A mean that would leave a workload out is not given. */

import { type MeanKind, meanOfNumbers, suitableMean } from '../arithmetic/mean.js';
import { InputError } from '../support/errors.js';
import { isTextMetric } from './labels.js';
import {
  describePoint,
  distinct,
  groupBy,
  measured,
  type Row,
  requireMetric,
  selectRuns,
  type Table,
} from './table.js';

export { type MeanKind, suitableMean };

/** The mean for rates such as IPC. Throws if a value is missing or not above zero. */
export function harmonicMean(values: readonly number[]): number {
  return checkedMean('harmonic', values);
}

/** The mean for ratios such as speed-ups. Throws if a value is missing or not above zero. */
export function geometricMean(values: readonly number[]): number {
  return checkedMean('geometric', values);
}

function checkedMean(kind: MeanKind, values: readonly number[]): number {
  if (!Array.isArray(values)) throw new InputError(`a ${kind} mean takes an array, such as frame.column('ipc').values`);
  if (values.length === 0) throw new InputError(`a ${kind} mean needs at least one value`);
  const bad = values.findIndex((value) => !Number.isFinite(value) || value <= 0);
  if (bad >= 0) throw new InputError(`a ${kind} mean needs numbers above zero, but value ${bad + 1} is ${values[bad]}`);
  return meanOfNumbers(kind, values);
}

/**
 * One row for each combination of `over` (by default, each point), with each metric's mean over the workloads.
 * Where a workload failed or has no row, the status is `failed`, `error` says why, and the means are null.
 * A text metric is kept where the workloads agree on it.
 */
export function averagePoints(
  table: Table,
  metrics: readonly string[],
  kind: MeanKind | undefined = table.normalized ? 'geometric' : undefined,
  over: readonly string[] = table.axes,
): Table {
  for (const metric of metrics) requireMetric(table, metric);
  const texts = table.columns.filter(isTextMetric);
  const columns = [...over, 'status', 'error', ...metrics, ...texts];
  const blank: Record<string, Row[string]> = Object.fromEntries(columns.map((column) => [column, null]));
  const rows = groupBy(selectRuns(table).rows, over).map((group): Row => {
    const [first, error, row] = [group[0], shortfall(group), { ...blank }];
    for (const column of over) row[column] = first[column];
    row.status = error ? 'failed' : 'ok';
    row.error = error;
    for (const metric of error ? [] : metrics) row[metric] = meanOfGroup(group, metric, kind ?? suitableMean(metric));
    for (const column of texts) if (group.every((run) => run[column] === first[column])) row[column] = first[column];
    return row;
  });
  return { ...table, columns, axes: over, rows };
}

function shortfall(group: readonly Row[]): string {
  if (group.length > 1 && distinct(group, 'workload').length < group.length) {
    throw new InputError('a workload has several rows at one point: keep the column of every axis, before "status"');
  }
  const lost = group.filter(({ status }) => status === 'failed' || status === 'missing');
  return lost
    .map(({ workload, status }) => `${workload ?? 'a run'} ${status === 'failed' ? 'failed' : 'is missing'}`)
    .join(', ');
}

function meanOfGroup(group: readonly Row[], metric: string, kind: MeanKind): number | null {
  const values = group.map((row) => measured(row, metric));
  if (!values.every((value) => value !== null)) return null;
  const bad = kind === 'arithmetic' || group.length === 1 ? -1 : values.findIndex((value) => value <= 0);
  if (bad < 0) return meanOfNumbers(kind, values);
  throw new InputError(
    `a ${kind} mean needs numbers above zero, but ${metric} is ${values[bad]} for ${group[bad].workload}. Ask for the arithmetic mean`,
  );
}

/** The mean over the workloads of a table that holds one point. Throws if there is none to give. */
export function meanAtPoint(table: Table, metric: string, kind?: MeanKind): number {
  const open = table.axes.filter((axis) => distinct(table.rows, axis).length > 1);
  if (open.length > 0)
    throw new InputError(`a mean of ${metric} needs one point: give a value for ${open.join(' and ')}`);
  const [row] = averagePoints(table, [metric], kind).rows;
  const mean = measured(row, metric);
  if (mean !== null) return mean;
  const place = table.axes.length > 0 ? ` at ${describePoint(row, table.axes)}` : '';
  throw new InputError(`${metric} has no mean${place}: ${row.error || 'it is empty for some workload'}`);
}
