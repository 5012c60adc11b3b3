/**
 * What a distance ISA has to say about itself. Every executed instruction takes the next *place* of an endless row,
 * and leaves its result there. ISAs differ in their syntax, and in who names whom: a consumer its producer (STRAIGHT),
 * or a producer its consumers (Dualflow).
 */
import type { BranchOpcode, ImmediateRange, Opcode } from './opcodes.js';

export const MOST_DISTANCE_BITS = 10;
export const LONGEST_DISTANCE = 2 ** MOST_DISTANCE_BITS - 1;
export const MOST_SENDS = 4;
export const INSTRUCTION_BYTES = 4;

/**
 * | operation | operands | immediate | result |
 * | --- | --- | --- | --- |
 * | `jump`, `call` | | the target | of a call, the return address |
 * | `jump-indirect`, `call-indirect`, `return` | the target | | of a call, the return address |
 * | `write` | the bytes' address; length + (descriptor << 32) | | as `write` in C |
 * | `exit` | the exit code | | |
 * | `nop`, and `trap`, which is a fault | | | |
 */
export type OwnOperation =
  'jump' | 'call' | 'jump-indirect' | 'call-indirect' | 'return' | 'write' | 'exit' | 'nop' | 'trap';

export type Operation = Opcode | BranchOpcode | OwnOperation;

/** A place's left and right operand slots. */
export type Slot = 0 | 1;

/** To read a place that has no result, or a slot that was sent no value or two, is a fault. */
export type Operand =
  /** The result of the place that many before its own. */
  | { readonly distance: number }
  /** What an earlier instruction has sent to its own place. */
  | { readonly slot: Slot }
  /** A signed 32-bit number: a zero register, or an immediate where the operation has none. */
  | { readonly constant: number }
  /** The stack pointer before this instruction. The front end keeps it, so it is never waited for. */
  | 'sp';

export interface Send {
  readonly distance: number;
  readonly slot: Slot;
}

/** A move is `addi` of 0. SPADDi is `addi` of `sp`, with `movesStack`. RPINC is `nop` with `places`. */
export interface Instruction {
  readonly operation: Operation;
  /** As many as the operation takes. A memory operation's first is the address, and a store's second the data. */
  readonly operands?: readonly Operand[];
  /** For a branch, a jump or a call: the target's address. */
  readonly immediate?: number;
  /** Where its result goes, along whichever path execution takes. */
  readonly sends?: readonly Send[];
  /** How many places a `nop` takes. Default: 1. */
  readonly places?: number;
  /** Adds the immediate to the stack pointer. */
  readonly movesStack?: boolean;
}

/** A line of code, without its labels, its cause and its comment. Its methods refuse with the file and the line. */
export interface Statement {
  /** As it was written. */
  readonly mnemonic: string;
  /** All that follows the mnemonic, and that split at its commas. */
  readonly rest: string;
  readonly operands: readonly string[];
  readonly address: number;
  /** A decimal or hexadecimal number, or `%hi(name+8)` or `%lo(name+8)` where the range allows it. */
  immediate(text: string, range: ImmediateRange): number;
  /** The address of a label in the code. */
  target(label: string): number;
  fail(problem: string): never;
}

export interface SettingRange {
  readonly min: number;
  readonly max: number;
  readonly default: number;
}

/** The values of a file's settings, by name. */
export type IsaSettings = Readonly<Record<string, number>>;

export interface DistanceIsa {
  /** The extension of its files, and its value of `core.isa`. */
  readonly name: string;
  /** A file starts with `.format <name> <version>`. */
  readonly version: number;
  /** The limits of its encoding, each a directive before the code: `.distance_bits 7`, `.destinations 2`. */
  readonly settings: Readonly<Record<string, SettingRange>> & { readonly distance_bits: SettingRange };
  /**
   * Why a compiler inserts an instruction, in lower snake case, each with a noun phrase: "Moves that ...". An
   * instruction that ends in `@name` is counted in `inserted_<name>`, and one with no cause as useful.
   */
  readonly causes: Readonly<Record<string, string>>;
  /** Enforces the ISA's encoding. The assembler then checks the result against the operation. */
  decode(statement: Statement, settings: IsaSettings): Instruction;
}
