/**
 * The SSA form that feeds both back ends. It is already legal: every value is one 64-bit word, and every operation is
 * one instruction of both ISAs with its immediate in range. What is left to a back end is to route values from their
 * producers to their consumers, and calls.
 */
import type { BranchOpcode, Opcode } from '../../isa/distance/opcodes.js';

/** A value's number, from 1 to below its function's `valueCount`. */
export type Value = number;
/** The constant zero. Only operations and branches read it: never a phi, a call, a return or an indirect jump. */
export const ZERO: Value = 0;

/** Further arguments travel in memory, as does a second word of result. */
export const MAX_ARGUMENTS = 8;
/** Larger and variable-sized objects are on a second stack, which the lowering keeps by itself. */
export const MAX_FRAME_BYTES = 1024;

export interface SymbolAddress {
  readonly symbol: string;
  readonly offset: number;
}

/** A number, or the part of an address that the opcode's `symbolPart` names. */
export type Immediate = number | SymbolAddress;

interface Located {
  /** The line of the function's `file` that it came from. */
  line: number;
}

export interface Operation extends Located {
  kind: 'operation';
  opcode: Opcode;
  operands: Value[];
  immediate?: Immediate;
  result?: Value;
  /** A volatile access, which keeps its order with every other access. */
  volatile?: boolean;
}

/** Gives the address of the function's `frameBytes` of local objects: the stack pointer, after the prologue. */
export interface FrameAddress extends Located {
  kind: 'frame';
  operands: [];
  result: Value;
}

export interface Call extends Located {
  kind: 'call';
  /** The function called. With none, its address is the last operand. */
  callee?: string;
  /** The arguments, and then the address of an indirect call. One value may stand in several places. */
  operands: Value[];
  /** Absent if the callee returns nothing, or if nothing reads what it returns. */
  result?: Value;
}

export type Instruction = Operation | FrameAddress | Call;

export interface Phi extends Located {
  result: Value;
  /** One for each of the block's `predecessors`, in their order. A constant is made in the predecessor. */
  inputs: Value[];
}

/** A terminator's `targets` are distinct. */
export type Terminator = Located &
  (
    | { kind: 'jump'; operands: []; targets: [Block] }
    /** Goes to the first target if the comparison holds. */
    | { kind: 'branch'; opcode: BranchOpcode; operands: [Value, Value]; targets: [Block, Block] }
    /** Jumps to an address, which is the `label` of a target. The targets have no other predecessor and no phi. */
    | { kind: 'indirect'; operands: [Value]; targets: Block[] }
    | { kind: 'return'; operands: [] | [Value]; targets: [] }
    /** Never reached, as after `exit`. */
    | { kind: 'unreachable'; operands: []; targets: [] }
  );

export interface Block {
  /** Its place in the function's `blocks`. */
  index: number;
  /** A symbol, unique in the module. */
  label: string;
  predecessors: Block[];
  /** Only a block with several predecessors has any. */
  phis: Phi[];
  instructions: Instruction[];
  terminator: Terminator;
}

export interface SsaFunction extends Located {
  name: string;
  file: string;
  parameters: Value[];
  returnsValue: boolean;
  /** In a good order to emit them. All are reachable from the first, which has no predecessor. */
  blocks: Block[];
  valueCount: number;
  /** A multiple of 16, as the stack pointer is. A back end puts its own slots above these bytes. */
  frameBytes: number;
}

export type DataItem =
  | { kind: 'bytes'; bytes: Uint8Array }
  | { kind: 'zeros'; count: number }
  /** The address of a datum, a function or a block. */
  | { kind: 'address'; size: 4 | 8; address: SymbolAddress };

export interface DataObject {
  name: string;
  /** In bytes. */
  alignment: number;
  readOnly: boolean;
  items: DataItem[];
}

/** What each ISA supplies: `write(descriptor, bytes, count)`, which returns the count, and `exit(code)`. */
export const RUNTIME_FUNCTIONS = ['write', 'exit'] as const;
export type RuntimeFunction = (typeof RUNTIME_FUNCTIONS)[number];

/** A whole program, which starts at `main`. Symbols match `[A-Za-z_][A-Za-z0-9_.]*`, and none is `_start`. */
export interface SsaModule {
  functions: SsaFunction[];
  data: DataObject[];
  /** Those that the program calls, or takes the address of, like any other function. */
  imports: RuntimeFunction[];
}
