/** What can be chosen and checked before anything runs: a whole sample, or the first generation of a search. */
import { refuse } from '../../input/entry.js';
import { entryAt } from '../../input/validate.js';
import { METRICS } from '../../machine/schema.js';
import { summarize, survey } from '../design-space.js';
import { inGridOrder, MAX_RUNS, type Point, pointAt } from '../grid.js';
import { seededRandom } from '../simulation/clustering.js';
import { type ChosenPoints, describeExcess, type PointsRequest } from '../whole-grid.js';
import { Evolution } from './evolution.js';
import { latinHypercube } from './latin-hypercube.js';
import { MachineSpace } from './machine-space.js';
import { Picker } from './picker.js';
import { metricsNamedBy, type SampleSpec, type SearchSpec } from './spec.js';

/** A few points may all lack a parameter or a metric that others have, so the checks look at this many at least. */
const POINTS_CHECKED = 300;

export function someOfGrid(request: PointsRequest, spec: SampleSpec | SearchSpec): ChosenPoints {
  const { root, space, workloads, skipRefused, note } = request;
  const [key, count] = 'budget' in spec ? ['search', spec.budget] : ['sample', spec.points];
  const entry = entryAt(root, [key]);
  if (space.axes.length === 0) refuse(entry, `"${key}" needs a "grid" to choose points from`);
  if (skipRefused === false) refuse(entryAt(root, ['skip_refused']), `"${key}" always skips refused combinations`);
  if (count * workloads > MAX_RUNS) {
    refuse(entry, `the ${key} and the workloads make ${describeExcess(count * workloads, `${count} x ${workloads}`)}`);
  }

  const machines = new MachineSpace(space);
  const start = baselinePoint(request, key);
  const sample = (size: number): Point[] => latinHypercube(new Picker(machines, seededRandom(spec.seed)), size, start);
  const points = inGridOrder('budget' in spec ? new Evolution(machines, spec, start).next() : sample(count));
  const refusals = machines.describeRefusals();
  if (points.length === 0) refuse(entry, `found no point that can run: ${refusals ?? '"exclude" leaves none'}`);
  if (key === 'sample' && refusals) note(refusals);
  if (key === 'sample' && points.length < count) note(describeShortfall(points.length, count));

  const few = points.length < POINTS_CHECKED;
  const checked = few ? withoutRepeats([...points, ...sample(POINTS_CHECKED)]) : points;
  const seen = survey(space, checked, { note, sampled: true });
  for (const name of 'budget' in spec ? metricsNamedBy(spec) : []) {
    const when = seen.metrics.includes(name) ? undefined : METRICS.get(name)?.when;
    if (when) refuse(entry, `no sampled point has ${name}: it is counted only when ${when.text}`);
  }
  return { ...(few ? summarize(space, points) : seen), possibleMetrics: seen.metrics };
}

export function describeShortfall(found: number, wanted: number): string {
  return `found only ${found} different machine${found === 1 ? '' : 's'} that can run, of the ${wanted} asked for`;
}

/** Scattered points have no twins that differ on some axes only, so their baseline is one point. */
function baselinePoint({ root, space, baseline }: PointsRequest, key: string): Point | undefined {
  if (!baseline) return undefined;
  const entry = entryAt(root, ['baseline']);
  const open = space.axes.filter(({ name }) => !Object.hasOwn(baseline, name)).map(({ name }) => name);
  if (open.length > 0) refuse(entry, `with "${key}", the baseline needs a value of every axis: add ${open.join(', ')}`);
  const point = pointAt(space.axes, baseline);
  if ('blamed' in new MachineSpace(space).judge(point)) refuse(entry, 'the baseline is excluded or refused');
  return point;
}

function withoutRepeats(points: readonly Point[]): Point[] {
  return [...new Map(points.map((point) => [point.join(), point])).values()];
}
