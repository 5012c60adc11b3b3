/** One workload on one machine, in this thread, with no result cache: `schedlab run` and the library's `simulate`. */
import { refuse } from '../input/entry.js';
import { ignoredSettings, machineFrom, type Settings } from '../machine/machine-file.js';
import { InputError } from '../support/errors.js';
import { Cache } from './cache.js';
import { settingsFor } from './isa-settings.js';
import { type Row, remarksOn, rowOf } from './row.js';
import { fastForwardOf } from './simulation/region.js';
import { type SimulateOptions, simulateTarget } from './simulation/simulate.js';
import type { NamedTarget } from './workloads.js';

/** A shorter fast-forward takes under a second, and is not worth leaving a checkpoint behind for. */
const CHECKPOINT_FROM = 100_000_000;

export interface RunResult extends Row {
  readonly workload: string;
}

export function runOnce(
  target: NamedTarget,
  written: Settings,
  { check, kanata }: Omit<SimulateOptions, 'cache'>,
): { result: RunResult; remarks: string[] } {
  const settings = settingsFor(target, written);
  const machine = machineFrom(settings);
  for (const ignored of ignoredSettings(settings, machine)) {
    refuse(ignored, `${ignored.name} has no effect: ${ignored.reason}`);
  }
  const { region } = target;
  if (kanata !== undefined && 'simpoints' in region)
    throw new InputError('a pipeline log needs one region, not simpoints');
  const cache = !('simpoints' in region) && fastForwardOf(region) >= CHECKPOINT_FROM ? new Cache() : undefined;
  const outcome = simulateTarget(target, machine, { cache, check, kanata });
  return { result: { workload: target.name, ...rowOf(machine, outcome) }, remarks: remarksOn(target, outcome) };
}

/** The one target among `targets`, which `name` selected. */
export function onlyTarget(name: string, targets: readonly NamedTarget[]): NamedTarget {
  if (targets.length === 1) return targets[0];
  const members = targets.map((target) => target.name).join(', ');
  throw new InputError(`"${name}" is a suite. Name one of its programs (${members}), or use a sweep`);
}
