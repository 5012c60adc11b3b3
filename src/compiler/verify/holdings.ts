import type { Value } from '../ssa/types.js';

/** A name for a word: an SSA value, or one of the verifier's own, such as the return address. */
export type Name = Value | string;
export type Names = readonly Name[];

const NOTHING: Names = [];

/**
 * What each location is known to hold at one point of the emitted code, whichever path led there. A word can have
 * several names, because a phi is one more name for its input. Each ISA numbers its own locations.
 */
export class Holdings {
  constructor(private readonly held = new Map<number, Names>()) {}

  get(location: number): Names {
    return this.held.get(location) ?? NOTHING;
  }

  set(location: number, names: Names): void {
    if (names.length > 0) this.held.set(location, names);
    else this.held.delete(location);
  }

  /** A copy, in which each location has moved to `to(location)`, or is forgotten if that is undefined. */
  copy(to?: (location: number) => number | undefined): Holdings {
    if (!to) return new Holdings(new Map(this.held));
    const moved = new Map<number, Names>();
    for (const [location, names] of this.held) {
      const target = to(location);
      if (target !== undefined) moved.set(target, names);
    }
    return new Holdings(moved);
  }

  /** Keeps only what `other` holds too, and says whether anything was lost. */
  meet(other: Holdings): boolean {
    let lost = false;
    for (const [location, names] of this.held) {
      const theirs = other.get(location);
      if (theirs === names || names.every((name) => theirs.includes(name))) continue;
      this.set(
        location,
        names.filter((name) => theirs.includes(name)),
      );
      lost = true;
    }
    return lost;
  }

  /** Gives each word the names that `heirs` lists for it, after taking `retired` from every word. */
  rename(retired: ReadonlySet<Name>, heirs: ReadonlyMap<Name, Names>): void {
    for (const [location, names] of this.held) {
      if (!names.some((name) => retired.has(name) || heirs.has(name))) continue;
      const inherited = names.flatMap((name) => heirs.get(name) ?? NOTHING);
      this.set(location, [...names.filter((name) => !retired.has(name)), ...inherited]);
    }
  }
}
