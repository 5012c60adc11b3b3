/** What every kind of plot starts from: the rows normalised, selected and averaged, and words that say so. */
import { InputError } from '../../support/errors.js';
import { suggestion } from '../../support/suggestions.js';
import { countText, inSentence, nameOf, numberText, partialNote, pointText, titleOf, valueText } from '../labels.js';
import { averagePoints, type MeanKind, suitableMean } from '../means.js';
import { normalizeTable } from '../normalize.js';
import {
  describePoint,
  distinct,
  groupBy,
  inSweepOrder,
  keyOf,
  measured,
  type Row,
  requireMetric,
  selectRuns,
  type Table,
} from '../table.js';
import type { PlotOptions } from './plot-options.js';
import { type PlotlyObject, plain } from './style.js';

/** The `workload` of the rows that hold the mean, in a plot that has workloads along its x axis. */
export const MEAN = '\0mean';

export interface PlotData {
  /** One for each mark on the figure. */
  readonly rows: Row[];
  /** The columns that tell series apart: `by`, and then every other axis that still has several values. */
  readonly series: string[];
  readonly notes: string[];
  /** A row for each combination of these columns, in the order of the sweep. */
  firsts(columns: readonly string[]): Row[];
  /** A column's name with its unit, or with what it is relative to. */
  title(column: string): string;
  name(column: string): string;
  /** A row's place on an axis. */
  tick(row: Row, column: string): string;
  hover(row: Row, metrics: readonly string[]): string;
}

/** `placed` are the axes that the plot lays out itself. No axis is ever averaged over; only workloads are. */
export function plotData(whole: Table, options: PlotOptions, metrics: string[], placed: string[]): PlotData {
  const by = [options.by ?? []].flat();
  const dimensions = [...whole.axes, ...['workload', 'category'].filter((name) => whole.columns.includes(name))];
  const stranger = [...placed, ...by].find((column) => !dimensions.includes(column));
  if (stranger) throw new InputError(`"${stranger}" is no axis of these results${suggestion(stranger, dimensions)}`);
  for (const metric of metrics) requireMetric(whole, metric);

  const scaled = options.normalize ? normalizeTable(whole, metrics, options.baseline) : whole;
  const table = selectRuns(scaled, options.where);
  const open = table.axes.filter((axis) => distinct(table.rows, axis).length > 1);
  const series = [...by, ...open.filter((axis) => !placed.includes(axis) && !by.includes(axis))];
  const shown = [...placed, ...series];
  const kind = options.mean ?? (table.normalized ? 'geometric' : undefined);
  const kinds = metrics.map((metric) => kind ?? suitableMean(metric));
  const over = [...new Set([...table.axes, ...shown])];
  const rows = [...averagePoints(table, metrics, kind, over).rows];

  const workloads = distinct(table.rows, 'workload');
  const addsMean = placed[0] === 'workload' && workloads.length > 1 && options.kind !== 'heatmap';
  if (addsMean) {
    const means = averagePoints(
      table,
      metrics,
      kind,
      over.filter((column) => column !== 'workload'),
    );
    rows.push(...means.rows.map((row) => ({ ...row, workload: MEAN })));
  }

  const name = (column: string): string => options.labels?.[column] ?? nameOf(column);
  const tick = (row: Row, column: string): string =>
    row[column] === MEAN ? `${kinds[0]} mean` : valueText(column, row[column]);
  const title = (column: string): string => {
    if (options.labels?.[column]) return options.labels[column];
    if (!table.normalized || !metrics.includes(column)) return titleOf(column);
    return `${nameOf(column)} relative to ${pointText(scaled.baseline ?? {}, Object.keys(scaled.baseline ?? {}))}`;
  };
  const hover = (row: Row, values: readonly string[]): string => {
    const lines = over.map((column) => `${column}: ${tick(row, column)}`);
    for (const metric of values) {
      const value = measured(row, metric);
      lines.push(`${title(metric)}: ${value === null ? 'none' : numberText(value)}`);
    }
    return lines.map(plain).join('<br>');
  };
  const notes = [
    shown.includes('workload') ? '' : meanNote(workloads, metrics.map(name), kinds, shown.includes('category')),
    selectionNote(options, shown),
    gapNote(rows, metrics),
    partialNote(whole),
  ];
  const firsts = (columns: readonly string[]): Row[] =>
    inSweepOrder(
      groupBy(rows, columns).map(([row]) => row),
      columns,
      whole.sweep,
    );
  return { rows, series, notes: notes.filter(Boolean), firsts, title, name, tick, hover };
}

function meanNote(workloads: unknown[], names: string[], kinds: MeanKind[], byCategory: boolean): string {
  if (workloads.length === 1) return workloads[0] === undefined ? '' : `Workload: ${workloads[0]}.`;
  const means =
    new Set(kinds).size === 1
      ? [`${kinds[0]} mean`]
      : kinds.map((kind, i) => `${kind} mean of ${inSentence(names[i])}`);
  const note = `${means.join(' and ')} over ${byCategory ? "each category's workloads" : countText(workloads.length, 'workload')}.`;
  return note[0].toUpperCase() + note.slice(1);
}

function selectionNote({ where = {} }: PlotOptions, shown: string[]): string {
  const hidden = Object.keys(where).filter((column) => !shown.includes(column) && column !== 'workload');
  const values = Object.fromEntries(hidden.map((column) => [column, [where[column]].flat().join('/')]));
  return hidden.length > 0 ? `At ${describePoint(values, hidden)}.` : '';
}

function gapNote(rows: Row[], metrics: string[]): string {
  const failed = rows.filter((row) => row.status === 'failed');
  const causes = [...new Set(failed.flatMap((row) => String(row.error).split(', ')))];
  const empty = rows.filter((row) => row.status !== 'failed' && metrics.some((metric) => row[metric] === null));
  const notes = [
    failed.length > 0 &&
      `${countText(failed.length, 'value')} not drawn: ${causes.slice(0, 3).join(', ')}${causes.length > 3 ? ', ...' : ''}.`,
    empty.length > 0 && `${countText(empty.length, 'value')} not drawn: the metric is empty there.`,
  ];
  return notes.filter(Boolean).join(' ');
}

export interface Series {
  readonly name: string;
  readonly rows: Row[];
  /** Which value of the first column: its colour. */
  readonly index: number;
  /** Which combination of the other columns, if there are any. */
  readonly variant?: number;
}

export function seriesOf(data: PlotData, columns: readonly string[] = data.series): Series[] {
  const [first, others] = [columns.slice(0, 1), columns.slice(1)];
  const [colors, variants] = [first, others].map(
    (part) => new Map(data.firsts(part).map((row, index) => [keyOf(row, part), index])),
  );
  const groups = new Map(groupBy(data.rows, columns).map((rows) => [rows[0], rows]));
  return data.firsts(columns).map((row) => ({
    name: plain(columns.map((column) => data.tick(row, column)).join(', ')),
    rows: groups.get(row) ?? [],
    index: colors.get(keyOf(row, first)) ?? 0,
    variant: others.length > 0 ? variants.get(keyOf(row, others)) : undefined,
  }));
}

/** Refuses at once what would take minutes to draw, and could not be read. */
export function limit(count: number, most: number, noun: string): void {
  if (count <= most) return;
  throw new InputError(`it would have ${countText(count, noun)}, and the limit is ${most}. Narrow it with "where"`);
}

export function legendOf(data: PlotData, columns: readonly string[] = data.series): PlotlyObject {
  return { title: { text: columns.map((column) => plain(data.name(column))).join(',<br>'), font: { size: 13 } } };
}

export function isLog({ log }: PlotOptions, axis: 'x' | 'y'): boolean {
  return log === axis || log === 'both';
}
