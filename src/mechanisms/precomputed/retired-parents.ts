import type { Core } from '../../core/core.js';
import { permanentInts } from '../../core/storage.js';
import { DEPENDENCES, Operand } from '../../core/wakeup.js';
import { Op, SLOTS, type Window } from '../../core/window.js';
import { Info, Register, Sources } from '../../isa/operation.js';
import { isOneCycle } from '../fusing/one-cycle.js';

const { info, sources } = SLOTS;
const { producer } = DEPENDENCES;
/** By register: 1 if the last committed instruction that wrote it took one cycle. */
const writtenInOneCycle = permanentInts(Register.Numbers);

/** Classifies an op by its parents' latency alone, however long ago they issued. */
export class RetiredParents {
  private readonly splitKinds: number;
  private readonly window: Window;

  constructor({ context: { window, hooks }, dispatch }: Core) {
    this.splitKinds = dispatch.splitKinds;
    this.window = window;
    writtenInOneCycle.fill(0);
    hooks.listen({
      committed(slot) {
        const dest = info[slot] >> Info.DestShift;
        if (dest !== Register.None) writtenInOneCycle[dest] = isOneCycle(window.mainOp(slot)) ? 1 : 0;
      },
    });
  }

  includeOneCycleOp(op: number): boolean {
    const slot = this.window.slotOf(op);
    const isSplit = (this.splitKinds >> (info[slot] & Info.ClassMask)) & 1;
    const half = op === this.window.mainOp(slot) ? ~Sources.Mask : Sources.Mask;
    const registers = isSplit ? sources[slot] & half : sources[slot];
    for (let operand = 0; operand < Operand.ThirdSource; operand++) {
      const parent = producer[(op << Operand.Shift) | operand];
      const register = (registers >> (operand * Sources.Bits)) & Sources.Mask;
      if (parent === Op.None ? writtenInOneCycle[register] === 1 : isOneCycle(parent)) return true;
    }
    return false;
  }
}
