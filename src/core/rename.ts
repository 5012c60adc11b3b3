import { Register } from '../isa/operation.js';
import type { Context } from './context.js';
import { hasLogicalRegisters } from './parameters/isa.js';
import { ARCHITECTURAL_REGISTERS } from './parameters/pipeline.js';
import { permanentInts } from './storage.js';
import { Op, type Window } from './window.js';

export const enum File {
  /** Of an instruction with no result. It never runs out, so such an instruction needs no special case. */
  None,
  Int,
  Fp,
  Count,
}

/** By architectural register: the op in flight that writes it last, or `Op.None`. */
const producers = permanentInts(Register.Numbers);
/** By `File`. */
const free = permanentInts(File.Count);
/** By slot: the mapping that it replaced. */
const replaced = permanentInts();

/** By register. */
const fileOf = permanentInts(Register.Numbers);

/**
 * The map table and the free lists. Timing needs only who produces a register and how many are free, so the table
 * names ops, and the free lists are counts. Every method takes `Register.None` too.
 *
 * A distance ISA has neither. Its results' numbers stand for the adders that turn a distance into an entry.
 */
export class Rename {
  /** Free registers, by `File`. */
  readonly free = free;
  private readonly window: Window;

  constructor({ parameters, window }: Context) {
    producers.fill(Op.None);
    fileOf.fill(File.None);
    if (hasLogicalRegisters.holds(parameters)) fileOf.fill(File.Int, 1).fill(File.Fp, Register.FirstFp);
    free[File.None] = 1 << 30;
    free[File.Int] = parameters.number('core.int_registers') - ARCHITECTURAL_REGISTERS;
    free[File.Fp] = parameters.number('core.fp_registers') - ARCHITECTURAL_REGISTERS;
    this.window = window;
  }

  producerOf(register: number): number {
    return producers[register];
  }

  hasRoom(dest: number): boolean {
    return free[fileOf[dest]] > 0;
  }

  allocate(slot: number, op: number, dest: number): void {
    free[fileOf[dest]]--;
    replaced[slot] = producers[dest];
    producers[dest] = op;
    producers[Register.None] = Op.None;
  }

  commit(op: number, dest: number): void {
    const mapped = producers[dest];
    const stillMapped = ((mapped ^ op) - 1) >> 31;
    free[fileOf[dest]]++;
    producers[dest] = mapped ^ ((mapped ^ Op.None) & stillMapped);
  }

  squash(slot: number, dest: number): void {
    const { window } = this;
    const earlier = replaced[slot];
    const inFlight = window.positionOf(window.slotOf(earlier)) < window.positionOf(slot);
    free[fileOf[dest]]++;
    producers[dest] = inFlight ? earlier : Op.None;
  }
}
