/** Division by a constant as a multiplication (Granlund and Montgomery, PLDI 1994), as clang does it for RISC-V. */
import { bitLength, exactLog2 } from '../optimize/draft.js';
import { type Value, ZERO } from '../ssa/types.js';
import type { Builder } from './builder.js';

interface Division {
  /** Extended to a word. */
  readonly dividend: Value;
  readonly divisor: bigint;
  readonly bits: number;
  readonly signed: boolean;
  readonly exact: boolean;
}

export function divideByConstant(builder: Builder, division: Division): Value {
  const { dividend, divisor, signed, exact } = division;
  if (divisor < 0n) return builder.op('sub', ZERO, divideByConstant(builder, { ...division, divisor: -divisor }));
  if (exact) {
    const twos = BigInt(bitLength(divisor & -divisor) - 1);
    return builder.op('mul', builder.op(signed ? 'sra' : 'srl', dividend, twos), inverseOfOdd(divisor >> twos));
  }
  return signed ? signedQuotient(builder, division) : unsignedQuotient(builder, division);
}

/** Modulo 2^64. Each step of Newton's method doubles the bits that are right. */
function inverseOfOdd(number: bigint): bigint {
  let inverse = number;
  for (let step = 0; step < 5; step++) inverse = BigInt.asUintN(64, inverse * (2n - number * inverse));
  return inverse;
}

/** The least shift, from `least` up, and its factor with which `n * factor >> shift` is right up to `n = 2^bits`. */
function reciprocal(divisor: bigint, bits: number, least: number): { factor: bigint; shift: bigint } {
  for (let shift = BigInt(least); ; shift++) {
    const factor = (1n << shift) / divisor + 1n;
    if ((factor * divisor - (1n << shift)) << BigInt(bits) < 1n << shift) return { factor, shift };
  }
}

function unsignedQuotient(builder: Builder, { dividend, divisor, bits }: Division): Value {
  const power = exactLog2(divisor);
  if (power !== undefined) return builder.op('srl', dividend, BigInt(power));
  const narrow = reciprocal(divisor, bits, bits);
  if (bitLength(narrow.factor) + bits <= 64 && narrow.shift < 64n)
    return builder.op('srl', builder.op('mul', dividend, narrow.factor), narrow.shift);
  const { factor, shift } = reciprocal(divisor, bits, 64);
  if (shift > 127n) return builder.op('divu', dividend, divisor);
  const high = builder.op('mulhu', dividend, factor);
  if (bitLength(factor) <= 64) return builder.op('srl', high, shift - 64n);
  // The factor's 65th bit adds the dividend, which is done by halves so that nothing overflows.
  const halfSum = builder.op('add', builder.op('srl', builder.op('sub', dividend, high), 1n), high);
  return builder.op('srl', halfSum, shift - 65n);
}

function signedQuotient(builder: Builder, { dividend, divisor, bits }: Division): Value {
  const power = exactLog2(divisor);
  if (power === 0) return dividend;
  if (power !== undefined) {
    const signs = power === 1 || bits + power <= 64 ? dividend : builder.op('sra', dividend, 63n);
    const bias = builder.op('srl', signs, BigInt(64 - power));
    return builder.op('sra', builder.op('add', dividend, bias), BigInt(power));
  }
  const isNegative = builder.op('srl', dividend, 63n);
  const narrow = reciprocal(divisor, bits - 1, bits - 1);
  if (bitLength(narrow.factor) + bits <= 64 && narrow.shift < 64n)
    return builder.op('add', builder.op('sra', builder.op('mul', dividend, narrow.factor), narrow.shift), isNegative);
  const { factor, shift } = reciprocal(divisor, bits - 1, 64);
  const high = builder.op('mulh', dividend, factor);
  // mulh takes a factor of 64 bits as negative, which leaves the product short by the dividend.
  const product = bitLength(factor) < 64 ? high : builder.op('add', high, dividend);
  return builder.op('add', builder.op('sra', product, shift - 64n), isNegative);
}
