import { type DistanceIsa, INSTRUCTION_BYTES, type Instruction, type IsaSettings } from './isa.js';

/** Every address is below 2^31, so that `lui` and a 12-bit offset reach it. */
export const CODE_START = 0x1_0000;
export const DATA_CEILING = 0x6000_0000;
export const STACK_TOP = 0x7fff_0000;
export const STACK_BYTES = 128 << 20;

export const ENTRY_LABEL = '_start';

export interface AssembledInstruction extends Instruction {
  /** As it was written, with its cause. */
  readonly text: string;
  readonly line: number;
  /** Why the compiler inserted it. Undefined for a useful instruction. */
  readonly cause?: string;
}

export interface Segment {
  readonly start: number;
  readonly size: number;
  readonly writable: boolean;
  /** What is not zero. */
  readonly pieces: readonly { readonly address: number; readonly bytes: Uint8Array }[];
}

/** An assembled program. Its code is not in the guest's memory: it can be run, but not read. */
export interface Image {
  readonly isa: DistanceIsa;
  /** The file's name, for messages. */
  readonly name: string;
  /** Of the text. */
  readonly digest: string;
  readonly settings: IsaSettings;
  readonly code: readonly AssembledInstruction[];
  readonly segments: readonly Segment[];
  readonly symbols: ReadonlyMap<string, number>;
  readonly entry: number;
}

export const addressOfIndex = (index: number): number => CODE_START + index * INSTRUCTION_BYTES;
export const indexOfAddress = (pc: number): number => (pc - CODE_START) >> 2;

/** Undefined where there is no instruction. */
export function instructionAt({ code }: Image, pc: number): AssembledInstruction | undefined {
  return code[(pc - CODE_START) / INSTRUCTION_BYTES];
}

/** `0x101a4 (main+0x1c)`. Labels that start with a dot are local, and name nothing. */
export function describeAddress(image: Image, pc: number): string {
  const text = `0x${(pc >>> 0).toString(16)}`;
  if (!instructionAt(image, pc)) return text;
  let [nearest, start] = ['', 0];
  for (const [name, address] of image.symbols) {
    if (address <= pc && address > start && !name.startsWith('.')) [nearest, start] = [name, address];
  }
  if (!nearest) return text;
  return `${text} (${nearest}${pc === start ? '' : `+0x${(pc - start).toString(16)}`})`;
}
