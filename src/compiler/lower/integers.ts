/**
 * Integers of any width. As in RV64, an `i32` is kept sign-extended to a word. Every other width is kept
 * zero-extended, in as many words as it needs, the lowest first.
 */
import { refuse } from '../llvm/ir.js';
import { type Value, ZERO } from '../ssa/types.js';
import { type Builder, type Condition, condition, isSet, opposite } from './builder.js';
import { divideByConstant } from './division.js';
import { addWords, divideWords, isLessThan, multiplyWords, shiftWords } from './wide.js';

export interface Int {
  readonly bits: number;
  readonly words: readonly Value[];
}

const SHIFTS = { shl: 'sll', lshr: 'srl', ashr: 'sra' } as const;
const DIVISIONS = { sdiv: 'div', udiv: 'divu', srem: 'rem', urem: 'remu' } as const;

export type IntegerOpcode = 'add' | 'sub' | 'mul' | 'and' | 'or' | 'xor' | keyof typeof SHIFTS | keyof typeof DIVISIONS;

const topBits = (bits: number): number => ((bits - 1) % 64) + 1;

export class Integers {
  constructor(readonly builder: Builder) {}

  constant(bits: number, number: bigint | number): Int {
    const word = (_: unknown, i: number): Value => this.builder.constant(BigInt(number) >> BigInt(64 * i));
    return this.wrap(bits, Array.from({ length: Math.ceil(bits / 64) }, word));
  }

  /** The integer in the low bits of these words. */
  wrap(bits: number, words: readonly Value[]): Int {
    const top = Math.ceil(bits / 64) - 1;
    const extended =
      bits === 32 ? this.builder.signExtend(words[0], 32) : this.builder.zeroExtend(words[top], topBits(bits));
    return { bits, words: [...words.slice(0, top), extended] };
  }

  /** Its words, with the last extended as asked. */
  extended({ bits, words }: Int, signed: boolean): Value[] {
    if (bits === 32) return [signed ? words[0] : this.builder.zeroExtend(words[0], 32)];
    return words.map((word, i) =>
      signed && i === words.length - 1 ? this.builder.signExtend(word, topBits(bits)) : word,
    );
  }

  resize(value: Int, bits: number, signed = false): Int {
    if (bits <= value.bits) return bits === value.bits ? value : this.wrap(bits, value.words);
    const words = this.extended(value, signed);
    const fill = signed && bits > 64 ? this.builder.op('sra', words[words.length - 1], 63n) : ZERO;
    while (words.length * 64 < bits) words.push(fill);
    return this.wrap(bits, words);
  }

  choose(test: Condition, ifTrue: Int, ifFalse: Int): Int {
    return { bits: ifTrue.bits, words: this.builder.choose(test, ifTrue.words, ifFalse.words) };
  }

  compare(predicate: string, a: Int, right: Int | bigint): Condition {
    const b = typeof right === 'bigint' ? this.constant(a.bits, right) : right;
    const { builder } = this;
    if (predicate === 'eq') return opposite(this.compare('ne', a, b));
    if (predicate === 'ne') {
      if (a.bits <= 64) return condition('bne', a.words[0], b.words[0]);
      return isSet(
        a.words.map((word, i) => builder.op('xor', word, b.words[i])).reduce((x, y) => builder.op('or', x, y)),
      );
    }
    const [, sign, order] = /^([su])(lt|ge|gt|le)$/.exec(predicate) ?? refuse(`unknown predicate '${predicate}'`);
    const signed = sign === 's';
    // Sign extension keeps the unsigned order too, so an i32 needs no change.
    const sides = (order === 'gt' || order === 'le' ? [b, a] : [a, b]).map((side) =>
      signed ? this.extended(side, true) : side.words,
    );
    const less = isLessThan(builder, sides[0], sides[1], signed);
    return order.endsWith('e') ? opposite(less) : less;
  }

  /** `exact` promises that a division leaves no remainder. */
  binary(opcode: IntegerOpcode, a: Int, right: Int | bigint, exact = false): Int {
    const { builder } = this;
    const { bits } = a;
    const b = typeof right === 'bigint' ? this.constant(bits, right) : right;
    switch (opcode) {
      case 'and':
      case 'or':
      case 'xor':
        return { bits, words: a.words.map((word, i) => builder.op(opcode, word, b.words[i])) };
      case 'add':
      case 'sub':
      case 'mul':
        if (bits === 32) return { bits, words: [builder.op(`${opcode}w`, a.words[0], b.words[0])] };
        return this.wrap(
          bits,
          opcode === 'mul' ? multiplyWords(builder, a.words, b.words) : addWords(builder, opcode, a.words, b.words),
        );
      case 'shl':
      case 'lshr':
      case 'ashr':
        if (bits === 32) return { bits, words: [builder.op(`${SHIFTS[opcode]}w`, a.words[0], b.words[0])] };
        return this.wrap(bits, shiftWords(builder, SHIFTS[opcode], this.extended(a, opcode === 'ashr'), b.words[0]));
      default:
        return this.divide(opcode, a, b, exact);
    }
  }

  /** All ones if the integer is negative, and otherwise 0. */
  signMask(value: Int): Int {
    return this.binary('ashr', value, BigInt(value.bits - 1));
  }

  negateWhere(mask: Int, value: Int): Int {
    return this.binary('sub', this.binary('xor', value, mask), mask);
  }

  private divide(opcode: keyof typeof DIVISIONS, a: Int, b: Int, exact: boolean): Int {
    const { builder } = this;
    const { bits } = a;
    const signed = opcode[0] === 's';
    const quotient = bits > 64 ? this.wideQuotient(a, b, signed) : this.quotientByConstant(a, b, signed, exact);
    if (quotient) return opcode.endsWith('div') ? quotient : this.binary('sub', a, this.binary('mul', quotient, b));
    if (bits === 32) return { bits, words: [builder.op(`${DIVISIONS[opcode]}w`, a.words[0], b.words[0])] };
    return this.wrap(bits, [builder.op(DIVISIONS[opcode], this.extended(a, signed)[0], this.extended(b, signed)[0])]);
  }

  private quotientByConstant(a: Int, b: Int, signed: boolean, exact: boolean): Int | undefined {
    const number = this.builder.draft.numberOf(b.words[0]);
    if (!number) return undefined;
    const divisor = signed ? BigInt.asIntN(a.bits, number) : BigInt.asUintN(a.bits, number);
    const division = { dividend: this.extended(a, signed)[0], divisor, bits: a.bits, signed, exact };
    return this.wrap(a.bits, [divideByConstant(this.builder, division)]);
  }

  private wideQuotient(a: Int, b: Int, signed: boolean): Int {
    if (!signed) return { bits: a.bits, words: divideWords(this.builder, a.words, b.words) };
    const [signOfA, signOfB] = [this.signMask(a), this.signMask(b)];
    const magnitude = this.wideQuotient(this.negateWhere(signOfA, a), this.negateWhere(signOfB, b), false);
    return this.negateWhere(this.binary('xor', signOfA, signOfB), magnitude);
  }
}
