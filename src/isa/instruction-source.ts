import type { Image } from './distance/image.js';
import type { OperationLog } from './operation.js';

/**
 * A running program, as the core sees it. Instructions execute as they are fetched, down the wrong path too, and
 * any that has not committed can be undone.
 */
export interface InstructionSource {
  /** The next instruction to execute, as a signed 32-bit integer. Setting it steers execution down a wrong path. */
  pc: number;

  /** Null while the program runs. */
  readonly exitCode: number | null;

  /** Instructions executed and not undone since the program started. Guest clocks follow it. */
  readonly instructionCount: number;

  /** The assembled program, if it is of a distance ISA. */
  readonly image?: Image;

  /** Makes `advance` record into `log`. What was recorded into an earlier log can no longer be undone. */
  attach(log: OperationLog): void;

  /**
   * Executes and records at least one instruction and at most `limit`, into `slot` and the slots after it (wrapping
   * round). Stops after a control transfer or a `System` operation, or once the instructions add up to `bytes` or
   * more. Never throws and never reaches outside the guest. Returns how many it recorded.
   */
  advance(slot: number, limit: number, bytes: number): number;

  /** Undoes the newest `count` recorded instructions, of which `slot` holds the oldest, and leaves `pc` at that one. */
  rewind(slot: number, count: number): void;

  /**
   * Gives effect to a `System` or `Faulted` operation as it commits: makes the system call, or throws the fault as a
   * `RunError`. A `System` operation is the newest recorded, since nothing is fetched past it.
   */
  complete(slot: number): void;

  /** Executes up to `limit` instructions at full speed, with no record. Returns how many: fewer only on exit. */
  run(limit: number): number;

  /** A copy of the guest's memory, whatever its protection. */
  read(address: number, length: number): Uint8Array;

  /** The instruction at `pc` as assembly text. */
  disassemble(pc: number): string;

  /** `pc` for a message, with its symbol where there is one: `0x101a4 (main+0x1c)`. */
  describe(pc: number): string;

  /** The whole guest state, in a versioned format that `startProgram` resumes from. */
  checkpoint(): Uint8Array;

  /** Hands the guest's memory back. The source cannot be used afterwards. */
  dispose(): void;
}

/** A program and everything that it may see of the host. All paths are host paths. */
export interface ProgramSpec {
  readonly path: string;
  readonly args?: readonly string[];
  /** Files or folders that the guest can read: where each is on the host, and the name that the guest opens. */
  readonly files?: readonly { readonly host: string; readonly guest: string }[];
  /** A file to read as standard input. */
  readonly stdin?: string;
  readonly sysroot?: string;
  /** The text of a program of a distance ISA that is in no file. `path` then only names it, and its ISA. */
  readonly assembly?: string;
}

export interface StartOptions {
  /** Receives the guest's standard output (1) and error (2). Discarded by default. */
  readonly onOutput?: (descriptor: 1 | 2, bytes: Uint8Array) => void;
  /** Receives each distinct warning, such as an unknown system call, once. */
  readonly onWarning?: (message: string) => void;
  /** Supplies standard input when the spec names no file: fills `into` and returns the bytes read, 0 at the end. */
  readonly readInput?: (into: Uint8Array) => number;
  readonly checkpoint?: Uint8Array;
}
