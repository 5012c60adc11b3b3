/** How long simulation will take: from the times of earlier runs, or else from the rates in docs/performance.md. */
import { fastForwardOf } from './simulation/region.js';
import type { Target } from './simulation/target.js';
import type { Timings } from './timings.js';

/** Instructions a second, for one worker. */
const RATES = { detailed: 2e6, warming: 17e6, fastForward: 100e6, profile: 50e6 };
const SECONDS = {
  /** To build a core and restore a checkpoint. */
  setUp: 0.002,
  /** For a worker to start, and for V8 to compile the core. Measured times include their share of it. */
  workerStart: 2,
  /** To plan a run, and to make its row and read that back. Workers do not share this. */
  row: 0.002,
  /** To start, and to draw the report. */
  command: 4,
};

export interface Work {
  /** Done once, before any run. */
  readonly preparation: number;
  readonly run: number;
  readonly measured: boolean;
}

/** True if the length of a run, or of its preparation, depends on where the program ends. */
export function needsLength(target: Target, timings: Timings): boolean {
  const { region } = target;
  if ('simpoints' in region) return !timings.isPrepared(target);
  return region.measure === null && timings.secondsOf(target) === undefined;
}

/** In seconds. `length` is that of the whole program, and what depends on it is infinite if it is not known. */
export function workOf(target: Target, timings: Timings, length: number = Infinity): Work {
  const { preparation, run } = nominalWork(target, length);
  const measured = timings.secondsOf(target);
  return {
    preparation: timings.isPrepared(target) ? 0 : preparation,
    run: measured ?? run + SECONDS.setUp,
    measured: measured !== undefined,
  };
}

function nominalWork({ region }: Target, length: number): Omit<Work, 'measured'> {
  if ('simpoints' in region) {
    const { clusters, interval, warmup, functional_warmup: warming } = region.simpoints;
    const each = (interval + warmup) / RATES.detailed + Math.min(warming, length / 2) / RATES.warming;
    return {
      preparation: length / RATES.profile + length / RATES.fastForward,
      run: Math.min(clusters, Math.ceil(length / interval)) * each,
    };
  }
  const detailed = Math.min(region.warmup + (region.measure ?? Infinity), Math.max(0, length - region.skip));
  return {
    preparation: fastForwardOf(region) / RATES.fastForward,
    run: detailed / RATES.detailed + region.functional_warmup / RATES.warming,
  };
}

export interface Load extends Work {
  readonly runs: number;
}

export function processorSeconds(loads: readonly Load[]): number {
  return loads.reduce((sum, { preparation, run, runs }) => sum + preparation + run * runs, 0);
}

/** From the command to its report, which has `rows` rows. */
export function elapsedSeconds(loads: readonly Load[], workers: number, rows: number): number {
  const shared = (each: (load: Load) => number, count: (load: Load) => number): number =>
    Math.max(loads.reduce((sum, load) => sum + each(load) * count(load), 0) / workers, ...loads.map(each));
  const preparing = shared(
    ({ preparation }) => preparation,
    () => 1,
  );
  const running = shared(
    ({ run }) => run,
    ({ runs }) => runs,
  );
  const starting = loads.some(({ measured }) => !measured) ? SECONDS.workerStart : 0;
  return SECONDS.command + starting + preparing + running + rows * SECONDS.row;
}
