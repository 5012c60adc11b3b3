/** A function's code before it has places: straight runs of instructions, joined by wires. */
import type { Cause } from '../../isa/dualflow/dualflow.js';
import type { Block, Instruction, Value } from '../ssa/types.js';

/** One making of a value inside a segment. A value that is loaded twice has two wires. */
export type Wire = number;
export type Input = Wire | 'zero' | 'sp';

export interface Node {
  readonly mnemonic: string;
  readonly inputs: readonly Input[];
  readonly output?: Wire;
  /** A number or a label. */
  readonly argument?: string;
  /** What it must stay behind: nothing, earlier stores, or everything. */
  readonly order: 'free' | 'load' | 'fixed';
  readonly stores?: boolean;
  /** The address that `sp` and the argument are to give, from the stack pointer at the function's entry or its calls. */
  readonly stack?: { readonly from: 'entry' | 'call'; readonly offset: number };
  readonly source?: Instruction;
  readonly cause?: Cause;
}

/** A block, or its part before, between or after calls: no value outlives a call in a slot. */
export interface Segment {
  readonly block: Block;
  /** The wires of the values that come in slots. */
  readonly received: ReadonlyMap<Value, Wire>;
  /** Where the calling convention puts them, if this follows a call or starts the function. A slot may be unread. */
  readonly conventionIn?: ReadonlyMap<number, Value | undefined>;
  readonly nodes: readonly Node[];
  /** The call or the control transfer. A block that falls into the next has none. */
  readonly last?: Node;
  /** The wires of the values that leave in slots. */
  readonly sent: ReadonlyMap<Value, Wire>;
  /** Where the calling convention wants them, if this ends in a call or a return. */
  readonly conventionOut?: ReadonlyMap<number, Value>;
  readonly wireCount: number;
}

export const isWire = (input: Input): input is Wire => typeof input === 'number';
export const wiresOf = (node: Node | undefined): Wire[] => node?.inputs.filter(isWire) ?? [];
