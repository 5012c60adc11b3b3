/**
 * Seznec and Michaud, "A case for (partially) TAgged GEometric history length branch prediction" (JILP 8, 2006).
 * Tagged tables are indexed by ever longer histories, and the longest that matches predicts. It has no path history,
 * loop predictor or statistical corrector.
 */
import type { Parameters } from '../declarations.js';
import { nextPowerOfTwo } from '../window.js';
import type { DirectionPredictor } from './direction-predictor.js';

export const enum Tagged {
  CounterBits = 3,
  UsefulBits = 2,
}

const STRONGEST = 3;
const WEAKEST = -4;
const MOST_USEFUL = 3;
const NO_ENTRY = -1;
const BRANCHES_PER_AGEING = 1 << 18;
/** Each table's history is folded to the width of its index, of its tag, and of its tag less a bit. */
const FOLDS = 3;

/** A geometric series. */
export function historyLengths(parameters: Parameters): number[] {
  const tables = parameters.number('branch.tage.tables');
  const shortest = parameters.number('branch.tage.shortest_history');
  const ratio = parameters.number('branch.tage.longest_history') / shortest;
  return Array.from({ length: tables }, (_, table) => Math.round(shortest * ratio ** (table / (tables - 1))));
}

/**
 * The outcomes in a ring, with the folded histories as they stood before each. A branch remembers only its position,
 * so a squash repairs everything by going back to one.
 */
class FoldedHistories {
  readonly folded: Int32Array;
  readonly perPosition: number;
  private readonly outcomes: Uint8Array;
  private readonly mask: number;

  constructor(
    private readonly lengths: readonly number[],
    private readonly widths: readonly number[],
    inFlight: number,
  ) {
    this.outcomes = new Uint8Array(nextPowerOfTwo(inFlight + Math.max(...lengths) + 1));
    this.mask = this.outcomes.length - 1;
    this.perPosition = lengths.length * FOLDS;
    this.folded = new Int32Array(this.outcomes.length * this.perPosition);
  }

  extend(position: number, taken: boolean): number {
    const { folded, outcomes, lengths, widths, mask, perPosition } = this;
    const next = (position + 1) & mask;
    const newest = taken ? 1 : 0;
    outcomes[position] = newest;
    for (let table = 0, index = 0; table < lengths.length; table++) {
      const leaving = outcomes[(position - lengths[table]) & mask];
      for (let fold = 0; fold < FOLDS; fold++, index++) {
        const width = widths[fold];
        const shifted =
          ((folded[position * perPosition + index] << 1) | newest) ^ (leaving << (lengths[table] % width));
        folded[next * perPosition + index] = (shifted ^ (shifted >> width)) & ((1 << width) - 1);
      }
    }
    return next;
  }
}

export class Tage implements DirectionPredictor {
  private readonly tables: number;
  private readonly indexBits: number;
  private readonly tagMask: number;
  private readonly histories: FoldedHistories;
  /** By entry, one table after another. A counter of 0 or more says "taken". */
  private readonly counters: Int8Array;
  private readonly tags: Int32Array;
  private readonly useful: Uint8Array;
  /** By table, for the branch last looked up. */
  private readonly entryIn: Int32Array;
  private readonly tagIn: Int32Array;
  private provider = NO_ENTRY;
  private alternative = false;
  /** Four bits: at 0 or more, a new entry is trusted less than the alternative. */
  private distrustOfNew = 0;
  private trained = 0;
  private random = 1;

  constructor(
    parameters: Parameters,
    private readonly base: DirectionPredictor,
    inFlight: number,
  ) {
    const entries = parameters.number('branch.tage.entries');
    const tagBits = parameters.number('branch.tage.tag_bits');
    this.tables = parameters.number('branch.tage.tables');
    this.indexBits = 31 - Math.clz32(entries);
    this.tagMask = (1 << tagBits) - 1;
    this.histories = new FoldedHistories(historyLengths(parameters), [this.indexBits, tagBits, tagBits - 1], inFlight);
    this.counters = new Int8Array(this.tables * entries);
    this.tags = new Int32Array(this.tables * entries).fill(NO_ENTRY);
    this.useful = new Uint8Array(this.tables * entries);
    this.entryIn = new Int32Array(this.tables);
    this.tagIn = new Int32Array(this.tables);
  }

  extend(position: number, taken: boolean): number {
    return this.histories.extend(position, taken);
  }

  predict(pc: number, _history: number, position: number): boolean {
    this.lookUp(pc, position);
    const { provider, alternative } = this;
    if (provider === NO_ENTRY || (this.isNew(provider) && this.distrustOfNew >= 0)) return alternative;
    return this.counters[provider] >= 0;
  }

  /** Reads the tables again, since they may have changed while the branch was in flight. */
  train(pc: number, history: number, taken: boolean, position: number): void {
    const { counters, useful } = this;
    const predicted = this.predict(pc, history, position);
    const { provider, alternative } = this;
    if (provider === NO_ENTRY) {
      this.base.train(pc, 0, taken, 0);
      if (predicted !== taken) this.allocate(0, taken);
    } else {
      const right = counters[provider] >= 0 === taken;
      if (right !== (alternative === taken)) {
        if (this.isNew(provider)) this.distrustOfNew = step(this.distrustOfNew, !right, -8, 7);
        useful[provider] = step(useful[provider], right, 0, MOST_USEFUL);
      }
      counters[provider] = step(counters[provider], taken, WEAKEST, STRONGEST);
      if (predicted !== taken && !right) this.allocate((provider >> this.indexBits) + 1, taken);
    }
    if (++this.trained === BRANCHES_PER_AGEING) this.age();
  }

  private lookUp(pc: number, position: number): void {
    const { indexBits, tags, entryIn, tagIn } = this;
    const { folded, perPosition } = this.histories;
    const address = pc >> 1;
    let provider = NO_ENTRY;
    let second = NO_ENTRY;
    for (let table = 0, at = position * perPosition; table < this.tables; table++, at += FOLDS) {
      const index = (address ^ (address >> (table + 2)) ^ folded[at]) & ((1 << indexBits) - 1);
      const entry = (table << indexBits) | index;
      entryIn[table] = entry;
      tagIn[table] = (address ^ folded[at + 1] ^ (folded[at + 2] << 1)) & this.tagMask;
      if (tags[entry] !== tagIn[table]) continue;
      second = provider;
      provider = entry;
    }
    this.provider = provider;
    this.alternative = second === NO_ENTRY ? this.base.predict(pc, 0, 0) : this.counters[second] >= 0;
  }

  private isNew(entry: number): boolean {
    const counter = this.counters[entry];
    return this.useful[entry] === 0 && (counter === 0 || counter === -1);
  }

  /** Takes one useless entry from table `first` on, the shorter histories more often; or makes room for next time. */
  private allocate(first: number, taken: boolean): void {
    const { useful, entryIn } = this;
    let chosen = NO_ENTRY;
    for (let table = first; table < this.tables; table++) {
      if (useful[entryIn[table]] > 0) continue;
      chosen = table;
      if (this.coinFalls()) break;
    }
    if (chosen === NO_ENTRY) {
      for (let table = first; table < this.tables; table++) useful[entryIn[table]]--;
      return;
    }
    this.tags[entryIn[chosen]] = this.tagIn[chosen];
    this.counters[entryIn[chosen]] = taken ? 0 : -1;
  }

  /** A 16-bit linear-feedback shift register. */
  private coinFalls(): boolean {
    const bit = this.random & 1;
    this.random = (this.random >> 1) ^ (bit * 0xb400);
    return bit === 1;
  }

  private age(): void {
    this.trained = 0;
    for (let entry = 0; entry < this.useful.length; entry++) this.useful[entry] >>= 1;
  }
}

function step(counter: number, up: boolean, least: number, most: number): number {
  return up ? Math.min(most, counter + 1) : Math.max(least, counter - 1);
}
