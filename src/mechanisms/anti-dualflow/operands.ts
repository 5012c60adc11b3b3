import { Capacity, permanentInts } from '../../core/storage.js';

export const enum Operands {
  /** Of one instruction. */
  Count = 3,
}

/**
 * The operands with which each instruction was fetched, at `slot * Operands.Count` and after (Figure 5.1). A positive
 * one is the distance to its producer, a negative one is minus a logical register, and 0 is none.
 */
export const OPERANDS = permanentInts(Capacity.Ops * Operands.Count);
