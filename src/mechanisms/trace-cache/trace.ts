import { Control, controlOf, Info, OpClass } from '../../isa/operation.js';

/** The flags of a trace fit one word. */
export const LONGEST_TRACE = 32;

/** A return, or a jump or call through a register. */
export const isIndirect = (info: number): boolean => controlOf(info) >= Control.IndirectJump;

/** The run of instructions that is being fetched. Its start and its flags say which they are. */
export class Trace {
  start = 0;
  length = 0;
  /** Bit `i`: fetch took the branch at position `i`. */
  flags = 0;
  /** Nothing more can join it. */
  complete = false;
  private branches = 0;

  constructor(
    readonly mostInstructions: number,
    private readonly mostBranches: number,
  ) {}

  clear(): void {
    this.length = 0;
    this.flags = 0;
    this.complete = false;
    this.branches = 0;
  }

  /** Whether the instruction is a branch too many, and so starts the next trace. */
  refuses(info: number): boolean {
    return (info & Info.ClassMask) === OpClass.Branch && this.branches === this.mostBranches;
  }

  add(pc: number, info: number, taken: boolean): void {
    const opClass = info & Info.ClassMask;
    if (this.length === 0) this.start = pc;
    if (taken) this.flags |= 1 << this.length;
    if (opClass === OpClass.Branch) this.branches++;
    this.length++;
    this.complete = this.length === this.mostInstructions || opClass === OpClass.System || isIndirect(info);
  }
}

/** Lets a mechanism keep traces in a form of its own, which depends on what was fetched before them. */
export interface TraceFormat {
  /** Instructions converted in a cycle, after a miss. */
  readonly conversionWidth: number;
  /** Whether the next trace has to wait for older instructions to commit. */
  holdsFetch(): boolean;
  /** Hears of each instruction that is fetched, and which way fetch went after it. */
  append(slot: number, taken: boolean): void;
  /** Starts the lookup of `trace`, which is what was appended last. Returns what it adds to an index of `bits`. */
  index(trace: Trace, bits: number): number;
  matches(entry: number): boolean;
  /** Converts the trace, which missed. */
  convert(): void;
  /** Stores what `convert` made. */
  write(entry: number): void;
  /** Gives the trace's slots, from `first`, their form: that of `entry`, or if it is `Way.Absent`, of `convert`. */
  supply(entry: number, first: number): void;
}
