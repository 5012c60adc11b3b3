/** What can be known of an operation's result before the program runs. */
import type { Opcode } from '../../isa/distance/opcodes.js';
import { bitLength } from '../optimize/draft.js';

export interface Range {
  /** It fits a signed integer of this many bits. */
  readonly bits: number;
  readonly nonNegative: boolean;
}

export const signedRange = (bits: number): Range => ({ bits: Math.min(bits, 64), nonNegative: false });
export const UNKNOWN = signedRange(64);
export const unsignedRange = (bits: number): Range => (bits < 64 ? { bits: bits + 1, nonNegative: true } : UNKNOWN);

export const rangeOfNumber = (number: bigint): Range =>
  number < 0n ? signedRange(bitLength(~number) + 1) : unsignedRange(bitLength(number));

const FIXED_RANGES: Partial<Record<Opcode, Range>> = {
  lbu: unsignedRange(8),
  lhu: unsignedRange(16),
  lwu: unsignedRange(32),
  slt: unsignedRange(1),
  sltu: unsignedRange(1),
};

const fitting = (bits: number, nonNegative: boolean, width: number): Range =>
  bits <= width ? { bits: Math.max(bits, 1), nonNegative } : signedRange(width);

/** `number` is the second operand, if that is a constant. */
export function rangeOfResult(opcode: Opcode, a: Range, b: Range | undefined, number?: bigint): Range {
  const fixed = /^f(eq|lt|le)/.test(opcode) ? unsignedRange(1) : FIXED_RANGES[opcode];
  if (fixed) return fixed;
  if (!b) return /^(lw|fmv\.x\.w|fcvt\.wu?\.[sd])$/.test(opcode) ? signedRange(32) : UNKNOWN;
  const width = opcode.endsWith('w') ? 32 : 64;
  const [wider, bothNonNegative] = [Math.max(a.bits, b.bits), a.nonNegative && b.nonNegative];
  const shift = number === undefined ? undefined : Number(number & BigInt(width - 1));
  switch (width === 32 ? opcode.slice(0, -1) : opcode) {
    case 'and': {
      const bounds = [a, b].filter(({ nonNegative }) => nonNegative).map(({ bits }) => bits);
      return bounds.length > 0 ? { bits: Math.min(...bounds), nonNegative: true } : signedRange(wider);
    }
    case 'or':
    case 'xor':
      return { bits: wider, nonNegative: bothNonNegative };
    case 'add':
      return fitting(wider + 1, bothNonNegative, width);
    case 'sub':
      return fitting(wider + 1, false, width);
    case 'mul':
      return fitting(a.bits + b.bits, bothNonNegative, width);
    case 'sll':
      return fitting(a.bits + (shift ?? width), a.nonNegative, width);
    case 'sra':
      return a.bits <= width ? fitting(a.bits - (shift ?? 0), a.nonNegative, width) : signedRange(width);
    case 'srl':
      if (a.nonNegative && a.bits <= width) return fitting(a.bits - (shift ?? 0), true, width);
      return shift ? unsignedRange(width - shift) : signedRange(width);
    default:
      return signedRange(width);
  }
}

const unsigned = (number: bigint): bigint => BigInt.asUintN(64, number);

const FOLDS: Partial<Record<Opcode, (a: bigint, b: bigint) => bigint>> = {
  addw: (a, b) => BigInt.asIntN(32, a + b),
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  sll: (a, b) => a << (b & 63n),
  srl: (a, b) => unsigned(a) >> (b & 63n),
  sra: (a, b) => a >> (b & 63n),
  slt: (a, b) => BigInt(a < b),
  sltu: (a, b) => BigInt(unsigned(a) < unsigned(b)),
};

/** LLVM has folded its own constants, so only those that the lowering makes are left. */
export const foldNumbers = (opcode: Opcode, a: bigint, b: bigint): bigint | undefined => FOLDS[opcode]?.(a, b);
