/** The runs as one scope shows them: a list of items, each a run or the mean of a point's runs. */
import { meanOfNumbers, suitableMean } from '../../../arithmetic/mean.js';
import { numberText } from '../../../arithmetic/number-text.js';
import type { Column, Scope, Value } from './page-data.js';
import type { Runs } from './runs.js';

export class View {
  /** The runs of each item. */
  readonly items: number[][];
  /** False if the items ran different programs, and so do not compete. */
  readonly comparable: boolean;
  private readonly statuses: string[];
  private readonly computed = new Map<string, Value[]>();

  constructor(
    readonly runs: Runs,
    readonly scope: Scope,
  ) {
    const [workloads, statuses] = [runs.cells('workload'), runs.cells('status')];
    const wanted = new Set<Value>(scope.workloads);
    const groups = new Map<number, number[]>();
    workloads.forEach((workload, run) => {
      if (scope.workloads && !wanted.has(workload)) return;
      const key = scope.workloads ? runs.points[run] : run;
      if (!groups.get(key)?.push(run)) groups.set(key, [run]);
    });
    this.items = [...groups.values()];
    this.comparable = scope.workloads !== undefined;
    this.statuses = this.items.map((group) => {
      if (group.some((run) => statuses[run] === 'failed')) return 'failed';
      return group.length < wanted.size ? 'incomplete' : 'ok';
    });
  }

  get isMean(): boolean {
    return (this.scope.workloads?.length ?? 1) > 1;
  }

  get isFlawless(): boolean {
    return this.statuses.every((status) => status === 'ok');
  }

  get noun(): string {
    return this.comparable ? 'point' : 'run';
  }

  valuesOf(column: Column): readonly Value[] {
    const values = this.computed.get(column.name) ?? this.items.map((_, item) => this.valueAt(column, item));
    this.computed.set(column.name, values);
    return values;
  }

  /** A mean that would leave a workload out is not given. */
  valueAt({ name, role }: Column, item: number): Value {
    if (name === 'status') return this.statuses[item];
    if (name === 'error' && this.isMean) return this.shortfall(item);
    const cells = this.runs.cells(name);
    const values = this.items[item].map((run) => cells[run]);
    if (role !== 'metric') return values.every((value) => value === values[0]) ? values[0] : null;
    if (this.statuses[item] !== 'ok' || !values.every((value) => typeof value === 'number')) return null;
    const kind = suitableMean(name);
    const hasMean = kind === 'arithmetic' || values.length === 1 || values.every((value) => value > 0);
    return hasMean ? meanOfNumbers(kind, values) : null;
  }

  textAt(column: Column, item: number): string {
    return textOf(column, this.valueAt(column, item));
  }

  /** The labels that tell one item from another. */
  get labels(): Column[] {
    return this.runs.columns.filter(({ name, role }) => role === 'label' && (name !== 'workload' || !this.isMean));
  }

  private shortfall(item: number): string {
    if (this.statuses[item] === 'ok') return '';
    const statuses = new Map(
      this.items[item].map((run) => [this.runs.cells('workload')[run], this.runs.cells('status')[run]]),
    );
    const lost = (this.scope.workloads ?? []).filter((workload) => statuses.get(workload) !== 'ok');
    return lost.map((workload) => `${workload} ${statuses.has(workload) ? 'failed' : 'is missing'}`).join(', ');
  }
}

export function textOf({ role, values }: Column, value: Value): string {
  if (role === 'metric' && typeof value === 'number') return numberText(value);
  return values?.find((known) => known.value === value)?.text ?? String(value ?? '');
}
