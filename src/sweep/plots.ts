/** Checks the entries under `plots:` against the grid, so that a slip shows before the sweep and not after it. */

import type { ParameterValue } from '../core/declarations.js';
import { type Entry, fieldsOf, itemsOf, refuse, textOf } from '../input/entry.js';
import { entryAt, validate } from '../input/validate.js';
import { METRICS } from '../machine/schema.js';
import { suggestion } from '../support/suggestions.js';
import type { GridAxis } from './grid.js';
import { type PlotColumn, type PlotSpec, plotColumns, plotSpecSchema } from './plot-spec.js';
import { findAxis, indexOnAxis } from './selectors.js';
import type { NamedTarget } from './workloads.js';

const WORKLOAD_COLUMNS = ['workload', 'category'];

export interface PlotContext {
  readonly axes: readonly GridAxis[];
  readonly workloads: readonly NamedTarget[];
  /** The metrics that some point has. */
  readonly metrics: readonly string[];
  readonly hasBaseline: boolean;
  /** False when the sweep runs on other workloads than its file names. */
  readonly ownWorkloads: boolean;
}

export function readPlot(entry: Entry, context: PlotContext): PlotSpec {
  const spec = validate(entry, plotSpecSchema, 'a plot');
  for (const column of plotColumns(spec)) checkColumn(column, entryAt(entry, column.path), context);
  if (spec.normalize && !context.hasBaseline) refuse(entryAt(entry, ['normalize']), '"normalize" needs a "baseline"');
  if (!spec.where) return spec;
  const where = [...fieldsOf(entryAt(entry, ['where']), '"where"')].map(([name, field]) => {
    const values = itemsOf(field).map((item) => readValue(name, item, context));
    return [name, field.kind === 'list' ? values : values[0]];
  });
  return { ...spec, where: Object.fromEntries(where) };
}

function checkColumn({ name, role }: PlotColumn, entry: Entry, { axes, metrics }: PlotContext): void {
  if (role === 'axis') {
    if (!WORKLOAD_COLUMNS.includes(name)) findAxis(axes, name, entry, WORKLOAD_COLUMNS);
    return;
  }
  const numeric = axes.filter(({ values }) => typeof values[0] === 'number').map((axis) => axis.name);
  if (metrics.includes(name) || numeric.includes(name)) return;
  const metric = METRICS.get(name);
  if (metric?.histogram) refuse(entry, `${name} is a histogram, and a plot needs one number a run`);
  if (metric) refuse(entry, `no point has ${name}: it is counted only when ${metric.when?.text}`);
  refuse(entry, `unknown metric "${name}"${suggestion(name, METRICS.keys(), 'See "schedlab list metrics"')}`);
}

function readValue(name: string, entry: Entry, { axes, workloads, ownWorkloads }: PlotContext): ParameterValue {
  if (!WORKLOAD_COLUMNS.includes(name)) {
    const axis = findAxis(axes, name, entry);
    return axis.values[indexOnAxis(axis, entry)];
  }
  const text = textOf(entry, name);
  const known = new Set(
    workloads.flatMap((workload) => (name === 'workload' ? workload.name : workload.category) ?? []),
  );
  if (ownWorkloads && !known.has(text)) refuse(entry, `the sweep has no ${name} "${text}"${suggestion(text, known)}`);
  return text;
}
