/** Floats and doubles: comparisons, conversions and intrinsics. */
import { refuse, type Type } from '../llvm/ir.js';
import { lowMask } from '../optimize/draft.js';
import { type Value, ZERO } from '../ssa/types.js';
import { type Builder, type Condition, condition, isSet, opposite } from './builder.js';
import { countLeadingZeros } from './integer-intrinsics.js';
import type { Int, Integers } from './integers.js';

/** The suffix of the opcodes. */
export type Format = 's' | 'd';

const FRACTION_BITS = { s: 23, d: 52 } as const;
const WIDEST_CONVERSION = 128;

export function formatOf({ kind }: Type): Format {
  if (kind !== 'float' && kind !== 'double') refuse(`expected float or double, not ${kind}`);
  return kind === 'float' ? 's' : 'd';
}

export const boxSingle = (bits: bigint): bigint => bits | (-1n << 32n);

function floatConstant(builder: Builder, format: Format, number: number): Value {
  if (format === 'd') return builder.constant(new BigInt64Array(Float64Array.of(number).buffer)[0]);
  return builder.constant(boxSingle(BigInt(new Uint32Array(Float32Array.of(number).buffer)[0])));
}

/** An unordered predicate is the opposite of an ordered one. */
const ORDERED_OPPOSITES: ReadonlyMap<string, string> = new Map(
  Object.entries({ une: 'oeq', ueq: 'one', ult: 'oge', ule: 'ogt', ugt: 'ole', uge: 'olt', uno: 'ord', true: 'false' }),
);

export function compareFloats(builder: Builder, predicate: string, format: Format, a: Value, b: Value): Condition {
  const ordered = ORDERED_OPPOSITES.get(predicate);
  if (ordered) return opposite(compareFloats(builder, ordered, format, a, b));
  const test = (name: 'feq' | 'flt' | 'fle', x: Value, y: Value): Value => builder.op(`${name}.${format}`, x, y);
  switch (predicate) {
    case 'oeq':
      return isSet(test('feq', a, b));
    case 'olt':
      return isSet(test('flt', a, b));
    case 'ole':
      return isSet(test('fle', a, b));
    case 'ogt':
      return isSet(test('flt', b, a));
    case 'oge':
      return isSet(test('fle', b, a));
    case 'one':
      return isSet(builder.op('or', test('flt', a, b), test('flt', b, a)));
    case 'ord':
      return isSet(builder.op('and', test('feq', a, a), test('feq', b, b)));
    case 'false':
      return isSet(ZERO);
    default:
      return refuse(`unknown predicate '${predicate}'`);
  }
}

function checkWidth(bits: number): void {
  if (bits > WIDEST_CONVERSION)
    refuse(`a conversion between floating point and more than ${WIDEST_CONVERSION} bits is not supported`);
}

export function integerToFloat(ints: Integers, value: Int, signed: boolean, format: Format): Value {
  const { builder } = ints;
  const sign = signed ? '' : 'u';
  if (value.bits === 32) return builder.op(`fcvt.${format}.w${sign}`, value.words[0]);
  if (value.bits <= 64) return builder.op(`fcvt.${format}.l${sign}`, ints.extended(value, signed)[0]);
  checkWidth(value.bits);
  const wide = ints.resize(value, WIDEST_CONVERSION, signed);
  const magnitude = signed ? ints.negateWhere(ints.signMask(wide), wide) : wide;
  // The top 64 bits round as the whole does, if their last says whether any below them is set.
  const excess = builder.op('sub', 64n, countLeadingZeros(ints, { bits: 64, words: [magnitude.words[1]] }).words[0]);
  const shift: Int = { bits: WIDEST_CONVERSION, words: [excess, ZERO] };
  const top = ints.binary('lshr', magnitude, shift);
  const sticky = builder.flag(ints.compare('ne', ints.binary('shl', top, shift), magnitude));
  const rounded = builder.op(`fcvt.${format}.lu`, builder.op('or', top.words[0], sticky));
  const scale = builder.op(
    'add',
    builder.op('sll', excess, BigInt(FRACTION_BITS[format])),
    floatConstant(builder, format, 1),
  );
  const result = builder.op(`fmul.${format}`, rounded, scale);
  return signed ? builder.op(`fsgnj.${format}`, result, builder.op(`fcvt.${format}.l`, wide.words[1])) : result;
}

export function floatToInteger(ints: Integers, value: Value, format: Format, bits: number, signed: boolean): Int {
  const { builder } = ints;
  if (bits <= 64)
    return ints.wrap(bits, [builder.op(`fcvt.${bits === 32 ? 'w' : 'l'}${signed ? '' : 'u'}.${format}`, value)]);
  checkWidth(bits);
  const double = format === 's' ? builder.op('fcvt.d.s', value) : value;
  const size = builder.op('fabs.d', double);
  const high = builder.op('fcvt.lu.d', builder.op('fmul.d', size, floatConstant(builder, 'd', 2 ** -64)));
  const upperPart = builder.op('fmul.d', builder.op('fcvt.d.lu', high), floatConstant(builder, 'd', 2 ** 64));
  const magnitude = ints.wrap(bits, [builder.op('fcvt.lu.d', builder.op('fsub.d', size, upperPart)), high]);
  const sign = builder.op('sra', double, 63n);
  return signed ? ints.negateWhere(ints.wrap(bits, [sign, sign]), magnitude) : magnitude;
}

type Intrinsic = (builder: Builder, format: Format, operands: readonly Value[]) => Value;

/** Rounds to an integer. `adjust` gives what to add to the truncated value. */
function rounding(adjust: (builder: Builder, format: Format, x: Value, truncated: Value) => Value): Intrinsic {
  return (builder, format, [x]) => {
    const whole = builder.op(`fcvt.l.${format}`, x);
    const step = adjust(builder, format, x, builder.op(`fcvt.${format}.l`, whole));
    const rounded = builder.op(`fcvt.${format}.l`, builder.op('add', whole, step));
    return unlessWhole(builder, format, x, rounded);
  };
}

/** A large number, an infinity or a NaN stays as it is. A zero keeps its sign. */
function unlessWhole(builder: Builder, format: Format, x: Value, rounded: Value): Value {
  const limit = floatConstant(builder, format, 2 ** FRACTION_BITS[format]);
  const hasFraction = isSet(builder.op(`flt.${format}`, builder.op(`fabs.${format}`, x), limit));
  return builder.choose(hasFraction, [builder.op(`fsgnj.${format}`, rounded, x)], [x])[0];
}

const roundToEven: Intrinsic = (builder, format, [x]) => {
  const limit = floatConstant(builder, format, 2 ** FRACTION_BITS[format]);
  const raised = builder.op(`fadd.${format}`, builder.op(`fabs.${format}`, x), limit);
  return unlessWhole(builder, format, x, builder.op(`fsub.${format}`, raised, limit));
};

const roundAway = rounding((builder, format, x, truncated) => {
  const fraction = builder.op(`fsub.${format}`, x, truncated);
  const up = builder.op(`fle.${format}`, floatConstant(builder, format, 0.5), fraction);
  return builder.op('sub', up, builder.op(`fle.${format}`, fraction, floatConstant(builder, format, -0.5)));
});

/** The mask's bits are: signalling and quiet NaN; -infinity, -normal, -subnormal, -0; and their mirror images. */
const isInClass: Intrinsic = (builder, format, [x, mask]) => {
  const classes = builder.draft.numberOf(mask) ?? refuse('the classes of llvm.is.fpclass must be a constant');
  const [bits, fraction] = [format === 's' ? 32 : 64, FRACTION_BITS[format]];
  const word = format === 's' ? builder.op('fmv.x.w', x) : x;
  const size = builder.zeroExtend(word, bits - 1);
  const infinity = lowMask(bits - 1) - lowMask(fraction);
  const starts = [1n, 1n << BigInt(fraction), infinity, infinity + 1n, infinity + (1n << BigInt(fraction - 1))];
  const rank = starts
    .map((start) => builder.flag(condition('bgeu', size, builder.constant(start))))
    .reduce((a, b) => builder.op('add', a, b));
  // A bit for each rank of a positive number, and from bit 8 for each of a negative one.
  const table = [6n, 7n, 8n, 9n, 0n, 1n, 10n, 10n, 5n, 4n, 3n, 2n, 0n, 1n].reduce(
    (sum, bit, i) => sum | (((classes >> bit) & 1n) << BigInt(i)),
    0n,
  );
  const index = builder.op('add', rank, builder.op('sll', builder.op('srl', word, 63n), 3n));
  return builder.op('and', builder.op('srl', table, index), 1n);
};

const direct =
  (name: 'fsqrt' | 'fabs' | 'fsgnj' | 'fmin' | 'fmax'): Intrinsic =>
  (builder, format, operands) =>
    builder.op(`${name}.${format}`, ...operands);

/** By name, with the number of operands that each reads. */
export const FLOAT_INTRINSICS: ReadonlyMap<string, [number, Intrinsic]> = new Map([
  ['sqrt', [1, direct('fsqrt')]],
  ['fabs', [1, direct('fabs')]],
  ['copysign', [2, direct('fsgnj')]],
  ['minnum', [2, direct('fmin')]],
  ['maxnum', [2, direct('fmax')]],
  // LLVM lets this one round twice.
  ['fmuladd', [3, (builder, format, [a, b, c]) => builder.op(`fadd.${format}`, builder.op(`fmul.${format}`, a, b), c)]],
  ['trunc', [1, rounding(() => ZERO)]],
  [
    'floor',
    [1, rounding((builder, format, x, whole) => builder.op('sub', ZERO, builder.op(`flt.${format}`, x, whole)))],
  ],
  ['ceil', [1, rounding((builder, format, x, whole) => builder.op(`flt.${format}`, whole, x))]],
  ['round', [1, roundAway]],
  ['rint', [1, roundToEven]],
  ['nearbyint', [1, roundToEven]],
  ['roundeven', [1, roundToEven]],
  ['is.fpclass', [2, isInClass]],
]);
