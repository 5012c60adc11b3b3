/** The headline metrics of each point, as text: for the terminal and for the top of the report. */
import { boundsText } from '../../arithmetic/bounds.js';
import type { TextColumn } from '../html.js';
import { columnText, countText, partialNote, pointText, shareText, valueText } from '../labels.js';
import { suitableMean } from '../means.js';
import { normalizeTable } from '../normalize.js';
import { frontAxes, goalFor, goalsText, isFeasible, type Objectives, paretoFront } from '../pareto.js';
import { inSweepOrder, measured, type Row, type Table } from '../table.js';
import type { Results } from './results.js';

const MOST_POINTS = 40;
const RUNNERS_UP = 10;
const MOST_LEADING_AXES = 4;
const SHORT_NAMES: Record<string, string> = {
  ipc: 'IPC',
  clock_ghz: 'GHz',
  bips: 'BIPS',
  energy_per_instruction_pj: 'pJ/instr',
  area_mm2: 'mm²',
};

const shortName = (metric: string): string => SHORT_NAMES[metric] ?? metric;

export interface Summary {
  readonly columns: TextColumn[];
  readonly notes: string[];
}

export function summarize(results: Results): Summary {
  const { columns, notes } = results.sheet.axes.length > 0 ? ofPoints(results) : ofWorkloads(results);
  return { columns, notes: [partialNote(results.sheet), meansNote(results), ...notes].filter(Boolean) };
}

function ofWorkloads({ runs, points: { rows: means }, headline, manifest }: Results): Summary {
  const rows = [...runs.rows, ...(manifest.workloads.length > 1 ? [{ ...means[0], workload: '(mean)' }] : [])];
  const remarks = rows.map((row, index) =>
    index < runs.rows.length ? row.status === 'failed' && 'failed' : row.error,
  );
  const metrics = headline.map((metric) => metricColumn(rows, metric));
  return { columns: [labelColumn(rows, 'workload'), ...metrics, ...remarkColumn(remarks)], notes: [] };
}

function ofPoints({ points, headline }: Results): Summary {
  const constraints = points.sweep?.search?.constraints ?? [];
  const objectives = objectivesOf(points);
  const feasible = points.rows.filter((row) => isFeasible(row, constraints));
  const front = new Set(objectives && points.rows.length > 1 ? paretoFront(feasible, objectives) : []);
  const leading = Object.keys(points.sweep?.search?.objectives ?? {})[0] ?? 'ipc';
  const isListedWhole = points.rows.length <= MOST_POINTS;
  const rows = isListedWhole
    ? inSweepOrder(points.rows, points.axes, points.sweep)
    : mostTelling(points, front, leading);

  const columns: TextColumn[] = [];
  const notes: string[] = [];
  for (const metric of headline) {
    columns.push(metricColumn(rows, metric));
    if (metric !== 'ipc' || !hasBaseline(points)) continue;
    columns.push({ heading: 'vs base', numeric: true, cells: changesOf(rows, points) });
    const { baseline = {} } = points;
    notes.push(`vs base: the change in that IPC from ${pointText(baseline, Object.keys(baseline))}.`);
  }
  const remark = (row: Row): string => {
    if (row.status === 'failed') return String(row.error);
    return front.has(row) ? '*' : isFeasible(row, constraints) ? '' : 'outside the constraints';
  };
  const labels = points.axes.map((axis) => labelColumn(rows, axis));
  const remarks = remarkColumn(rows.map(remark));

  if (objectives && front.size > 0) notes.push(frontNote(objectives));
  if (constraints.length > 0)
    notes.push(`${shareText(feasible.length, points.rows.length, 'point')} keep to ${boundsText(constraints)}.`);
  if (rows.length < points.rows.length) {
    const best = `the best in ${shortName(leading)}`;
    const which =
      front.size > rows.length
        ? `a spread of the ${countText(front.size, 'point')} on the front`
        : front.size > 0
          ? `the front, then ${best}`
          : best;
    notes.push(`${shareText(rows.length, points.rows.length, 'point')} are shown: ${which}.`);
  }
  const failed = points.rows.filter((row) => row.status === 'failed').length;
  if (failed > 0) notes.push(`No means at ${countText(failed, 'point')}, where a workload failed or is missing.`);
  // Many axes would push the results out of sight.
  const ordered = labels.length > MOST_LEADING_AXES ? [columns, remarks, labels] : [labels, columns, remarks];
  return { columns: ordered.flat(), notes };
}

/** A search's own, or else speed and energy where the results have them. */
function objectivesOf(points: Table): Objectives | undefined {
  const usual = Object.fromEntries(frontAxes(points).map((metric) => [metric, goalFor(metric, points)]));
  const objectives = points.sweep?.search?.objectives ?? usual;
  return Object.keys(objectives).every((metric) => points.columns.includes(metric)) ? objectives : undefined;
}

function frontNote(objectives: Objectives): string {
  return `* ${Object.keys(objectives).length > 1 ? 'On the Pareto front' : 'The best'}, for ${goalsText(objectives, shortName)}.`;
}

function labelColumn(rows: readonly Row[], column: string): TextColumn {
  const cells = rows.map((row) => valueText(column, row[column]));
  return { heading: column, numeric: typeof rows[0][column] === 'number', cells };
}

function metricColumn(rows: readonly Row[], metric: string): TextColumn {
  const values = rows.map((row) => measured(row, metric));
  return { heading: shortName(metric), numeric: true, cells: columnText(values, '-') };
}

function remarkColumn(remarks: readonly unknown[]): TextColumn[] {
  return remarks.some(Boolean) ? [{ heading: '', cells: remarks.map((remark) => String(remark || '')) }] : [];
}

function isBaseline(row: Row, { baseline = {} }: Table): boolean {
  return Object.keys(baseline).every((axis) => row[axis] === baseline[axis]);
}

/** False too if the baseline's rows are not in the CSV. */
function hasBaseline(table: Table): boolean {
  return Object.keys(table.baseline ?? {}).length > 0 && table.rows.some((row) => isBaseline(row, table));
}

function changesOf(rows: readonly Row[], points: Table): string[] {
  const bases = points.rows.filter((row) => isBaseline(row, points));
  const ratios = normalizeTable({ ...points, rows: [...rows, ...bases] }, ['ipc']).rows.slice(0, rows.length);
  return ratios.map((row) => changeText(measured(row, 'ipc')));
}

/** A front that is too long is sampled evenly, so that both of its ends show. */
function mostTelling(points: Table, front: ReadonlySet<Row>, metric: string): readonly Row[] {
  const constraints = points.sweep?.search?.constraints ?? [];
  const sign = goalFor(metric, points) === 'max' ? -1 : 1;
  const tier = (row: Row): number =>
    front.has(row) ? 0 : row.status === 'failed' ? 3 : isFeasible(row, constraints) ? 1 : 2;
  const ranked = points.rows
    .map((row) => ({ row, tier: tier(row), cost: sign * (measured(row, metric) ?? 0) }))
    .sort((a, b) => a.tier - b.tier || a.cost - b.cost);
  const stride = Math.max(1, (front.size - 1) / (MOST_POINTS - 1));
  const length = Math.min(MOST_POINTS, front.size + RUNNERS_UP);
  return Array.from({ length }, (_, index) => ranked[Math.round(index * stride)].row);
}

function meansNote({ manifest: { workloads }, sheet, headline }: Results): string {
  if (workloads.length === 1) return sheet.axes.length > 0 ? `Workload: ${workloads[0].name}.` : '';
  const kinds = (['harmonic', 'geometric'] as const).flatMap((kind) => {
    const names = headline.filter((metric) => suitableMean(metric) === kind).map(shortName);
    return names.length > 0 ? `${kind} for ${names.join(' and ')}` : [];
  });
  if (headline.some((metric) => suitableMean(metric) === 'arithmetic')) kinds.push('arithmetic for the rest');
  return `Means over ${countText(workloads.length, 'workload')}: ${kinds.join(', ')}.`;
}

function changeText(ratio: number | null): string {
  if (ratio === null) return '-';
  return `${ratio >= 1 ? '+' : ''}${(100 * (ratio - 1)).toFixed(1)}%`;
}

/** Columns padded to line up. Control characters in a label would otherwise reach the terminal. */
export function alignedText({ columns, notes }: Summary): string {
  const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');
  const padded = columns.map(({ heading, numeric, cells }) => {
    const texts = [heading, ...cells].map(printable);
    const width = texts.reduce((most, text) => Math.max(most, text.length), 0);
    return texts.map((text) => (numeric ? text.padStart(width) : text.padEnd(width)));
  });
  const lines = padded[0].map((_, line) =>
    padded
      .map((column) => column[line])
      .join('  ')
      .trimEnd(),
  );
  return [...lines, ...(notes.length > 0 ? ['', ...notes.map(printable)] : [])].join('\n');
}
