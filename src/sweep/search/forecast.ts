/** Guesses a point's means from the points that have run, to choose which of many children are worth a simulation. */
import { AdditiveModel, type Factor, type Fit } from '../../support/additive-model.js';
import type { Point } from '../grid.js';
import type { Means } from './spec.js';

export interface Trial {
  readonly point: Point;
  /** Undefined if a workload failed, or the machine lacks one of the metrics. */
  readonly means: Means | undefined;
}

/** Draws the effect of a value that has rarely been tried towards zero. */
const RIDGE = 0.1;
const KNOTS = 8;
/** In axes that differ. The errors of the additive fit at points this near tell of the interactions there. */
const NEIGHBOURHOOD = 0.5;

interface Column extends Fit {
  readonly metric: string;
  readonly logarithmic: boolean;
}

/** Undefined where the point will probably fail. */
export type Forecast = (point: Point) => Means | undefined;

/** `trials` must hold one that did not fail. */
export function forecastFrom(axes: readonly Factor[], trials: readonly Trial[], metrics: readonly string[]): Forecast {
  const modelOf = (some: readonly Trial[]): AdditiveModel =>
    new AdditiveModel(
      axes,
      some.map(({ point }) => point),
      { ridge: RIDGE, knots: KNOTS },
    );
  const finished = trials.flatMap(({ point, means }) => (means ? [{ point, means }] : []));
  const failure = finished.length < trials.length ? modelOf(trials).fit(trials.map(({ means }) => +!means)) : undefined;
  const model = modelOf(finished);
  const columns = metrics.map((metric): Column => {
    const values = finished.map(({ means }) => means[metric]);
    const logarithmic = values.every((value) => value > 0);
    return { metric, logarithmic, ...model.fit(logarithmic ? values.map(Math.log) : values) };
  });
  return (point) => {
    if (failure && failure.predict(point) > 0.5) return undefined;
    const weights = finished.map((trial) => Math.exp(-distance(axes, point, trial.point) / NEIGHBOURHOOD));
    const total = weights.reduce((sum, weight) => sum + weight, Math.exp(-2 / NEIGHBOURHOOD));
    const means = columns.map(({ metric, logarithmic, predict, residuals }) => {
      const value = predict(point) + weights.reduce((sum, weight, index) => sum + weight * residuals[index], 0) / total;
      return [metric, logarithmic ? Math.exp(value) : value];
    });
    return Object.fromEntries(means);
  };
}

/** Another label counts 1, and so does half the length of an ordered axis. */
function distance(axes: readonly Factor[], a: Point, b: Point): number {
  let sum = 0;
  for (let axis = 0; axis < axes.length; axis++) {
    const apart = Math.abs(a[axis] - b[axis]);
    if (apart > 0) sum += axes[axis].ordered ? (2 * apart) / axes[axis].size : 1;
  }
  return sum;
}
