/**
 * An entry is numbered modulo the window, so the one that a producer names may still belong to an older place. The
 * producer then makes no request until that place has committed. Memory operations are never split here, so an op is
 * its slot.
 */
import type { Core } from '../../core/core.js';
import { counter } from '../../core/declare.js';
import { permanentInts } from '../../core/storage.js';
import { DEPENDENCES, type Wakeup } from '../../core/wakeup.js';
import { SLOTS, type Window } from '../../core/window.js';
import { type Image, indexOfAddress } from '../../isa/distance/image.js';

const enum Count {
  Named,
  Flagged,
  Written,
  Overruns,
  Delayed,
}

/** By `Count`. */
export const PLACE_COUNTERS = [
  counter('slots_named', 'slots', 'Destinations of the dispatched instructions.'),
  counter('slot_wakeups', 'slots', 'Ready flags that producers set.'),
  counter('slot_writes', 'slots', 'Results written to slots: one for each destination of an executed instruction.'),
  counter('window_overruns', 'instructions', 'Instructions dispatched with a destination past the end of the window.'),
  counter('overrun_delays', 'instructions', 'Those that had all their operands before the window reached it.'),
];

const NOBODY = -1;

const { pc } = SLOTS;
const { pending } = DEPENDENCES;

/** By slot: the youngest instruction that waits for its entry. */
const firstWaiter = permanentInts();
/** By slot: the one whose entry it waits for, and the next older that waits for the same. */
const occupant = permanentInts();
const nextWaiter = permanentInts();

export class Destinations {
  /** By instruction, with a last one for every address that has none. */
  private readonly count: Uint8Array;
  private readonly farthest: Uint8Array;
  private readonly counts: Float64Array;
  private readonly window: Window;
  private readonly wakeup: Wakeup;

  constructor({ context: { window, statistics }, wakeup }: Core, { code }: Image) {
    const distances = [...code.map(({ sends = [] }) => sends.map(({ distance }) => distance)), []];
    this.count = Uint8Array.from(distances, ({ length }) => length);
    this.farthest = Uint8Array.from(distances, (each) => Math.max(0, ...each));
    this.counts = statistics.counters(PLACE_COUNTERS);
    this.window = window;
    this.wakeup = wakeup;
    for (const links of [firstWaiter, occupant]) links.fill(NOBODY, 0, window.slotMask + 1);
  }

  dispatched(slot: number): void {
    const { window, counts } = this;
    const index = this.indexOf(slot);
    const overrun = window.positionOf(slot) + this.farthest[index] - window.robEntries;
    counts[Count.Named] += this.count[index];
    if (overrun < 0) return;
    const older = window.slotAt(overrun);
    occupant[slot] = older;
    nextWaiter[slot] = firstWaiter[older];
    firstWaiter[older] = slot;
    pending[slot]++;
    counts[Count.Overruns]++;
  }

  woke(slot: number): void {
    this.counts[Count.Flagged] += this.count[this.indexOf(slot)];
  }

  executed(slot: number): void {
    this.counts[Count.Written] += this.count[this.indexOf(slot)];
  }

  committed(slot: number): void {
    for (let waiter = firstWaiter[slot]; waiter !== NOBODY; waiter = nextWaiter[waiter]) {
      occupant[waiter] = NOBODY;
      if (--pending[waiter] === 0) this.counts[Count.Delayed]++;
      this.wakeup.refresh(waiter);
    }
    firstWaiter[slot] = NOBODY;
  }

  /** The youngest goes first, so it heads its list. */
  squashed(slot: number): void {
    if (occupant[slot] === NOBODY) return;
    firstWaiter[occupant[slot]] = nextWaiter[slot];
    occupant[slot] = NOBODY;
  }

  private indexOf(slot: number): number {
    return Math.min(indexOfAddress(pc[slot]) >>> 0, this.count.length - 1);
  }
}
