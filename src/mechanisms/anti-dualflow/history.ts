import { permanentInts } from '../../core/storage.js';
import { SLOTS, type Window } from '../../core/window.js';
import { Control, controlOf, destOf, Info } from '../../isa/operation.js';
import { isIndirect } from '../trace-cache/trace.js';

const { pc, info, sources } = SLOTS;

/** By place. What is `Before` a place is also known of the place that comes next. */
const addresses = permanentInts();
const destinations = permanentInts();
const sourceWords = permanentInts();
const flagsBefore = permanentInts();
const jumpsBefore = permanentInts();

/** More than can be in flight. */
const JUMP_MASK = 0xffff;
/** By the number of an indirect jump: the place of its target. */
const landings = permanentInts();

/**
 * What has been fetched and not squashed (section 5.8). Instructions have consecutive *places*, which wrap round as
 * 32-bit integers. It reaches a window's length behind the oldest instruction in flight.
 */
export class History {
  /** The place of the next instruction. */
  end = 0;
  private readonly mask: number;

  constructor(private readonly window: Window) {
    this.mask = window.slotMask;
    for (const field of [destinations, flagsBefore, jumpsBefore]) field.fill(0, 0, this.mask + 1);
    // No instruction has an odd address, so a path from before the start matches no other.
    for (let place = 0; place <= this.mask; place++) addresses[place] = 2 * place + 1;
  }

  /** Instructions that have been fetched and have not committed. */
  get inFlight(): number {
    return this.window.size + this.window.frontEndSize;
  }

  append(slot: number, taken: boolean): void {
    const here = this.end & this.mask;
    this.end = (this.end + 1) | 0;
    const next = this.end & this.mask;
    const jumps = jumpsBefore[here];
    const flag = taken && controlOf(info[slot]) === Control.Conditional ? 1 : 0;
    addresses[here] = pc[slot];
    destinations[here] = destOf(info[slot]);
    sourceWords[here] = sources[slot];
    flagsBefore[next] = (flagsBefore[here] << 1) | flag;
    jumpsBefore[next] = jumps;
    if (!isIndirect(info[slot])) return;
    landings[jumps & JUMP_MASK] = this.end;
    jumpsBefore[next] = jumps + 1;
  }

  /** Gives a mispredicted branch its true flag. A jump's target needs no repair: it is whatever is fetched next. */
  correct(slot: number): void {
    if (controlOf(info[slot]) !== Control.Conditional) return;
    const next = (this.end - this.inFlight + this.window.positionOf(slot) + 1) & this.mask;
    flagsBefore[next] = (flagsBefore[next] & ~1) | (info[slot] & Info.Taken ? 1 : 0);
  }

  dropYoungest(): void {
    this.end = (this.end - 1) | 0;
  }

  addressAt(place: number): number {
    return addresses[place & this.mask];
  }

  sourcesAt(place: number): number {
    return sourceWords[place & this.mask];
  }

  /** Bit `n` is the outcome of a conditional branch `n + 1` places before `place`, for up to 32 of `length` places. */
  flags(place: number, length: number): number {
    const word = flagsBefore[place & this.mask];
    return length < 32 ? word & ~(-1 << length) : word;
  }

  /** The indirect jumps among the `length` instructions before `place`. */
  jumps(place: number, length: number): number {
    return (jumpsBefore[place & this.mask] - jumpsBefore[(place - length) & this.mask]) | 0;
  }

  /** The place that an indirect jump before `place` went to; `age` 0 is the latest jump. */
  landing(place: number, age: number): number {
    return landings[(jumpsBefore[place & this.mask] - 1 - age) & JUMP_MASK];
  }

  /** How far before `place` the last writer of `register` is, or 0 if it is farther than `limit`. */
  distanceTo(register: number, place: number, limit: number): number {
    for (let distance = 1; distance <= limit; distance++) {
      if (destinations[(place - distance) & this.mask] === register) return distance;
    }
    return 0;
  }
}
