/** The machine at each point of a grid, and one pass over them all that finds whatever is wrong before anything runs. */
import type { ParameterValue } from '../core/declarations.js';
import { refuse } from '../input/entry.js';
import type { Machine } from '../machine/machine.js';
import { ignoredSettings, machineFrom, overlay, RefusedMachine, type Settings } from '../machine/machine-file.js';
import { METRICS } from '../machine/schema.js';
import { InputError } from '../support/errors.js';
import { describePoint, type GridAxis, type Point } from './grid.js';
import type { Selector } from './selectors.js';

export interface DesignSpace {
  readonly machine: Settings;
  /** `plugins`, `technology` and `set`. */
  readonly fixed: Settings;
  readonly axes: readonly GridAxis[];
  readonly exclude: readonly Selector[];
}

export interface Survey {
  readonly points: readonly Point[];
  /** The columns that at least one point has. */
  readonly metrics: readonly string[];
  /** The parameters that have one value at every point. */
  readonly common: Readonly<Record<string, ParameterValue>>;
}

export function settingsAt({ machine, fixed, axes }: DesignSpace, point: Point): Settings {
  const choices = axes.map((axis, position) => axis.choices[point[position]]);
  const base = choices.find((choice) => choice.machine)?.machine ?? machine;
  return overlay(base, fixed, ...choices.map(({ settings }) => settings));
}

export interface SurveyOptions {
  readonly note: (message: string) => void;
  readonly skipRefused?: boolean;
  /** The candidates are only some of the grid's points. */
  readonly sampled?: boolean;
}

export function survey(space: DesignSpace, candidates: Iterable<Point>, options: SurveyOptions): Survey {
  const { note, skipRefused, sampled } = options;
  const summary = new Summary();
  const usage = new Usage();
  let refused: { count: number; first: string } | undefined;
  for (const point of candidates) {
    const clash = findClash(space.axes, point);
    if (clash) refuse(clash, `${clash.reason} (at ${describePoint(space.axes, point)})`);
    const settings = settingsAt(space, point);
    const machine = tryMachine(settings, space.axes, point);
    if (typeof machine === 'string') {
      const hint = space.axes.length > 0 ? '. Drop such points with "exclude" or "skip_refused: true"' : '';
      if (!skipRefused) throw new InputError(machine + hint);
      refused = { count: (refused?.count ?? 0) + 1, first: refused?.first ?? machine };
      continue;
    }
    summary.add(point, machine);
    usage.add(settings, machine);
  }
  const { length } = summary.points;
  if (refused && length === 0) throw new InputError(`every point is refused. The first: ${refused.first}`);
  if (refused)
    note(`skipped ${refused.count} refused of ${refused.count + length} points. The first: ${refused.first}`);
  usage.report(length, sampled ? 'sampled point' : 'point', note);
  return summary.result();
}

/** For points that are known to run. */
export function summarize(space: DesignSpace, points: readonly Point[]): Survey {
  const summary = new Summary();
  for (const point of points) summary.add(point, machineFrom(settingsAt(space, point)));
  return summary.result();
}

class Summary {
  readonly points: Point[] = [];
  private readonly unseen = new Set([...METRICS.values()].filter(({ when, histogram }) => when && !histogram));
  private common: Map<string, ParameterValue> | undefined;

  add(point: Point, machine: Machine): void {
    this.points.push(point);
    this.common ??= new Map(Object.entries(machine.values));
    for (const [name, value] of this.common) if (machine.values[name] !== value) this.common.delete(name);
    for (const metric of this.unseen) if (metric.when?.holds(machine)) this.unseen.delete(metric);
  }

  result(): Survey {
    const { points, unseen, common } = this;
    const metrics = [...METRICS.values()].filter((metric) => !metric.histogram && !unseen.has(metric));
    return { points, metrics: metrics.map(({ name }) => name), common: Object.fromEntries(common ?? []) };
  }
}

/** The machine, or why there is none. */
function tryMachine(settings: Settings, axes: readonly GridAxis[], point: Point): Machine | string {
  try {
    return machineFrom(settings);
  } catch (error) {
    if (!(error instanceof RefusedMachine)) throw error;
    return axes.length > 0 ? `${error.message} (at ${describePoint(axes, point)})` : error.message;
  }
}

interface Clash {
  readonly positions: readonly number[];
  readonly place: string;
  readonly reason: string;
}

/** Two axes that disagree. If one overrode the other, the other's column would be untrue. */
export function findClash(axes: readonly GridAxis[], point: Point): Clash | undefined {
  const claims = new Map<string, { position: number; value: ParameterValue }>();
  for (const [position, axis] of axes.entries()) {
    const { settings, machine } = axis.choices[point[position]];
    const claimed = machine
      ? overlay(new Map([['the machine', { value: position, place: axis.place }]]), settings)
      : settings;
    for (const [name, { value, place }] of claimed) {
      const earlier = claims.get(name);
      if (!earlier) claims.set(name, { position, value });
      else if (earlier.value !== value) {
        const reason = `the axes ${axes[earlier.position].name} and ${axis.name} both set ${name}`;
        return { positions: [earlier.position, position], place, reason };
      }
    }
  }
  return undefined;
}

/** For each parameter that the user set: at how many points, and at how many of those it had no effect. */
class Usage {
  private readonly set = new Map<string, number>();
  private readonly ignored = new Map<string, { count: number; place: string; reason: string }>();

  add(settings: Settings, machine: Machine): void {
    for (const [name, { fromPreset }] of settings) if (!fromPreset) this.set.set(name, (this.set.get(name) ?? 0) + 1);
    for (const { name, place, reason } of ignoredSettings(settings, machine)) {
      const tally = this.ignored.get(name) ?? { count: 0, place, reason };
      this.ignored.set(name, { ...tally, count: tally.count + 1 });
    }
  }

  report(points: number, noun: string, note: (message: string) => void): void {
    for (const [name, { count, place, reason }] of this.ignored) {
      if (count === this.set.get(name))
        refuse({ place }, `${name} has no effect${points > 1 ? ` at any ${noun}` : ''}: ${reason}`);
      note(`${place}: ${name} has no effect at ${count} of ${points} ${noun}s: ${reason}`);
    }
  }
}
