import type { DataFrame } from 'danfojs';
import { InputError } from '../../support/errors.js';
import { plotSpecSchema } from '../../sweep/plot-spec.js';
import { sheetOf } from '../frame.js';
import { type Sheet, tableFrom } from '../sheet.js';
import { bars } from './bars.js';
import { curves } from './curves.js';
import { heatmap } from './heatmap.js';
import { paretoMetrics, paretoPlot } from './pareto-plot.js';
import type { PlotOptions } from './plot-options.js';
import { stack, stackParts } from './stack.js';
import { axis, type Figure, fillStyle, lineStyle, styledFigure } from './style.js';

const KINDS = { curves, bars, stack, 'cpi-stack': stack, 'energy-stack': stack, heatmap, pareto: paretoPlot };

/** A figure of results. It takes the keys of an entry under `plots:`. */
export function plot(frame: DataFrame, options: PlotOptions): Figure {
  return plotSheet(sheetOf(frame), options);
}

export function plotSheet(sheet: Sheet, options: PlotOptions): Figure {
  checkOptions(options);
  return KINDS[options.kind ?? 'curves'](tableFrom(sheet, metricsFor(sheet, options)), options);
}

function metricsFor(sheet: Sheet, { kind, x, y, value, parts, where = {} }: PlotOptions): string[] {
  const selected = Object.keys(where);
  if (kind === 'cpi-stack' || kind === 'energy-stack') return [...selected, ...stackParts(sheet, kind)];
  if (kind !== 'pareto') return [...selected, ...(parts ?? [(kind === 'heatmap' ? value : y) ?? 'ipc'])];
  return [...selected, ...paretoMetrics(sheet, { x, y })];
}

function checkOptions(options: PlotOptions): void {
  const { baseline, labels: _labels, published, ...spec } = options ?? {};
  const [issue] = plotSpecSchema.safeParse(spec).error?.issues ?? [];
  if (issue)
    throw new InputError(`cannot plot this: ${issue.path.map((key) => `${String(key)}: `).join('')}${issue.message}`);
  if (baseline && !options.normalize)
    throw new InputError('cannot plot this: "baseline" has no effect without "normalize"');
  if (published && options.kind === 'heatmap')
    throw new InputError('cannot plot this: a heatmap takes no published marks');
}

export interface CustomFigure {
  title: string;
  /** The titles of the axes, with their units. */
  x: string;
  y: string;
  log?: 'x' | 'y' | 'both';
  /** Plotly's own traces. */
  traces: Record<string, unknown>[];
}

/** Any other figure, in the same style as the plots. */
export function figure({ title, x, y, log, traces }: CustomFigure): Figure {
  const scale = (name: string): Record<string, string> => (log === name || log === 'both' ? { type: 'log' } : {});
  const styled = traces.map((trace, index) => ({
    ...(trace.type === 'bar'
      ? { marker: fillStyle(index) }
      : { type: 'scatter', cliponaxis: false, ...lineStyle(index) }),
    ...trace,
  }));
  return styledFigure({ title }, styled, { xaxis: axis(x, scale('x')), yaxis: axis(y, scale('y')) });
}
