/**
 * Ranks the axes by their effect on a metric. The plain mean at each value of an axis would mislead on a search, whose
 * wide cores mostly have large queues too, so all axes are fitted at once, and each is seen with the others held equal.
 */
import { AdditiveModel } from '../support/additive-model.js';
import { averagePoints } from './means.js';
import { measured, type Row, type Table, type Value } from './table.js';

export interface Effect {
  readonly axis: string;
  /** The part of the metric's variance that this axis would account for alone, were its values equally frequent. */
  readonly share: number;
  /** From the value `lowest` to `highest`: a fraction if the ranking is `relative`, and else in the metric's unit. */
  readonly spread: number;
  readonly lowest: Value;
  readonly highest: Value;
  /** False if these points cannot tell it from chance, or from the effect of another axis. */
  readonly clear: boolean;
}

export interface Ranking {
  readonly metric: string;
  /** Those that have a mean of the metric. */
  readonly points: number;
  /** The effects multiply, as they are taken to for a metric that is always above zero. */
  readonly relative: boolean;
  /** The sum of the shares. The rest comes from axes that act together. */
  readonly explained: number;
  /** The largest share first. */
  readonly effects: readonly Effect[];
}

const MOST_KNOTS = 32;
const POINTS_PER_UNKNOWN = 1.5;
/** For each point: enough to make the equations solvable, and too little to shrink an effect. */
const RIDGE = 1e-9;
/** Two standard errors, as a ratio of variances. */
const CLEAR_ABOVE_NOISE = 4;
/** Even a perfect fit is allowed this share of noise, so that axes which always move together are never clear. */
const LEAST_NOISE = 1e-6;

/** From results with a row for each run. Undefined if the metric never varies, or the points are too few to tell. */
export function rankEffects(table: Table, metric: string): Ranking | undefined {
  const rows = averagePoints(table, [metric]).rows.filter((row) => measured(row, metric) !== null);
  const means = rows.map((row) => Number(row[metric]));
  const axes = table.axes.map((name) => levelsOf(rows, name)).filter(({ size }) => size > 1);
  if (axes.length === 0 || means.every((mean) => mean === means[0])) return undefined;

  // A whole grid has no sampling error, and a sample the less, the more of the grid it covers.
  const unseen = Math.max(0, 1 - rows.length / axes.reduce((product, { size }) => product * size, 1));
  const affordable = unseen === 0 ? MOST_KNOTS : Math.floor(rows.length / (2 * axes.length));
  const model = new AdditiveModel(
    axes,
    rows.map((row) => axes.map(({ name, levels }) => levels.get(row[name] as Value) ?? 0)),
    { ridge: RIDGE * rows.length, knots: Math.max(2, Math.min(MOST_KNOTS, affordable)) },
  );
  if (unseen > 0 && rows.length < POINTS_PER_UNKNOWN * model.freedom) return undefined;

  const relative = means.every((mean) => mean > 0);
  const values = relative ? means.map(Math.log) : means;
  const fit = model.fit(values);
  const unexplained = varianceOf(fit.residuals);
  const residualNoise = unseen > 0 ? (unseen * unexplained * rows.length) / (rows.length - model.freedom) : 0;
  const noise = Math.max(residualNoise, LEAST_NOISE * varianceOf(values));
  const curves = axes.map(({ size }, factor) => Array.from({ length: size }, (_, level) => fit.effect(factor, level)));
  const total = curves.reduce((sum, curve) => sum + varianceOf(curve), unexplained);
  const effects = curves.map((curve, factor): Effect => {
    const labels = [...axes[factor].levels.keys()];
    const low = curve.reduce((best, effect, level) => (effect < curve[best] ? level : best), 0);
    const high = curve.reduce((best, effect, level) => (effect > curve[best] ? level : best), 0);
    const difference = curve[high] - curve[low];
    return {
      axis: axes[factor].name,
      share: varianceOf(curve) / total,
      spread: relative ? Math.expm1(difference) : difference,
      lowest: labels[low],
      highest: labels[high],
      clear: varianceOf(curve) > CLEAR_ABOVE_NOISE * noise * model.noiseIn(factor),
    };
  });
  effects.sort((a, b) => b.share - a.share);
  return { metric, points: rows.length, relative, explained: 1 - unexplained / total, effects };
}

function levelsOf(
  rows: readonly Row[],
  name: string,
): { name: string; size: number; ordered: boolean; levels: Map<Value, number> } {
  const values = [...new Set(rows.map((row) => row[name] as Value))];
  const ordered = values.every((value) => typeof value === 'number');
  if (ordered) values.sort((a, b) => a - b);
  return { name, size: values.length, ordered, levels: new Map(values.map((value, level) => [value, level])) };
}

function varianceOf(values: readonly number[]): number {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length;
}
