/** How long runs take: as measured the last time that a sweep ran the same program and region, or else a round figure. */
import { type Cache, digestOf } from './cache.js';
import { detailedInstructionsOf } from './simulation/region.js';
import type { Target } from './simulation/target.js';
import { targetId } from './tasks.js';

/** For one worker: in the pipeline, and in the functional warm-up. */
export const NOMINAL_MIPS = 2;
const NOMINAL_WARMING_MIPS = 17;
/** What a run costs beside its simulation: planning, storing, and its row. */
const OVERHEAD_SECONDS = 0.003;

export class Timings {
  private readonly measured = new Map<string, { seconds: number; runs: number }>();
  private readonly stored = new Map<string, number | undefined>();

  constructor(private readonly cache: Cache) {}

  record(target: Target, seconds: number): void {
    const id = targetId(target);
    const sum = this.measured.get(id) ?? { seconds: 0, runs: 0 };
    this.measured.set(id, { seconds: sum.seconds + seconds, runs: sum.runs + 1 });
  }

  /** The keys leave the engine out: a time stays a fair guess after a change of code. */
  save(): void {
    for (const [id, { seconds, runs }] of this.measured) this.cache.writeJson('timings', digestOf(id), seconds / runs);
  }

  /** The mean time of one simulation, if any has been measured. */
  measuredSeconds(target: Target): number | undefined {
    const id = targetId(target);
    const sum = this.measured.get(id);
    if (sum) return sum.seconds / sum.runs;
    if (!this.stored.has(id)) this.stored.set(id, this.cache.readJson<number>('timings', digestOf(id)));
    return this.stored.get(id);
  }

  /** Undefined for a program that runs to its end and has never been timed. */
  expectedSeconds(target: Target): number | undefined {
    const seconds = this.measuredSeconds(target) ?? nominalSeconds(target);
    return seconds === undefined ? undefined : seconds + OVERHEAD_SECONDS;
  }
}

function nominalSeconds({ region }: Target): number | undefined {
  const detailed = detailedInstructionsOf(region);
  if (detailed === undefined) return undefined;
  const warming =
    'simpoints' in region ? region.simpoints.clusters * region.simpoints.functional_warmup : region.functional_warmup;
  return (detailed / NOMINAL_MIPS + warming / NOMINAL_WARMING_MIPS) / 1e6;
}
