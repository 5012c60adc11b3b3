/** What `sample:` and `search:` ask for, as the manifest holds it. Free of heavy imports. */

export interface SampleSpec {
  readonly points: number;
  readonly seed: number;
}

export type Relation = '<' | '<=' | '>' | '>=';

/** On a metric's mean over the workloads. */
export interface Constraint {
  readonly metric: string;
  readonly relation: Relation;
  readonly bound: number;
}

export interface Goals {
  readonly objectives: Readonly<Record<string, 'max' | 'min'>>;
  readonly constraints: readonly Constraint[];
}

export interface SearchSpec extends Goals {
  /** The most points to try. Each runs every workload. */
  readonly budget: number;
  /** The points of one generation, which run side by side. */
  readonly population: number;
  readonly seed: number;
}

/** A point's mean of each metric that the goals name. */
export type Means = Readonly<Record<string, number>>;

export function meets({ relation, bound }: Constraint, value: number): boolean {
  if (value === bound) return relation.endsWith('=');
  return relation.startsWith('<') ? value < bound : value > bound;
}

/** `area_mm2 < 5` */
export function describeConstraint({ metric, relation, bound }: Constraint): string {
  return `${metric} ${relation} ${bound}`;
}

export function metricsNamedBy({ objectives, constraints }: Goals): string[] {
  return [...new Set([...Object.keys(objectives), ...constraints.map(({ metric }) => metric)])];
}

/** Zero if every constraint is met, and otherwise the sum of the misses, each relative to its bound. */
export function violationOf(constraints: readonly Constraint[], means: Means): number {
  return constraints.reduce((sum, constraint) => {
    const { metric, bound } = constraint;
    if (meets(constraint, means[metric])) return sum;
    return sum + Math.max(Number.EPSILON, Math.abs(means[metric] - bound) / (Math.abs(bound) || 1));
  }, 0);
}
