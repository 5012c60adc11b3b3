/**
 * The enhanced skewed predictor of Michaud, Seznec and Uhlig, "Trading Conflict and Capacity Aliasing in Conditional
 * Branch Predictors" (ISCA 1997). Three banks vote. One is indexed by the address and two by different hashes of
 * address and history, so branches that collide in one bank seldom do in another.
 */
import type { DirectionPredictor } from './direction-predictor.js';

const WEAKLY_TAKEN = 2;

export class EnhancedGskew implements DirectionPredictor {
  /** The banks, one after another. */
  private readonly counters: Uint8Array;
  private readonly indexBits: number;
  private readonly mask: number;
  /** The counter of each bank that the last vote read. */
  private readonly voters = new Int32Array(3);

  constructor(
    private readonly entries: number,
    private readonly historyBits: number,
  ) {
    this.counters = new Uint8Array(3 * entries).fill(WEAKLY_TAKEN);
    this.indexBits = 31 - Math.clz32(entries);
    this.mask = entries - 1;
  }

  predict(pc: number, history: number): boolean {
    const { counters, voters, entries, mask, historyBits } = this;
    const address = pc >>> 1;
    const low = ((address << historyBits) | (history & ((1 << historyBits) - 1))) & mask;
    const high = (address >>> (this.indexBits - historyBits)) & mask;
    voters[0] = address & mask;
    voters[1] = entries + (this.shuffle(low) ^ this.unshuffle(high) ^ low);
    voters[2] = 2 * entries + (this.unshuffle(low) ^ this.shuffle(high) ^ high);
    return (counters[voters[0]] >> 1) + (counters[voters[1]] >> 1) + (counters[voters[2]] >> 1) >= 2;
  }

  /** A bank that was rightly outvoted is left alone: its counter probably serves another branch. */
  train(pc: number, history: number, taken: boolean): void {
    const { counters, voters } = this;
    const wasRight = this.predict(pc, history) === taken;
    for (let bank = 0; bank < voters.length; bank++) {
      const counter = counters[voters[bank]];
      if (wasRight && counter >= WEAKLY_TAKEN !== taken) continue;
      counters[voters[bank]] = taken ? Math.min(3, counter + 1) : Math.max(0, counter - 1);
    }
  }

  /** The paper's H: a shift right that feeds the two end bits back in at the top. */
  private shuffle(bits: number): number {
    const top = this.indexBits - 1;
    return (bits >> 1) | (((bits ^ (bits >> top)) & 1) << top);
  }

  private unshuffle(bits: number): number {
    const top = this.indexBits - 1;
    return ((bits << 1) & this.mask) | (((bits ^ (bits << 1)) >> top) & 1);
  }
}
