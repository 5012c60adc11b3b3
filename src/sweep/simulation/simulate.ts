/** One run: a machine on a target. The same code serves `schedlab run`, the library and a sweep's workers. */
import { basename } from 'node:path';
import { hasLogicalRegisters } from '../../core/parameters/isa.js';
import type { Machine } from '../../machine/machine.js';
import { type Measurement, measure } from '../../machine/measure.js';
import { Cache } from '../cache.js';
import type { Region, SimPointOptions } from '../manifest.js';
import { compileFor, type Part, sameWorkIn } from './compiled.js';
import { Guest } from './guest.js';
import { fastForwardOf } from './region.js';
import { type Ending, endingOf, extrapolate, regionOf, sampleOf } from './simpoints.js';
import type { Ir, Target } from './target.js';

/** What the cache keeps of a run. Metrics are computed from it afresh, so that the cost model can change. */
export interface Outcome extends Ending {
  readonly measurement: Measurement;
}

export interface SimulateOptions {
  /** Where checkpoints are kept. Without it, a plain region fast-forwards anew. */
  readonly cache?: Cache;
  readonly check?: boolean;
  readonly kanata?: (text: string) => void;
}

export function simulateTarget(target: Target, machine: Machine, options: SimulateOptions = {}): Outcome {
  const { region } = target;
  const outcome =
    'simpoints' in region
      ? simulateSample(target, region.simpoints, machine, options)
      : simulatePart(partsOf(target, [region], machine, options.cache)[0], machine, options);
  // A file has no RISC-V twin to measure its work by, but what its compiler inserted is none.
  const { counters } = outcome.measurement;
  if (target.parameters) counters.instructions = Math.max(1, Math.round(counters.useful_instructions));
  return outcome;
}

function simulateSample(
  target: Target,
  sampling: SimPointOptions,
  machine: Machine,
  options: SimulateOptions,
): Outcome {
  const cache = options.cache ?? new Cache();
  const { points, ...ending } = sampleOf(target, sampling, cache);
  const parts = partsOf(
    target,
    points.map((point) => regionOf(point, sampling)),
    machine,
    cache,
  );
  if (!options.cache || isCompiled(target, machine))
    Guest.saveCheckpoints(
      parts[0].target,
      parts.map((part) => fastForwardOf(part.target.region)),
      cache,
    );
  const measured = parts.map((part, index) => ({
    measurement: simulatePart(part, machine, { ...options, cache }).measurement,
    represents: points[index].represents,
  }));
  const warnings = new Set([ending, ...parts].flatMap((some) => some.warnings ?? []));
  return { measurement: extrapolate(measured), ...ending, warnings: [...warnings] };
}

/** Whether the machine runs a program that is compiled from the target's IR. */
export function isCompiled(target: Target, machine: Machine): target is Target & { ir: Ir } {
  return target.ir !== undefined && !hasLogicalRegisters.holds(machine);
}

function partsOf(target: Target, regions: readonly Region[], machine: Machine, cache: Cache | undefined): Part[] {
  if (!isCompiled(target, machine)) return regions.map((region) => ({ target: { ...target, region } }));
  const program = compileFor(machine, basename(target.program.path, '.elf'), target.ir, cache);
  return sameWorkIn(program, target, regions, cache);
}

/** Does the work that all machines share: profiling and fast-forwarding. */
export function prepareTarget(target: Target, cache: Cache): void {
  const { region } = target;
  const regions =
    'simpoints' in region
      ? sampleOf(target, region.simpoints, cache).points.map((point) => regionOf(point, region.simpoints))
      : [region];
  Guest.saveCheckpoints(target, regions.map(fastForwardOf), cache);
}

function simulatePart({ target, work, warnings = [] }: Part, machine: Machine, options: SimulateOptions): Outcome {
  const { region } = target;
  const { cache, check, kanata } = options;
  const lengths = {
    functionalWarmup: region.functional_warmup,
    warmup: region.warmup,
    measure: region.measure ?? Infinity,
  };
  const start = <Result>(work: (guest: Guest) => Result): Result =>
    Guest.at(target, fastForwardOf(region), cache, work);
  return start((guest) => {
    const run = (twin?: Guest): Measurement =>
      measure(guest.source, machine, lengths, { reference: twin?.source, kanata });
    const measurement = check ? start(run) : run();
    if (work !== undefined) measurement.counters.instructions = work;
    const ending = endingOf(guest);
    return { measurement, ...ending, warnings: [...ending.warnings, ...warnings] };
  });
}
