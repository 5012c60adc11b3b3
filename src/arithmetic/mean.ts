/** Like all of this folder, it runs in the report's page too, and so imports nothing from outside. */

export type MeanKind = 'harmonic' | 'geometric' | 'arithmetic';

export function meanOfNumbers(kind: MeanKind, values: readonly number[]): number {
  if (values.every((value) => value === values[0])) return values[0];
  const average = (map: (value: number) => number): number =>
    values.reduce((sum, value) => sum + map(value), 0) / values.length;
  if (kind === 'harmonic') return 1 / average((value) => 1 / value);
  return kind === 'geometric' ? Math.exp(average(Math.log)) : average((value) => value);
}

/** Rates are harmonic and amounts per instruction arithmetic: both weigh the workloads as equally many instructions. */
export function suitableMean(metric: string): MeanKind {
  if (metric === 'ipc' || metric === 'bips') return 'harmonic';
  return metric === 'edp' || metric === 'ed2p' ? 'geometric' : 'arithmetic';
}
