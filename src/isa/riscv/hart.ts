import { AddressSpace } from '../memory/address-space.js';
import { allocateOrThrow, PAGE_WORDS, release, views } from '../memory/arena.js';
import { Register } from '../operation.js';
import { type Code, CodeCache } from './code-cache.js';

const { low, high } = views;

/** Why the interpreter stopped at an instruction without executing it. */
export const enum Trap {
  SystemCall,
  InstructionFence,
  /** This and those after it are faults. */
  Fetch,
  Illegal,
  Breakpoint,
  Load,
  Store,
  MisalignedAtomic,
  /** An indirect jump past 32 bits. */
  Jump,
  RoundingMode,
}

export interface TrapReport {
  readonly trap: Trap;
  readonly pc: number;
  /** The halves of the address that the instruction used, if it used one. */
  readonly addressLow: number;
  readonly addressHigh: number;
}

/** No aligned access can have this address. */
export const NO_RESERVATION = -1;

/** The state of one RISC-V hardware thread. */
export class Hart {
  readonly memory = new AddressSpace();
  /** The place in the arena of x0. Register `r` is the 64-bit value at `registers + 2 * r`. */
  readonly registers = allocateOrThrow(PAGE_WORDS);
  /** A spare 64-bit value, past the registers and the one that takes writes to x0. */
  readonly scratch = this.registers + 2 * (Register.Count + 1);
  readonly code: Code;
  pc = 0;
  fcsr = 0;
  reservation = NO_RESERVATION;
  instructionCount = 0;

  /** Left by the interpreter: why it stopped, if it trapped, and how many instructions it executed. */
  trap = Trap.SystemCall;
  executed = 0;

  /** `code` is for a program that is decoded beforehand, and maps nothing executable. */
  constructor(code?: Code) {
    this.code = code ?? new CodeCache(this.memory, this.registers);
    this.memory.onCodeChange = () => this.code.clear();
  }

  /** A register as a signed number, exact up to 2^53. */
  get(register: number): number {
    const place = this.registers + 2 * register;
    return high[place] * 2 ** 32 + (low[place] >>> 0);
  }

  set(register: number, value: number): void {
    const place = this.registers + 2 * register;
    low[place] = value;
    high[place] = Math.floor(value / 2 ** 32);
  }

  /** Returns false, for an instruction to return in turn. */
  raise(trap: Trap): false {
    this.trap = trap;
    return false;
  }

  dispose(): void {
    this.code.clear();
    this.memory.dispose();
    release(this.registers, PAGE_WORDS);
  }
}

/** The upper half of the register at `base` plus `offset`: 0 for any address that a guest can use. */
export function addressHigh(base: number, offset: number): number {
  const carry = (low[base] + offset) >>> 0 < low[base] >>> 0 ? 1 : 0;
  return (high[base] + (offset >> 31) + carry) | 0;
}
