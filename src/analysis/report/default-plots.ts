import type { PlotOptions } from '../figures/plot-options.js';
import { stackParts } from '../figures/stack.js';
import { distinct } from '../table.js';
import type { Results } from './results.js';

const MOST_CURVES = 16;
const MOST_BARS = 8;
const MOST_STACKS = 32;

/** The figures for a sweep that asks for none: those that stay readable at its size. */
export function defaultPlots({ sheet, runs: table, points: means }: Results): PlotOptions[] {
  const values = (axis: string): unknown[] => distinct(table.rows, axis);
  const axes = table.axes.filter((axis) => values(axis).length > 1);
  const points = means.rows.length;
  const [longest] = axes
    .filter((axis) => values(axis).every((value) => typeof value === 'number'))
    .sort((a, b) => values(b).length - values(a).length);

  const plots: PlotOptions[] = [];
  if (longest && !sheet.sweep?.scattered && points / values(longest).length <= MOST_CURVES) plots.push({ x: longest });
  if (points <= MOST_BARS) plots.push({ kind: 'bars' });
  for (const kind of ['cpi-stack', 'energy-stack'] as const) {
    if (points <= MOST_STACKS && stackParts(sheet, kind).length > 0) plots.push({ kind, x: axes[0] ?? 'workload' });
  }
  if (points > 1 && table.columns.includes('energy_per_instruction_pj')) plots.push({ kind: 'pareto' });
  return plots;
}
