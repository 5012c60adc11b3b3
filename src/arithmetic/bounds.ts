export type Relation = '<' | '<=' | '>' | '>=';

export interface Bound {
  readonly metric: string;
  readonly relation: Relation;
  readonly bound: number;
}

/** What is not a number is within no bound. */
export function isWithin(value: unknown, { relation, bound }: Omit<Bound, 'metric'>): boolean {
  if (typeof value !== 'number') return false;
  return value === bound ? relation.endsWith('=') : value < bound === relation.startsWith('<');
}

export function boundsText(bounds: readonly Bound[]): string {
  return bounds.map(({ metric, relation, bound }) => `${metric} ${relation} ${bound}`).join(', ');
}
