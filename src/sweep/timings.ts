/** How long runs took, the last time that a sweep ran the same program and region in the same place. */
import { cpus } from 'node:os';
import { type Cache, digestOf } from './cache.js';
import type { Target } from './simulation/target.js';
import { targetId } from './tasks.js';

interface Timing {
  /** The mean of one simulation. */
  readonly seconds: number;
  readonly engine: string;
}

export class Timings {
  private readonly measured = new Map<string, { seconds: number; runs: number }>();
  private readonly stored = new Map<string, Timing | undefined>();
  private readonly place: string;

  constructor(
    private readonly cache: Cache,
    onSlurm: boolean = false,
  ) {
    this.place = onSlurm ? 'slurm' : (cpus()[0]?.model ?? '');
  }

  record(target: Target, seconds: number): void {
    const id = targetId(target);
    const sum = this.measured.get(id) ?? { seconds: 0, runs: 0 };
    this.measured.set(id, { seconds: sum.seconds + seconds, runs: sum.runs + 1 });
  }

  save(): void {
    for (const id of this.measured.keys()) this.cache.writeJson('timings', this.keyOf(id), this.timingOf(id));
  }

  secondsOf(target: Target): number | undefined {
    return this.timingOf(targetId(target))?.seconds;
  }

  /** This engine has run the target, so its checkpoints have been made. */
  isPrepared(target: Target): boolean {
    return this.timingOf(targetId(target))?.engine === this.cache.engine;
  }

  private timingOf(id: string): Timing | undefined {
    const sum = this.measured.get(id);
    if (sum) return { seconds: sum.seconds / sum.runs, engine: this.cache.engine };
    if (!this.stored.has(id)) this.stored.set(id, this.cache.readJson<Timing>('timings', this.keyOf(id)));
    return this.stored.get(id);
  }

  /** Leaves the engine out: a time stays a fair guess after a change of code. */
  private keyOf(id: string): string {
    return digestOf([this.place, id]);
  }
}
