import { SLOTS, type Window } from '../../core/window.js';
import { destOf, Register } from '../../isa/operation.js';
import { Count } from './counters.js';
import { OPERANDS, Operands } from './operands.js';

const { info } = SLOTS;

/** Counts the accesses to the cyclic and the logical register files (section 5.3). Nothing waits for either. */
export class RegisterTraffic {
  constructor(
    private readonly window: Window,
    private readonly counts: Float64Array,
    /** A bit for each kind whose first operand belongs to its address half. */
    private readonly splitKinds: number,
  ) {}

  issued(op: number): void {
    const { window, counts } = this;
    const slot = window.slotOf(op);
    const isAddress = op !== window.mainOp(slot);
    const first = isAddress ? 0 : (this.splitKinds >> window.kindOf(op)) & 1;
    for (let index = first, end = isAddress ? 1 : Operands.Count; index < end; index++) {
      const operand = OPERANDS[slot * Operands.Count + index];
      if (operand > 0) counts[Count.CyclicReads]++;
      else if (operand < 0) counts[-operand < Register.FirstFp ? Count.LogicalIntReads : Count.LogicalFpReads]++;
    }
  }

  committed(slot: number): void {
    const dest = destOf(info[slot]);
    if (dest !== Register.None) this.counts[dest < Register.FirstFp ? Count.IntCopies : Count.FpCopies]++;
  }
}
