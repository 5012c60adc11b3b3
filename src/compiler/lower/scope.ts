/** What the lowering of one function knows: the words of each name, and where they can be read. */
import { type IrInstruction, type IrModule, type Operand, refuse, type Type } from '../llvm/ir.js';
import { bitsOf, scalarsOf, wordCount } from '../llvm/layout.js';
import type { Block, Value } from '../ssa/types.js';
import { type Builder, type Condition, isSet } from './builder.js';
import { boxSingle } from './floats.js';
import { signedRange, unsignedRange } from './folding.js';
import { Frame } from './frame.js';
import { type Int, Integers } from './integers.js';
import type { Linker } from './linker.js';

interface Binding {
  readonly type: Type;
  readonly words: readonly Value[];
  readonly block: Block;
}

const shapeOf = (type: Type): string =>
  scalarsOf(type)
    .map((each) => `${each.type.kind}${bitsOf(each.type)}`)
    .join();

export const haveSameShape = (a: Type, b: Type): boolean =>
  a === b || (a.kind === 'integer' && b.kind === 'integer' ? a.bits === b.bits : shapeOf(a) === shapeOf(b));

export class Scope {
  readonly ints: Integers;
  readonly frame: Frame;
  /** Counts the blocks of the IR as they are lowered. */
  irBlock = 0;
  /** Each read of a name from another block, for the check that its definition dominates it. */
  readonly reads: { readonly name: string; readonly from: Block; readonly at: Block; readonly line: number }[] = [];
  private readonly bindings = new Map<string, Binding>();
  private readonly comparisons = new Map<Value, { readonly test: Condition; readonly irBlock: number }>();

  constructor(
    readonly builder: Builder,
    readonly linker: Linker,
    private readonly module: IrModule,
    private readonly evaluate: (scope: Scope, expression: IrInstruction) => readonly Value[],
  ) {
    this.ints = new Integers(builder);
    this.frame = new Frame(builder, linker);
  }

  bind(name: string, type: Type, words: readonly Value[]): void {
    if (this.bindings.has(name)) refuse(`%${name} is defined twice`);
    if (words.length !== wordCount(type)) refuse(`the operands of %${name} do not match its type`);
    this.bindings.set(name, { type, words, block: this.builder.block });
    if (type.kind === 'integer' && type.bits < 64)
      this.builder.assume(words[0], type.bits === 32 ? signedRange(32) : unsignedRange(type.bits));
  }

  words(operand: Operand): readonly Value[] {
    const { builder } = this;
    switch (operand.kind) {
      case 'local': {
        const { name } = operand;
        const { type, words, block } = this.bindings.get(name) ?? refuse(`%${name} is not defined before this use`);
        if (!haveSameShape(type, operand.type)) refuse(`%${name} has another type`);
        if (block !== builder.block) this.reads.push({ name, from: block, at: builder.block, line: builder.line });
        return words;
      }
      case 'global':
        if (operand.type.kind !== 'pointer') refuse(`@${operand.name} is a pointer`);
        return [builder.constant(0, this.linker.resolve(operand.name, this.module))];
      case 'number':
        return this.number(operand.type, operand.value);
      case 'zero':
        return scalarsOf(operand.type).flatMap(({ type }) => this.number(type, 0n));
      case 'bytes':
        return [...operand.bytes].map((byte) => builder.constant(byte));
      case 'aggregate':
        return operand.elements.flatMap((element) => this.words(element));
      case 'expression':
        if (!haveSameShape(operand.type, operand.expression.type)) refuse('a constant expression has another type');
        return this.evaluate(this, operand.expression);
    }
  }

  int(operand: Operand): Int {
    return { bits: bitsOf(operand.type), words: this.words(operand) };
  }

  /** A scalar's only word, or its lowest. */
  word(operand: Operand): Value {
    return this.int(operand).words[0];
  }

  /** An `i1` that remembers its comparison, so that a branch can make the comparison itself. */
  flag(test: Condition): Value {
    const value = this.builder.flag(test);
    if (!test.operands.includes(value)) this.comparisons.set(value, { test, irBlock: this.irBlock });
    return value;
  }

  /** A comparison from another block is repeated only if that keeps no more values alive than its result would. */
  condition(operand: Operand): Condition {
    const value = this.word(operand);
    const { constants } = this.builder.draft;
    const known = constants.has(value) ? undefined : this.comparisons.get(value);
    const isCheap =
      known && (known.irBlock === this.irBlock || known.test.operands.some((each) => constants.has(each)));
    return isCheap ? known.test : isSet(value);
  }

  private number(type: Type, value: bigint): readonly Value[] {
    return type.kind === 'float'
      ? [this.builder.constant(boxSingle(value))]
      : this.ints.constant(bitsOf(type), value).words;
  }
}
