/** One entry under `plots:`. */
import { z } from 'zod';

export const MEAN_KINDS = ['harmonic', 'geometric', 'arithmetic'] as const;
export const PLOT_KINDS = ['curves', 'bars', 'stack', 'cpi-stack', 'energy-stack', 'heatmap', 'pareto'] as const;

const column = z.string().min(1);
const value = z.union([z.string(), z.number(), z.boolean()]);

const fields = z.strictObject({
  kind: z.enum(PLOT_KINDS).optional().describe('The kind of figure. Default: curves.'),
  x: column.optional().describe('An axis of the grid, or workload. For pareto, a metric (default: bips).'),
  y: column
    .optional()
    .describe('A metric (default: ipc; for pareto, energy_per_instruction_pj). For heatmap, a second axis.'),
  value: column.optional().describe('The metric that colours a heatmap. Default: ipc.'),
  parts: z.array(column).min(1).optional().describe('The metrics that a stack piles up, from the bottom.'),
  by: z
    .union([column, z.array(column).min(1)])
    .optional()
    .describe('The axes (or workload) whose values each get a curve, a bar or a colour.'),
  where: z
    .record(column, z.union([value, z.array(value).min(1)]))
    .optional()
    .describe('Keeps the rows with these values of an axis, workload or category.'),
  mean: z.enum(MEAN_KINDS).optional().describe('The mean over workloads. Default: the one that suits the metric.'),
  normalize: z.boolean().optional().describe("Divides each workload's value by its value on the sweep's baseline."),
  log: z.enum(['x', 'y', 'both']).optional().describe('The axes with a logarithmic scale.'),
  title: z.string().optional(),
});

export type PlotSpec = z.infer<typeof fields>;
export type PlotKind = (typeof PLOT_KINDS)[number];
type Key = keyof PlotSpec;

const KEYS: Record<PlotKind, { required: Key[]; refused: Key[] }> = {
  curves: { required: ['x'], refused: ['value', 'parts'] },
  bars: { required: [], refused: ['value', 'parts'] },
  stack: { required: ['parts'], refused: ['y', 'value', 'mean', 'log'] },
  'cpi-stack': { required: [], refused: ['y', 'value', 'parts', 'mean', 'log'] },
  'energy-stack': { required: [], refused: ['y', 'value', 'parts', 'mean', 'log'] },
  heatmap: { required: ['x', 'y'], refused: ['by', 'parts', 'log'] },
  pareto: { required: [], refused: ['value', 'parts'] },
};

export const plotSpecSchema = fields.superRefine((spec, context) => {
  const kind = spec.kind ?? 'curves';
  const refuse = (path: Key[], message: string): void => context.addIssue({ code: 'custom', path, message });
  for (const key of KEYS[kind].required) {
    if (spec[key] === undefined) refuse([], `a plot of kind ${kind} needs "${key}"`);
  }
  for (const key of KEYS[kind].refused) {
    if (spec[key] !== undefined) refuse([key], `"${key}" has no effect on a plot of kind ${kind}`);
  }
  if (kind === 'bars' && spec.log) refuse(['log'], 'bars start from zero, which a log scale lacks: use kind curves');
  const shown = plotColumns(spec).filter(({ role, path }) => role === 'axis' && path[0] !== 'where');
  shown.forEach(({ name, path }, index) => {
    if (shown.findIndex((other) => other.name === name) < index) {
      context.addIssue({ code: 'custom', path, message: `the plot already shows "${name}"` });
    }
  });
});

/** A column that a plot names. */
export interface PlotColumn {
  readonly name: string;
  /** `axis`: an axis of the grid, `workload` or `category`. `metric`: a numeric column of the results. */
  readonly role: 'axis' | 'metric';
  /** Where the entry names it, for error messages: `['by', 1]`, `['where', 'design']`. */
  readonly path: (string | number)[];
}

/** The columns that an entry names (defaults are left out), so that a sweep can check them before it runs. */
export function plotColumns(spec: PlotSpec): PlotColumn[] {
  const columns: PlotColumn[] = [];
  const add = (name: string | undefined, role: PlotColumn['role'], ...path: PlotColumn['path']): void => {
    if (name !== undefined) columns.push({ name, role, path });
  };
  add(spec.x, spec.kind === 'pareto' ? 'metric' : 'axis', 'x');
  add(spec.y, spec.kind === 'heatmap' ? 'axis' : 'metric', 'y');
  add(spec.value, 'metric', 'value');
  for (const [index, name] of (spec.parts ?? []).entries()) add(name, 'metric', 'parts', index);
  if (Array.isArray(spec.by)) for (const [index, name] of spec.by.entries()) add(name, 'axis', 'by', index);
  else add(spec.by, 'axis', 'by');
  for (const name of Object.keys(spec.where ?? {})) add(name, 'axis', 'where', name);
  return columns;
}
