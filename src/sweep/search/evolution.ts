/**
 * NSGA-II (Deb, Pratap, Agarwal and Meyarivan, IEEE Trans. Evolutionary Computation, 2002) on a grid, for points that
 * are dear to evaluate: none is tried twice, the whole front breeds, and a forecast picks the children that are run.
 */

import type { Point } from '../grid.js';
import { seededRandom } from '../simulation/clustering.js';
import { forecastFrom, type Trial } from './forecast.js';
import { latinHypercube } from './latin-hypercube.js';
import { Picker, type SearchSpace } from './picker.js';
import { frontOf, type Scored, type Standing, survivors } from './ranking.js';
import { type Means, metricsNamedBy, type SearchSpec, violationOf } from './spec.js';

/** Children bred for each one that is run. */
const BROOD = 8;
/** Every fourth child is run whatever its forecast, so that a wrong forecast cannot hide a part of the space. */
const UNSCREENED_EVERY = 4;
const MOST_PARENTS = 500;
const MOST_TRIALS_FITTED = 1000;

interface Candidate {
  readonly point: Point;
  readonly forecast: Standing;
  /** How far it would stand out from the front, in the objective where it does best. Negative behind the front. */
  gain: number;
}

/** Call `next` and `record` in turn. The points depend on the space, the spec and the recorded means alone. */
export class Evolution {
  private readonly picker: Picker;
  private readonly trials: Trial[] = [];
  private parents: Scored[] = [];

  /** `start` is tried first. */
  constructor(
    space: SearchSpace,
    private readonly spec: SearchSpec,
    private readonly start?: Point,
  ) {
    this.picker = new Picker(space, seededRandom(spec.seed));
  }

  /** The next generation: empty once the budget is spent, or no new point can be found. */
  next(): Point[] {
    const { budget, population } = this.spec;
    const left = budget - this.trials.length;
    if (left <= 0) return [];
    // A whole generation is made and then cut, so that a larger budget tries the same points first.
    const points = this.parents.length > 0 ? this.children() : latinHypercube(this.picker, population, this.start);
    return points.slice(0, left);
  }

  record(trials: readonly Trial[]): void {
    const { population } = this.spec;
    this.trials.push(...trials);
    const scored = trials.flatMap(({ point, means }) => (means ? [{ point, ...this.standingOf(means) }] : []));
    this.parents = survivors([...this.parents, ...scored], population, Math.max(population, MOST_PARENTS));
  }

  private standingOf(means: Means | undefined): Standing {
    const { objectives, constraints } = this.spec;
    if (!means) return { costs: [], violation: Number.MAX_VALUE };
    const costs = Object.entries(objectives).map(([metric, goal]) => (goal === 'max' ? -means[metric] : means[metric]));
    return { costs, violation: violationOf(constraints, means) };
  }

  private children(): Point[] {
    const { picker, spec } = this;
    const front = frontOf(this.parents.filter(({ violation }) => violation === 0));
    const scales = scalesOf(this.parents);
    let candidates = this.brood();
    const standBy = ({ costs }: Standing): void => {
      for (const candidate of candidates) {
        const leads = candidate.forecast.costs.map((cost, index) => (costs[index] - cost) / scales[index]);
        if (leads.length > 0) candidate.gain = Math.min(candidate.gain, Math.max(...leads));
      }
    };
    front.forEach(standBy);

    const chosen: Point[] = [];
    while (chosen.length < spec.population && candidates.length > 0) {
      const unscreened = (this.trials.length + chosen.length + 1) % UNSCREENED_EVERY === 0;
      const child = unscreened ? candidates[picker.below(candidates.length)] : candidates.reduce(morePromising);
      candidates = candidates.filter((candidate) => candidate !== child);
      if (!picker.take(child.point)) continue;
      chosen.push(child.point);
      if (child.forecast.violation === 0) standBy(child.forecast);
    }
    return [...chosen, ...latinHypercube(picker, spec.population - chosen.length)];
  }

  private brood(): Candidate[] {
    const { picker, spec } = this;
    const fitted = this.trials.slice(-MOST_TRIALS_FITTED);
    if (!fitted.some(({ means }) => means)) return [];
    const forecast = forecastFrom(picker.axes, fitted, metricsNamedBy(spec));
    const children = Array.from({ length: BROOD * spec.population }, () => picker.repair(this.breed()));
    return children.flatMap((point) =>
      point ? [{ point, forecast: this.standingOf(forecast(point)), gain: Number.MAX_VALUE }] : [],
    );
  }

  /** Two binary tournaments, uniform crossover, and on average one mutation. */
  private breed(): Point {
    const { picker, parents } = this;
    const tournament = (): Point => parents[Math.min(picker.below(parents.length), picker.below(parents.length))].point;
    const [mother, father] = [tournament(), tournament()];
    return picker.axes.map(({ size }, axis) => {
      const value = picker.random() < 0.5 ? mother[axis] : father[axis];
      return size > 1 && picker.below(picker.axes.length) === 0 ? picker.otherValue(axis, value) : value;
    });
  }
}

function morePromising(a: Candidate, b: Candidate): Candidate {
  if (a.forecast.violation !== b.forecast.violation) return b.forecast.violation < a.forecast.violation ? b : a;
  return b.gain > a.gain ? b : a;
}

/** The range of each objective among the parents. */
function scalesOf(parents: readonly Standing[]): number[] {
  return parents[0].costs.map((_, objective) => {
    const costs = parents.map((parent) => parent.costs[objective]);
    return Math.max(...costs) - Math.min(...costs) || 1;
  });
}
