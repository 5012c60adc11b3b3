/** Stacked bars: of any metrics, of the CPI's causes, or of the energy's components. */
import { InputError } from '../../support/errors.js';
import { nameOf, pointText, titleOf, unitOf } from '../labels.js';
import { normalizeTable } from '../normalize.js';
import { measured, type Row, requireMetric, type Table } from '../table.js';
import { type PlotData, plotData } from './plot-data.js';
import type { PlotOptions } from './plot-options.js';
import { publishedMarks } from './published-marks.js';
import { type Slots, slotsOf } from './slots.js';
import { axis, type Figure, fillStyle, HEIGHT, type PlotlyObject, plain, styledFigure, widthFor } from './style.js';
import { textWidth } from './text-width.js';

const TOTAL = '\0total';
const BAR_LABEL_SIZE = 11;

export const STACKS = {
  'cpi-stack': { title: 'Where the cycles go', total: 'cpi', part: /^cpi_/ },
  'energy-stack': {
    title: 'Where the energy goes',
    total: 'energy_per_instruction_pj',
    part: /^energy_(?!per_).+_pj$/,
  },
};

export function stackParts(table: Pick<Table, 'columns' | 'axes'>, kind: keyof typeof STACKS): string[] {
  return table.columns.filter((column) => STACKS[kind].part.test(column) && !table.axes.includes(column));
}

export function stack(whole: Table, options: PlotOptions): Figure {
  const kind = options.kind === 'cpi-stack' || options.kind === 'energy-stack' ? options.kind : undefined;
  const parts = kind ? stackParts(whole, kind) : (options.parts ?? []);
  if (parts.length === 0) throw new InputError(`the results have no columns for a plot of kind ${options.kind}`);
  if (whole.normalized) throw new InputError('ratios do not add up: stack the plain results, with "normalize: true"');
  const by = [options.by ?? []].flat();
  const x = options.x ?? [...whole.axes, 'workload'].find((column) => !by.includes(column)) ?? 'workload';
  // Only arithmetic means of the parts add up to the mean of the total.
  const settings = {
    ...options,
    by: by.filter((column) => column !== x),
    mean: 'arithmetic',
    normalize: false,
  } as const;
  const data = plotData(stackable(whole, parts, options), settings, parts, [x]);
  const slots = slotsOf(data, x, data.series);
  const drawn = parts.filter((part) => data.rows.some((row) => row[part]));
  const traces = drawn.map((part) => ({
    type: 'bar',
    name: plain(data.name(part)),
    showlegend: true,
    x: data.rows.map(slots.place),
    y: data.rows.map((row) => measured(row, part)),
    width: slots.barWidth * (data.series.length > 0 ? 0.9 : 0.8),
    hovertext: data.rows.map((row) => data.hover(row, [part])),
    hoverinfo: 'text',
    marker: fillStyle(parts.indexOf(part)),
  }));
  const published = publishedMarks(options.published, slots.placeMark);
  const title = options.title ?? (kind ? STACKS[kind].title : parts.map(data.name).join(', '));
  const width = widthFor(slots.count, 22);
  const labels = barLabels(data, slots, x, width);
  return styledFigure({ title, notes: data.notes }, [...traces, ...published.traces], {
    width,
    height: Math.max(HEIGHT - 60, 80 + 20 * drawn.length) + labels.height,
    barmode: 'stack',
    xaxis: labels.axis,
    yaxis: axis(totalTitle(whole, parts, options, kind && STACKS[kind].total)),
    legend: { traceorder: 'reversed' },
    shapes: published.shapes,
    annotations: labels.annotations,
  });
}

/** A part that does not apply to a machine is zero. Normalising divides every part by the baseline's total. */
function stackable(table: Table, parts: string[], { normalize, baseline }: PlotOptions): Table {
  for (const part of parts) requireMetric(table, part);
  const totalOf = (row: Row): number => parts.reduce((sum, part) => sum + (measured(row, part) ?? 0), 0);
  const rows = table.rows.map((row) => ({ ...row, [TOTAL]: totalOf(row) }));
  const totalled = { ...table, columns: [...table.columns, TOTAL], rows };
  const scaled = (row: Row): Row => {
    const scale = totalOf(row) === 0 ? 0 : Number(row[TOTAL]) / totalOf(row);
    const values = parts.map((part) => [part, row[TOTAL] === null ? null : (measured(row, part) ?? 0) * scale]);
    return { ...row, ...Object.fromEntries(values) };
  };
  return { ...table, rows: (normalize ? normalizeTable(totalled, [TOTAL], baseline) : totalled).rows.map(scaled) };
}

function totalTitle(table: Table, parts: string[], options: PlotOptions, total?: string): string {
  if (options.labels?.total) return options.labels.total;
  const baseline = options.baseline ?? table.baseline ?? {};
  if (options.normalize)
    return `${total ? nameOf(total) : 'Total'} relative to ${pointText(baseline, Object.keys(baseline))}`;
  return total ? titleOf(total) : unitOf(parts[0]) || 'Total';
}

/** Colours are taken by the parts, so each bar of a group is named under it, above the name of the group. */
function barLabels(
  data: PlotData,
  slots: Slots,
  x: string,
  width: number,
): { axis: PlotlyObject; annotations: PlotlyObject[]; height: number } {
  if (data.series.length === 0) return { axis: slots.axis, annotations: [], height: 0 };
  const texts = data.rows.map((row) => data.series.map((column) => data.tick(row, column)).join(', '));
  const longest = texts.reduce((most, text) => Math.max(most, textWidth(text, BAR_LABEL_SIZE)), 0);
  const upright = longest < (0.75 * (width - 300)) / slots.count;
  const height = Math.ceil(upright ? BAR_LABEL_SIZE + 4 : longest + 4);
  const annotations = data.rows.map((row, index) => ({
    text: plain(texts[index]),
    x: slots.place(row),
    y: 0,
    yref: 'paper',
    yanchor: 'top',
    textangle: upright ? 0 : -90,
    showarrow: false,
    font: { size: BAR_LABEL_SIZE },
  }));
  const names = `${data.series.map(data.title).join(', ')} within ${data.title(x)}`;
  // Invisible ticks as long as the labels make Plotly leave the room.
  return {
    axis: { ...slots.axis, title: axis(names).title, ticklen: height, tickcolor: 'rgba(0,0,0,0)' },
    annotations,
    height,
  };
}
