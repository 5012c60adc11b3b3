import type { History } from './history.js';

/** The fields of a tag. The words of branch flags follow them, and then the targets. */
const enum Field {
  Head,
  Length,
  Jumps,
  NamesRegisters,
  Flags,
}

/** For each entry of the trace cache, the path that led to its trace when it was converted (section 5.6). */
export class PathTags {
  private readonly targets: number;
  private readonly size: number;
  private readonly tags: Int32Array;

  constructor(
    private readonly history: History,
    entries: number,
    longestPath: number,
    mostJumps: number,
  ) {
    this.targets = Field.Flags + ((longestPath + 31) >> 5);
    this.size = this.targets + mostJumps;
    this.tags = new Int32Array(entries * this.size);
  }

  /** Tags `entry` with the `length` instructions before the place `start`. */
  write(entry: number, start: number, length: number, namesRegisters: boolean): void {
    const { history, tags } = this;
    const tag = entry * this.size;
    const jumps = history.jumps(start, length);
    tags[tag + Field.Head] = history.addressAt(start - length);
    tags[tag + Field.Length] = length;
    tags[tag + Field.Jumps] = jumps;
    tags[tag + Field.NamesRegisters] = namesRegisters ? 1 : 0;
    for (let back = 0; back < length; back += 32)
      tags[tag + Field.Flags + (back >> 5)] = history.flags(start - back, length - back);
    for (let age = 0; age < jumps; age++)
      tags[tag + this.targets + age] = history.addressAt(history.landing(start, age));
  }

  /**
   * Whether `entry`'s path leads to the place `start`, before which all but `reach` instructions will have committed.
   * A trace that names a logical register counts on just that of what lies before its path. The paper's tag does not
   * say so, and would let a path that an overflow cut short hit where nothing waits for an overflow.
   */
  matches(entry: number, start: number, reach: number): boolean {
    const { history, tags } = this;
    const tag = entry * this.size;
    const length = tags[tag + Field.Length];
    const jumps = tags[tag + Field.Jumps];
    if (tags[tag + Field.NamesRegisters] === 1 && length !== reach) return false;
    if (tags[tag + Field.Head] !== history.addressAt(start - length)) return false;
    if (jumps !== history.jumps(start, length)) return false;
    for (let back = 0; back < length; back += 32) {
      if (tags[tag + Field.Flags + (back >> 5)] !== history.flags(start - back, length - back)) return false;
    }
    for (let age = 0; age < jumps; age++) {
      if (tags[tag + this.targets + age] !== history.addressAt(history.landing(start, age))) return false;
    }
    return true;
  }
}
