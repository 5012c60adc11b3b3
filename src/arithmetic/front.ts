export type Goal = 'max' | 'min';

export interface Candidate {
  /** Less is better in each. */
  readonly costs: readonly number[];
}

export function costOf(value: number, goal: Goal): number {
  return goal === 'max' ? -value : value;
}

/** The candidates that no other beats. Ties all stay. */
export function unbeaten<C extends Candidate>(candidates: readonly C[]): C[] {
  const front: C[] = [];
  // In lexicographic order only an earlier one can beat a later one, and then one on the front does too.
  for (const candidate of candidates.toSorted((a, b) => firstDifference(a.costs, b.costs))) {
    const rivals = candidate.costs.length <= 2 ? front.slice(-1) : front;
    if (!rivals.some(({ costs }) => beats(costs, candidate.costs))) front.push(candidate);
  }
  return front;
}

function firstDifference(a: readonly number[], b: readonly number[]): number {
  const index = a.findIndex((cost, i) => cost !== b[i]);
  return index < 0 ? 0 : a[index] - b[index];
}

function beats(a: readonly number[], b: readonly number[]): boolean {
  return a.every((cost, i) => cost <= b[i]) && a.some((cost, i) => cost < b[i]);
}
