/**
 * What an encoding can reach, and how functions meet.
 *
 * A callee finds its return address in the left slot of its first place, and its arguments in the left slots of the
 * next. Arguments that would be out of reach are stored just below the stack pointer. The result goes to the left slot
 * of the place after the return. Nothing else is in flight at a call or a return.
 */
import type { Slot } from '../../isa/distance/isa.js';
import { MAX_ARGUMENTS } from '../ssa/types.js';

export const WORD_BYTES = 8;
export const STACK_ALIGNMENT = 16;

export interface Limits {
  readonly destinations: number;
  /** The longest distance. */
  readonly reach: number;
  /** Values that may cross one block boundary. Their senders and their slots each take up to that many places. */
  readonly lanes: number;
  /** Values that may be in flight inside a block. Relays then take about every other place. */
  readonly inFlight: number;
  readonly slotArguments: number;
}

export function limitsOf(destinations: number, distanceBits: number): Limits {
  const reach = 2 ** distanceBits - 1;
  const lanes = (reach - 3) / 2;
  return { destinations, reach, lanes, inFlight: lanes + 2, slotArguments: Math.min(MAX_ARGUMENTS, lanes - 1) };
}

/** Numbers the slots that follow some point of the code. */
export const slotAt = (place: number, side: Slot): number => 2 * place + side;
export const placeOf = (slot: number): number => slot >> 1;
export const sideOf = (slot: number): Slot => (slot & 1) as Slot;

export const RETURN_ADDRESS_SLOT = slotAt(0, 0);
export const RESULT_SLOT = slotAt(0, 0);
export const argumentSlot = (index: number): number => slotAt(index + 1, 0);
/** From the stack pointer at the call. */
export const argumentOffset = (index: number, { slotArguments }: Limits): number =>
  -WORD_BYTES * (index - slotArguments + 1);
