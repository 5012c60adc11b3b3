import { type Bound, isWithin } from '../arithmetic/bounds.js';
import { costOf, type Goal, unbeaten } from '../arithmetic/front.js';
import { InputError } from '../support/errors.js';
import { measured, type Row, type Table } from './table.js';

/** For each column that counts, whether more or less of it is better. */
export type Objectives = Readonly<Record<string, Goal>>;

const HIGHER_IS_BETTER = ['ipc', 'bips', 'clock_ghz', 'max_clock_ghz'];

export function naturalGoal(metric: string): Goal {
  return HIGHER_IS_BETTER.includes(metric) ? 'max' : 'min';
}

/** What the sweep searched for, or else the usual. */
export function goalFor(metric: string, { sweep }: Pick<Table, 'sweep'>): Goal {
  return sweep?.search?.objectives[metric] ?? naturalGoal(metric);
}

/** The rows that no other row beats, in their own order. Ties all stay; a row that lacks an objective never does. */
export function paretoFront<R extends Row>(rows: readonly R[], objectives: Objectives): R[] {
  const goals = Object.entries(objectives ?? {});
  if (goals.length === 0)
    throw new InputError('a Pareto front needs objectives, such as {bips: "max", area_mm2: "min"}');
  for (const [column, goal] of goals) {
    if (goal !== 'max' && goal !== 'min') throw new InputError(`the objective for ${column} must be "max" or "min"`);
  }
  const candidates = rows
    .filter((row) => goals.every(([column]) => measured(row, column) !== null))
    .map((row) => ({ row, costs: goals.map(([column, goal]) => costOf(Number(row[column]), goal)) }));
  const kept = new Set(unbeaten(candidates).map(({ row }) => row));
  return rows.filter((row) => kept.has(row));
}

/** The two metrics to plot a front between: a search's objectives, or else speed and energy. */
export function frontAxes({ sweep }: Pick<Table, 'sweep'>): string[] {
  const { objectives = {}, constraints = [] } = sweep?.search ?? {};
  const sought = [...Object.keys(objectives), ...constraints.map(({ metric }) => metric)];
  return [...new Set([...sought, 'bips', 'energy_per_instruction_pj'])].slice(0, 2);
}

export function isFeasible(row: Row, constraints: readonly Bound[]): boolean {
  return constraints.every((constraint) => isWithin(measured(row, constraint.metric), constraint));
}

/** `more bips and less area_mm2` */
export function goalsText(objectives: Objectives, nameOf: (metric: string) => string = String): string {
  const goals = Object.entries(objectives).map(
    ([metric, goal]) => `${goal === 'max' ? 'more' : 'less'} ${nameOf(metric)}`,
  );
  return goals.join(' and ');
}
