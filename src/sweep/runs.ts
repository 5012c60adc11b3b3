/** The runs of a sweep: every workload at every point. */
import type { ParameterValue } from '../core/declarations.js';
import { type Machine, resolveMachine } from '../machine/machine.js';
import { type Settings, valuesOf } from '../machine/machine-file.js';
import { type Cache, digestOf } from './cache.js';
import { settingsAt } from './design-space.js';
import type { Point } from './grid.js';
import { settingsFor } from './isa-settings.js';
import { isCompiled } from './simulation/simulate.js';
import type { Sweep } from './sweep-file.js';
import type { NamedTarget } from './workloads.js';

export interface Run {
  readonly point: Point;
  readonly target: NamedTarget;
  readonly settings: Record<string, ParameterValue>;
  readonly machine: Machine;
  /** Runs that differ only in what leaves the counters alone share a key, and are simulated once. */
  readonly key: string;
}

/** In the order of the CSV. They are made as they are asked for, since a million machines do not fit in memory. */
export function* runsOf(sweep: Sweep, cache: Cache): Generator<Run> {
  for (const point of sweep.points) {
    const written = settingsAt(sweep, point);
    const shared = resolved(written);
    for (const target of sweep.workloads) {
      const fitted = settingsFor(target, written);
      const { settings, machine, timing } = fitted === written ? shared : resolved(fitted);
      const source = isCompiled(target, machine) ? [target.ir.digest] : [];
      yield { point, target, settings, machine, key: cache.keyOf(timing, target.digest, target.region, ...source) };
    }
  }
}

function resolved(written: Settings): Pick<Run, 'settings' | 'machine'> & { timing: string } {
  const settings = valuesOf(written);
  const machine = resolveMachine(settings);
  return { settings, machine, timing: digestOf(machine.timingValues) };
}
