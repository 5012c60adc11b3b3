/** The points of a sweep that runs its whole grid. */
import type { ParameterValue } from '../core/declarations.js';
import { type Entry, refuse } from '../input/entry.js';
import { entryAt } from '../input/validate.js';
import { type DesignSpace, type Survey, survey } from './design-space.js';
import { gridSize, MAX_RUNS, type Point, pointsOf } from './grid.js';
import { readSelector } from './selectors.js';

export interface PointsRequest {
  /** The sweep as written, for the places of errors. */
  readonly root: Entry;
  readonly space: DesignSpace;
  readonly workloads: number;
  readonly baseline: Readonly<Record<string, ParameterValue>> | undefined;
  readonly skipRefused: boolean | undefined;
  readonly note: (message: string) => void;
}

export interface ChosenPoints extends Survey {
  /** The metrics that some point of the grid was seen to have. */
  readonly possibleMetrics: readonly string[];
}

export function wholeGrid({ root, space, workloads, baseline, skipRefused, note }: PointsRequest): ChosenPoints {
  const { axes } = space;
  const runs = gridSize(axes) * workloads;
  if (runs > MAX_RUNS) {
    const factors = [...axes.map(({ values }) => values.length), workloads].join(' x ');
    const excess = `the grid and the workloads make ${describeExcess(runs, factors)}`;
    refuse(entryAt(root, ['grid']), `${excess}. "sample" or "search" runs a part of a grid of any size`);
  }
  const found = survey(space, included(space), { note, skipRefused });
  if (found.points.length === 0) refuse(entryAt(root, ['exclude']), '"exclude" leaves no point');
  const written = entryAt(root, ['baseline']);
  if (baseline && !found.points.some(readSelector(axes, written, '"baseline"').matches)) {
    refuse(written, 'the baseline is excluded or refused');
  }
  return { ...found, possibleMetrics: found.metrics };
}

export function describeExcess(runs: number, factors: string): string {
  const size = Number.isSafeInteger(runs) ? runs.toLocaleString('en') : runs.toPrecision(2);
  return `${size} runs (${factors}), more than the limit of ${MAX_RUNS.toLocaleString('en')}`;
}

function* included({ axes, exclude }: DesignSpace): Generator<Point> {
  for (const point of pointsOf(axes)) if (!exclude.some(({ matches }) => matches(point))) yield point;
}
