/** Arithmetic on lists of words, the lowest first. On one word, each but the division is one instruction. */
import { type Value, ZERO } from '../ssa/types.js';
import { type Builder, type Condition, condition, isSet } from './builder.js';

type Words = readonly Value[];

export function addWords(builder: Builder, opcode: 'add' | 'sub', a: Words, b: Words): Value[] {
  const carryOf = (before: Value, change: Value, after: Value): Value => {
    if (change === ZERO || (opcode === 'add' && before === ZERO)) return ZERO;
    return opcode === 'add' ? builder.op('sltu', after, before) : builder.op('sltu', before, change);
  };
  let carry = ZERO;
  return a.map((word, i) => {
    const partial = builder.op(opcode, word, b[i]);
    const total = builder.op(opcode, partial, carry);
    if (i < a.length - 1) carry = builder.op('or', carryOf(word, b[i], partial), carryOf(partial, carry, total));
    return total;
  });
}

export function multiplyWords(builder: Builder, a: Words, b: Words): Value[] {
  const isSignExtended = ([low, high]: Words): boolean => {
    const shift = builder.definitionOf(high);
    return shift?.opcode === 'sra' && shift.operands[0] === low && builder.draft.numberOf(shift.operands[1]) === 63n;
  };
  if (a.length === 2 && isSignExtended(a) && isSignExtended(b))
    return [builder.op('mul', a[0], b[0]), builder.op('mulh', a[0], b[0])];
  let sum = a.map(() => ZERO);
  a.forEach((word, i) => {
    const row = (opcode: 'mul' | 'mulhu', from: number): Words =>
      a.map((_, k) => (k < from ? ZERO : builder.op(opcode, word, b[k - from])));
    sum = addWords(builder, 'add', addWords(builder, 'add', sum, row('mul', i)), row('mulhu', i + 1));
  });
  return sum;
}

export function isLessThan(builder: Builder, a: Words, b: Words, signed: boolean): Condition {
  const top = a.length - 1;
  const high = condition(signed ? 'blt' : 'bltu', a[top], b[top]);
  if (top === 0) return high;
  const low = builder.flag(isLessThan(builder, a.slice(0, top), b.slice(0, top), false));
  const tie = builder.flag(condition('beq', a[top], b[top]));
  return isSet(builder.op('or', builder.flag(high), builder.op('and', tie, low)));
}

export function shiftWords(builder: Builder, opcode: 'sll' | 'srl' | 'sra', value: Words, amount: Value): Value[] {
  if (value.length === 1) return [builder.op(opcode, value[0], amount)];
  const [along, back] = opcode === 'sll' ? (['sll', 'srl'] as const) : (['srl', 'sll'] as const);
  const fill = opcode === 'sra' ? builder.op('sra', value[value.length - 1], 63n) : ZERO;
  // In this order, bits always move toward the front.
  let words = opcode === 'sll' ? value.toReversed() : value;
  const known = builder.draft.numberOf(amount);
  for (let stride = 1; stride < words.length; stride *= 2) {
    const moved = words.map((_, i) => words[i + stride] ?? fill);
    if (known === undefined)
      words = builder.choose(isSet(builder.op('and', amount, BigInt(64 * stride))), moved, words);
    else if (known & BigInt(64 * stride)) words = moved;
  }
  const within = builder.op('and', amount, 63n);
  const shifted = words.map((word, i) => {
    if (within === ZERO) return word;
    if (i === words.length - 1) return builder.op(opcode, word, within);
    const carried =
      known === undefined
        ? builder.op(back, builder.op(back, words[i + 1], 1n), builder.op('xor', within, 63n))
        : builder.op(back, words[i + 1], 64n - (known & 63n));
    return builder.op('or', builder.op(along, word, within), carried);
  });
  return opcode === 'sll' ? shifted.reverse() : shifted;
}

/** The unsigned quotient, by a loop that finds a bit in each iteration. */
export function divideWords(builder: Builder, dividend: Words, divisor: Words): Value[] {
  const size = dividend.length;
  const [loop, done] = [builder.newBlock(), builder.newBlock()];
  const initial = [builder.constant(64 * size), ...dividend, ...dividend.map(() => ZERO), ZERO];
  builder.jump(loop);
  builder.block = loop;
  loop.phis = initial.map((input) => ({ result: builder.newValue(), inputs: [input], line: builder.line }));
  // The dividend leaves the low half as the quotient enters it. The remainder, above, has a word to spare.
  const [count, ...state] = loop.phis.map(({ result }) => result);
  const shifted = shiftWords(builder, 'sll', state, builder.constant(1));
  const [quotient, remainder, subtrahend] = [shifted.slice(0, size), shifted.slice(size), [...divisor, ZERO]];
  const fits = builder.op('xor', builder.flag(isLessThan(builder, remainder, subtrahend, false)), 1n);
  const mask = builder.op('sub', ZERO, fits);
  const left = addWords(
    builder,
    'sub',
    remainder,
    subtrahend.map((word) => builder.op('and', word, mask)),
  );
  quotient[0] = builder.op('or', quotient[0], fits);
  const next = [builder.op('add', count, -1n), ...quotient, ...left];
  for (const [i, { inputs }] of loop.phis.entries()) inputs.push(next[i]);
  builder.branch(isSet(next[0]), loop, done);
  builder.block = done;
  return quotient;
}
