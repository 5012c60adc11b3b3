/** What the core knows of an executed instruction, whatever its instruction set. */

export const enum OpClass {
  /** One-cycle integer work, including no-ops, fences and CSR accesses. */
  Alu,
  /** Any control transfer; `Control` says which. */
  Branch,
  Mul,
  Div,
  /** FP add, compare, convert, move and sign injection. */
  FpAdd,
  /** FP multiply and fused multiply-add. */
  FpMul,
  FpDiv,
  FpSqrt,
  Load,
  Store,
  /** Reads and writes memory in one instruction (AMOs and store-conditional). */
  Atomic,
  /**
   * Has no effect until it commits, and nothing can be fetched past it: a system call, an instruction fence, or an
   * instruction that cannot be fetched or decoded.
   */
  System,
}
export const OP_CLASS_COUNT = 12;

export const enum Control {
  None,
  Conditional,
  Jump,
  Call,
  IndirectJump,
  IndirectCall,
  Return,
}

/** The layout of an `OperationLog.info` word. */
export const enum Info {
  ClassMask = 15,
  ControlShift = 4,
  ControlMask = 7,
  /** The instruction's length in bytes. */
  LengthShift = 7,
  LengthMask = 15,
  /** log2 of the bytes that a memory operation accesses. */
  AccessShift = 11,
  AccessMask = 3,
  /** A control transfer that was taken. */
  Taken = 1 << 13,
  /** Would fault: it changed no memory, a load gave zero, and committing it ends the run. */
  Faulted = 1 << 14,
  /** Only takes up places of a distance ISA: it needs a window entry, and no queue entry or unit. */
  Idle = 1 << 15,
  /** The destination register, up to the top bit. */
  DestShift = 20,
}

/** Three source registers share an `OperationLog.sources` word, the first in the low bits. */
export const enum Sources {
  Bits = 10,
  Mask = (1 << 10) - 1,
}

/** Register numbers: none (or a constant zero), then the integer registers, then the FP registers. */
export const enum Register {
  None = 0,
  FirstFp = 32,
  Count = 64,
  /** A distance ISA numbers its results in a cycle instead, from 1 to below this. */
  Numbers = 1024,
}

/**
 * A ring of executed instructions, one slot each. Guest addresses fit 32 bits and are stored as signed integers.
 * A memory operation's first source is its address base; a store's or an atomic's second source is its data.
 */
export class OperationLog {
  readonly mask: number;
  readonly pc: Int32Array;
  readonly info: Int32Array;
  readonly sources: Int32Array;
  /** The address that a memory operation accessed, or where a control transfer goes when it is taken. */
  readonly address: Int32Array;

  /** `capacity` is a power of two. `storage` lends the arrays, which may be longer. */
  constructor(
    readonly capacity: number,
    storage?: Pick<OperationLog, 'pc' | 'info' | 'sources' | 'address'>,
  ) {
    this.mask = capacity - 1;
    this.pc = storage?.pc ?? new Int32Array(capacity);
    this.info = storage?.info ?? new Int32Array(capacity);
    this.sources = storage?.sources ?? new Int32Array(capacity);
    this.address = storage?.address ?? new Int32Array(capacity);
  }
}

export const classOf = (info: number): OpClass => info & Info.ClassMask;
export const controlOf = (info: number): Control => (info >> Info.ControlShift) & Info.ControlMask;
export const lengthOf = (info: number): number => (info >> Info.LengthShift) & Info.LengthMask;
export const accessBytesOf = (info: number): number => 1 << ((info >> Info.AccessShift) & Info.AccessMask);
export const destOf = (info: number): number => info >>> Info.DestShift;
export const sourceOf = (sources: number, index: number): number => (sources >> (index * Sources.Bits)) & Sources.Mask;
