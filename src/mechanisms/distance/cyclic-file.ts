/**
 * STRAIGHT's register file (Koizumi et al., section 2). Each place takes the next entry, and an entry is free again
 * once it is out of reach of the oldest instruction in flight. So all but 2^n entries can be in flight, with no list.
 */
import type { Rule } from '../../core/check/ledger.js';
import type { Parameters } from '../../core/declarations.js';
import { permanentInts } from '../../core/storage.js';
import { SLOTS, type Window } from '../../core/window.js';
import { type Image, indexOfAddress, instructionAt } from '../../isa/distance/image.js';
import { CYCLIC_REGISTERS, reachOf } from './parameters.js';

const { pc } = SLOTS;

/** By slot: the register pointer before the instruction, and after it. They wrap round at 2^32. */
const before = permanentInts();
const after = permanentInts();

const roomOf = (parameters: Parameters): number => parameters.number(CYCLIC_REGISTERS) - reachOf(parameters);

export class CyclicFile {
  private readonly room: number;
  /** By instruction. */
  private readonly places: Int32Array;

  constructor(
    parameters: Parameters,
    private readonly window: Window,
    { code }: Image,
  ) {
    this.room = roomOf(parameters);
    this.places = Int32Array.from(code, ({ places = 1 }) => places);
  }

  /** An RPINC of more places than there is room for goes into an empty window, and has it to itself. */
  hasRoomFor(slot: number): boolean {
    const { window } = this;
    const isAlone = slot === window.head;
    before[slot] = isAlone ? 0 : after[(slot - 1) & window.slotMask];
    after[slot] = before[slot] + (this.places[indexOfAddress(pc[slot])] ?? 1);
    return isAlone || ((after[slot] - before[window.head]) | 0) <= this.room;
  }
}

/** No instruction takes an entry that an older one in flight can still read. */
export function overwriteRule(parameters: Parameters, image: Image, window: Window): Rule {
  const room = roomOf(parameters);
  return ({ ledger, fail }) => {
    const held = new Map<number, number>();
    let inFlight = 0;
    const take = (slot: number): void => {
      if (held.has(slot)) return;
      const places = instructionAt(image, ledger.bySlot[slot].pc)?.places ?? 1;
      held.set(slot, places);
      inFlight += places;
      if (inFlight > room && held.size > 1)
        fail(ledger.bySlot[slot], `exceeded ${CYCLIC_REGISTERS}, which has room for ${room} places in flight`);
    };
    const giveBack = (slot: number): void => {
      inFlight -= held.get(slot) ?? 0;
      held.delete(slot);
    };
    return { dispatched: (op) => take(window.slotOf(op)), bypassed: take, committed: giveBack, squashed: giveBack };
  };
}
