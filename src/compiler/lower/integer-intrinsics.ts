/** LLVM's intrinsics on integers, for any width. */
import { lowMask } from '../optimize/draft.js';
import { ZERO } from '../ssa/types.js';
import type { Condition } from './builder.js';
import type { Int, IntegerOpcode, Integers } from './integers.js';

/** Gives the members of its result. */
type Intrinsic = (ints: Integers, operands: readonly Int[]) => Int | Int[];

/** `width` ones, `width` zeros, and so on upward. */
const stripes = (width: number, bits: number): bigint => lowMask(bits) / ((1n << BigInt(width)) + 1n);
const powerOfTwoFrom = (bits: number): number => 2 ** Math.ceil(Math.log2(bits));

function countOnes(ints: Integers, value: Int): Int {
  const bits = value.bits <= 32 ? 32 : 64;
  const counts = value.words.map((word) => {
    let x: Int = { bits, words: [word] };
    const field = (shift: bigint, width: number): Int =>
      ints.binary('and', shift ? ints.binary('lshr', x, shift) : x, stripes(width, bits));
    x = ints.binary('sub', x, field(1n, 1));
    x = ints.binary('add', field(0n, 2), field(2n, 2));
    x = ints.binary('add', x, ints.binary('lshr', x, 4n));
    return ints.binary('lshr', ints.binary('mul', field(0n, 4), lowMask(bits) / 255n), BigInt(bits - 8));
  });
  return ints.resize(
    counts.reduce((a, b) => ints.binary('add', a, b)),
    value.bits,
  );
}

export function countLeadingZeros(ints: Integers, value: Int): Int {
  let smeared = value;
  for (let shift = 1n; shift < value.bits; shift *= 2n)
    smeared = ints.binary('or', smeared, ints.binary('lshr', smeared, shift));
  return countOnes(ints, ints.binary('xor', smeared, -1n));
}

/** Reverses the order of groups of `unit` bits, by exchanging ever smaller halves. */
function reverse(ints: Integers, value: Int, unit: number): Int {
  const bits = powerOfTwoFrom(value.bits);
  let x = ints.resize(value, bits);
  for (let width = bits / 2; width >= unit; width /= 2) {
    const [shift, mask] = [BigInt(width), width === bits / 2 ? -1n : stripes(width, bits)];
    const up = ints.binary('shl', ints.binary('and', x, mask), shift);
    x = ints.binary('or', up, ints.binary('and', ints.binary('lshr', x, shift), mask));
  }
  return bits === value.bits ? x : ints.resize(ints.binary('lshr', x, BigInt(bits - value.bits)), value.bits);
}

function funnelShift(ints: Integers, [high, low, count]: readonly Int[], left: boolean): Int {
  const bits = BigInt(high.bits);
  const [main, other] = left ? [high, low] : [low, high];
  const [along, back] = left ? (['shl', 'lshr'] as const) : (['lshr', 'shl'] as const);
  const known = count.words.length === 1 ? ints.builder.draft.numberOf(count.words[0]) : undefined;
  if (known !== undefined || bits === 1n) {
    const amount = BigInt.asUintN(high.bits, known ?? 0n) % bits;
    return amount === 0n
      ? main
      : ints.binary('or', ints.binary(along, main, amount), ints.binary(back, other, bits - amount));
  }
  const isPower = powerOfTwoFrom(high.bits) === high.bits;
  const amount = isPower ? ints.binary('and', count, bits - 1n) : ints.binary('urem', count, bits);
  const rest =
    isPower && `${high.words}` === `${low.words}`
      ? ints.binary(back, other, ints.binary('and', ints.binary('sub', ints.constant(high.bits, 0), count), bits - 1n))
      : ints.binary(
          back,
          ints.binary(back, other, 1n),
          ints.binary('sub', ints.constant(high.bits, bits - 1n), amount),
        );
  return ints.binary('or', ints.binary(along, main, amount), rest);
}

function withOverflow(
  ints: Integers,
  opcode: IntegerOpcode,
  signed: boolean,
  [a, b]: readonly Int[],
): [Int, Condition] {
  if (opcode === 'mul') {
    const widen = (value: Int): Int => ints.resize(value, Math.max(64, 2 * a.bits), signed);
    const exact = ints.binary('mul', widen(a), widen(b));
    const result = ints.resize(exact, a.bits);
    return [result, ints.compare('ne', exact, widen(result))];
  }
  const result = ints.binary(opcode, a, b);
  if (!signed) return [result, opcode === 'add' ? ints.compare('ult', result, a) : ints.compare('ult', a, b)];
  const otherSign = ints.binary('xor', opcode === 'add' ? result : a, b);
  return [result, ints.compare('slt', ints.binary('and', ints.binary('xor', result, a), otherSign), 0n)];
}

function saturating(ints: Integers, opcode: IntegerOpcode, signed: boolean, operands: readonly Int[]): Int {
  const [result, overflows] = withOverflow(ints, opcode, signed, operands);
  const { bits } = result;
  const limit = signed
    ? ints.binary('xor', ints.signMask(operands[0]), lowMask(bits - 1))
    : ints.constant(bits, opcode === 'add' ? -1 : 0);
  return ints.choose(overflows, limit, result);
}

const extreme =
  (predicate: string): Intrinsic =>
  (ints, [a, b]) =>
    ints.choose(ints.compare(predicate, a, b), a, b);

/** By name, with the number of operands that each reads. */
export const INTEGER_INTRINSICS = new Map<string, [number, Intrinsic]>([
  ['smax', [2, extreme('sgt')]],
  ['smin', [2, extreme('slt')]],
  ['umax', [2, extreme('ugt')]],
  ['umin', [2, extreme('ult')]],
  ['abs', [1, (ints, [a]) => ints.negateWhere(ints.signMask(a), a)]],
  ['ctpop', [1, (ints, [a]) => countOnes(ints, a)]],
  ['ctlz', [1, (ints, [a]) => countLeadingZeros(ints, a)]],
  [
    'cttz',
    [1, (ints, [a]) => countOnes(ints, ints.binary('and', ints.binary('xor', a, -1n), ints.binary('add', a, -1n)))],
  ],
  ['bswap', [1, (ints, [a]) => reverse(ints, a, 8)]],
  ['bitreverse', [1, (ints, [a]) => reverse(ints, a, 1)]],
  ['fshl', [3, (ints, operands) => funnelShift(ints, operands, true)]],
  ['fshr', [3, (ints, operands) => funnelShift(ints, operands, false)]],
  ['expect', [1, (_, [a]) => a]],
  ['expect.with.probability', [1, (_, [a]) => a]],
  ['ptrmask', [2, (ints, [a, b]) => ints.binary('and', a, b)]],
  ['is.constant', [0, () => ({ bits: 1, words: [ZERO] })]],
]);

for (const sign of ['s', 'u']) {
  for (const opcode of ['add', 'sub', 'mul'] as const) {
    const checked: Intrinsic = (ints, operands) => {
      const [result, overflows] = withOverflow(ints, opcode, sign === 's', operands);
      return [result, { bits: 1, words: [ints.builder.flag(overflows)] }];
    };
    INTEGER_INTRINSICS.set(`${sign}${opcode}.with.overflow`, [2, checked]);
    if (opcode !== 'mul')
      INTEGER_INTRINSICS.set(`${sign}${opcode}.sat`, [
        2,
        (ints, operands) => saturating(ints, opcode, sign === 's', operands),
      ]);
  }
}
