/** A sweep's grid as a space to sample or search: which points can run, and which are the same machine. */
import { createHash } from 'node:crypto';
import { MachineError, resolveMachine } from '../../machine/machine.js';
import { valuesOf } from '../../machine/machine-file.js';
import type { Factor } from '../../support/additive-model.js';
import { type DesignSpace, findClash, settingsAt } from '../design-space.js';
import { describePoint, type GridAxis, type Point } from '../grid.js';
import type { SearchSpace, Verdict } from './picker.js';

export class MachineSpace implements SearchSpace {
  readonly axes: readonly Factor[];
  private readonly setters = new Map<string, number[]>();
  private refused = 0;
  private accepted = 0;
  private firstRefusal: string | undefined;

  constructor(private readonly space: DesignSpace) {
    this.axes = space.axes.map(({ values }) => ({ size: values.length, ordered: typeof values[0] === 'number' }));
    for (const [position, { choices }] of space.axes.entries()) {
      const names = choices.flatMap(({ settings, machine = [] }) => [...settings, ...machine].map(([name]) => name));
      for (const name of new Set(names)) this.setters.set(name, [...(this.setters.get(name) ?? []), position]);
    }
  }

  judge(point: Point): Verdict {
    const rule = this.space.exclude.find(({ matches }) => matches(point));
    if (rule) return { blamed: rule.positions };
    const clash = findClash(this.space.axes, point);
    if (clash) return this.refuse(point, clash.reason, clash.positions);
    try {
      const { values } = resolveMachine(valuesOf(settingsAt(this.space, point)));
      this.accepted++;
      return { identity: createHash('sha1').update(JSON.stringify(values)).digest('base64') };
    } catch (error) {
      if (!(error instanceof MachineError)) throw error;
      const blamed = error.parameters.flatMap((name) => this.setters.get(name) ?? []);
      return this.refuse(point, error.message, blamed);
    }
  }

  /** For a note, if any point has been refused. */
  describeRefusals(): string | undefined {
    const { refused, accepted, firstRefusal } = this;
    return (
      firstRefusal && `skipped ${refused} refused of ${refused + accepted} points looked at. The first: ${firstRefusal}`
    );
  }

  private refuse(point: Point, reason: string, blamed: readonly number[]): Verdict {
    this.refused++;
    this.firstRefusal ??= `${reason} (at ${describePoint(this.space.axes, point)})`;
    return { blamed };
  }
}

/** Strata and small steps need an axis of numbers in order, however it was written. */
export function ascending(axis: GridAxis): GridAxis {
  if (typeof axis.values[0] !== 'number') return axis;
  const order = [...axis.values.keys()].sort((a, b) => Number(axis.values[a]) - Number(axis.values[b]));
  return {
    ...axis,
    values: order.map((index) => axis.values[index]),
    choices: order.map((index) => axis.choices[index]),
  };
}
