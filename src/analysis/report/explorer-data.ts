/** What the report's explorer works from: a description of the columns, and every cell of the results. */
import { gzipSync } from 'node:zlib';
import { STACKS, stackParts } from '../figures/stack.js';
import { countText, nameOf, titleOf, valueText } from '../labels.js';
import { frontAxes, goalFor, isFeasible } from '../pareto.js';
import type { Cells } from '../sheet.js';
import { distinct, groupBy, inSweepOrder, NOT_METRICS, type Row } from '../table.js';
import { type Column, cellsId, type PageData, type Scope, type Stack } from './browser/page-data.js';
import type { Results } from './results.js';

export function explorerData(results: Results): Omit<PageData, 'figures'> {
  const { sheet, points } = results;
  const columns = sheet.columns.map((name, index) => columnOf(results, name, index));
  const has = (name: string): boolean => sheet.columns.includes(name);
  const [x, y] = frontAxes(sheet);
  const isTradeOff = points.rows.length > 1 && has(x) && has(y);
  const first = sheet.axes[0] ?? 'workload';
  const metric = has('ipc') ? 'ipc' : (columns.find(({ role }) => role === 'metric')?.name ?? 'status');
  const color = sheet.axes.find((axis) => typeof points.rows[0][axis] === 'string') ?? first;
  const constraints = sheet.sweep?.search?.constraints ?? [];
  return {
    columns,
    axes: sheet.axes,
    scopes: scopesOf(results),
    stacks: stacksOf(results),
    outside: points.rows.flatMap((row, point) => (row.status === 'ok' && !isFeasible(row, constraints) ? point : [])),
    start: isTradeOff ? { x, y, color } : { x: first, y: metric, color: '' },
  };
}

function columnOf({ sheet, runs, headline }: Results, name: string, index: number): Column {
  const numeric = sheet.cells.some((cells) => typeof cells[index] === 'number');
  const isLabel = name === 'workload' || sheet.axes.includes(name);
  const isMetric = !NOT_METRICS.includes(name) && (numeric || sheet.cells.every((cells) => cells[index] === null));
  const firsts = isLabel ? groupBy(runs.rows, [name]).map(([row]) => row) : undefined;
  return {
    name,
    title: titleOf(name),
    role: isLabel ? 'label' : isMetric ? 'metric' : 'remark',
    numeric,
    goal: goalFor(name, sheet),
    headline: headline.includes(name),
    values:
      firsts &&
      inSweepOrder(firsts, [name], sheet.sweep).map((row) => ({ value: row[name], text: valueText(name, row[name]) })),
  };
}

function scopesOf({ sheet: { axes, sweep } }: Results): Scope[] {
  const all = sweep?.workloads ?? [];
  const names = (rows: readonly Row[]): string[] => rows.map(({ workload }) => String(workload));
  const singles = names(all).map((name) => ({ name, workloads: [name] }));
  if (all.length === 1) return singles;
  const mean = (rows: readonly Row[], noun: string): Scope => ({
    name: `means over ${countText(rows.length, noun)}`,
    workloads: names(rows),
  });
  const categories = distinct(all, 'category').length > 1 ? groupBy(all, ['category']) : [];
  const means = [
    mean(all, 'workload'),
    ...categories
      .filter((rows) => rows.length > 1 && rows[0].category)
      .map((rows) => mean(rows, `${rows[0].category} workload`)),
  ];
  const everyRun = { name: 'every run' };
  return axes.length > 0 ? [...means, everyRun, ...singles] : [everyRun, ...means];
}

function stacksOf({ sheet }: Results): Stack[] {
  const stacks = (['cpi-stack', 'energy-stack'] as const).map((kind) => ({
    title: STACKS[kind].title,
    total: titleOf(STACKS[kind].total),
    parts: stackParts(sheet, kind).map((column) => ({ column, name: nameOf(column) })),
  }));
  return stacks.filter(({ parts }) => parts.length > 0);
}

/** An element for each column, made only when it is asked for: together they can be a hundred megabytes. */
export function* packedCells({ sheet, runs }: Results): Generator<string> {
  const pack = (id: string, cells: Cells): string =>
    `<script type="application/gzip" id="${id}">${gzipSync(JSON.stringify(cells), { level: 1 }).toString('base64')}</script>\n`;
  const numbers = new Map<Row, number>();
  for (const [point, rows] of groupBy(runs.rows, runs.axes).entries()) for (const row of rows) numbers.set(row, point);
  const points = runs.rows.map((row) => numbers.get(row) ?? null);
  yield pack(cellsId('point'), points);
  for (const index of sheet.columns.keys()) {
    const column = sheet.cells.map((cells) => cells[index]);
    yield pack(cellsId(index), column);
  }
}
