/** Appends operations on words to a draft. It folds constants, and knows enough of each value to skip extensions. */
import { type BranchOpcode, OPCODES, OPPOSITE_BRANCH, type Opcode } from '../../isa/distance/opcodes.js';
import { type Draft, exactLog2, isShort, lowMask } from '../optimize/draft.js';
import { newValue } from '../ssa/edit.js';
import { type Block, type Operation, type Terminator, type Value, ZERO } from '../ssa/types.js';
import { foldNumbers, type Range, rangeOfNumber, rangeOfResult, UNKNOWN } from './folding.js';

export interface Condition {
  readonly opcode: BranchOpcode;
  readonly operands: readonly [Value, Value];
}

export const condition = (opcode: BranchOpcode, a: Value, b: Value): Condition => ({ opcode, operands: [a, b] });
export const isSet = (value: Value): Condition => condition('bne', value, ZERO);
export const opposite = ({ opcode, operands }: Condition): Condition => ({ opcode: OPPOSITE_BRANCH[opcode], operands });

const ZERO_IS_NEUTRAL = new Set<Opcode>(['add', 'sub', 'or', 'xor', 'sll', 'srl', 'sra']);
const ZERO_ABSORBS = new Set<Opcode>(['and', 'mul', 'mulw', 'mulh', 'mulhu']);

export class Builder {
  block: Block;
  line: number;
  private readonly definitions = new Map<Value, Operation>();
  private readonly ranges = new Map<Value, Range>();
  /** The last `choose`, which the next may share. */
  private choice?: { readonly key: string; readonly join: Block };

  constructor(readonly draft: Draft) {
    this.line = draft.fn.line;
    this.block = draft.newBlock(this.line);
  }

  constant(number: bigint | number, symbol?: string): Value {
    return this.draft.constant(number, symbol);
  }

  newValue(): Value {
    return newValue(this.draft.fn);
  }

  newBlock(): Block {
    return this.draft.newBlock(this.line);
  }

  definitionOf(value: Value): Operation | undefined {
    return this.definitions.get(value);
  }

  rangeOf(value: Value): Range {
    const number = this.draft.numberOf(value);
    return number === undefined ? (this.ranges.get(value) ?? UNKNOWN) : rangeOfNumber(number);
  }

  /** Notes what holds of a value that no operation made. */
  assume(value: Value, range: Range): void {
    if (!this.ranges.has(value)) this.ranges.set(value, range);
  }

  /** An operation that touches no memory. A bigint stands for its constant. */
  op(opcode: Opcode, ...inputs: (Value | bigint)[]): Value {
    const operands = inputs.map((input) => (typeof input === 'bigint' ? this.constant(input) : input));
    const { constants } = this.draft;
    if (OPCODES[opcode].commutes && constants.has(operands[0]) && this.draft.numberOf(operands[1]) === undefined)
      operands.reverse();
    return (
      (operands.length === 2 ? this.simplify(opcode, operands[0], operands[1]) : undefined) ??
      this.append(opcode, operands)
    );
  }

  load(opcode: Opcode, address: Value, offset = 0, volatile = false): Value {
    return this.append(opcode, [this.op('add', address, BigInt(offset))], { immediate: 0, volatile });
  }

  store(opcode: Opcode, address: Value, offset: number, data: Value, volatile = false): void {
    const operands = [this.op('add', address, BigInt(offset)), data];
    this.block.instructions.push({ kind: 'operation', opcode, operands, immediate: 0, volatile, line: this.line });
  }

  zeroExtend(value: Value, bits: number): Value {
    return this.op('and', value, lowMask(bits));
  }

  signExtend(value: Value, bits: number): Value {
    if (this.rangeOf(value).bits <= bits) return value;
    if (bits === 32) return this.op('addw', value, ZERO);
    if (bits === 1) return this.op('sub', ZERO, this.zeroExtend(value, 1));
    return this.op('sra', this.op('sll', value, BigInt(64 - bits)), BigInt(64 - bits));
  }

  /** The value as something plus a number. */
  splitOffset(value: Value): [Value, bigint] {
    const sum = this.definitions.get(value);
    const offset = sum?.opcode === 'add' ? this.draft.numberOf(sum.operands[1]) : undefined;
    return sum && offset !== undefined ? [sum.operands[0], offset] : [value, 0n];
  }

  /** 1 if the condition holds, and otherwise 0. */
  flag({ opcode, operands: [a, b] }: Condition): Value {
    if (opcode === 'beq' || opcode === 'bne') {
      const number = this.draft.numberOf(b);
      const difference =
        number !== undefined && !isShort(number) && isShort(-number) ? this.op('sub', a, b) : this.op('xor', a, b);
      const { bits, nonNegative } = this.rangeOf(difference);
      if (nonNegative && bits <= 2) return opcode === 'bne' ? difference : this.op('xor', difference, 1n);
      return opcode === 'beq' ? this.op('sltu', difference, 1n) : this.op('sltu', ZERO, difference);
    }
    const less = opcode.endsWith('u') ? 'sltu' : 'slt';
    if (opcode.startsWith('blt')) return this.op(less, a, b);
    return this.op('xor', this.op(less, a, b), 1n);
  }

  end(terminator: Omit<Terminator, 'line'> & { opcode?: BranchOpcode }): void {
    this.block.terminator = { ...terminator, line: this.line } as Terminator;
    for (const target of terminator.targets) target.predecessors.push(this.block);
  }

  jump(target: Block): void {
    this.end({ kind: 'jump', operands: [], targets: [target] });
  }

  branch({ opcode, operands }: Condition, taken: Block, otherwise: Block): void {
    if (taken === otherwise) this.jump(taken);
    else this.end({ kind: 'branch', opcode, operands: [...operands], targets: [taken, otherwise] });
  }

  /** Goes to `target` if the condition holds, and otherwise on in a new block. */
  leaveIf(test: Condition, target: Block): void {
    const rest = this.newBlock();
    this.branch(test, target, rest);
    this.block = rest;
  }

  /** Like RV64G, the ISAs have no conditional move, so a choice is a branch unless a mask does as well. */
  choose(test: Condition, ifTrue: readonly Value[], ifFalse: readonly Value[]): Value[] {
    const key = `${test.opcode} ${test.operands}`;
    const isShared =
      this.choice?.key === key && this.choice.join === this.block && this.block.instructions.length === 0;
    if (!isShared) {
      const masked = ifTrue.length === 1 ? this.chooseByMask(test, ifTrue[0], ifFalse[0]) : undefined;
      if (masked !== undefined) return [masked];
      const join = this.newBlock();
      this.leaveIf(test, join);
      this.jump(join);
      this.block = join;
      this.choice = { key, join };
    }
    const { phis } = this.block;
    return ifTrue.map((first, i) => {
      const inputs = [first, ifFalse[i]].map(
        (input, edge) => phis.find(({ result }) => result === input)?.inputs[edge] ?? input,
      );
      const result = this.newValue();
      phis.push({ result, inputs, line: this.line });
      return result;
    });
  }

  private chooseByMask(test: Condition, ifTrue: Value, ifFalse: Value): Value | undefined {
    if (ifTrue === ifFalse) return ifTrue;
    const [a, b] = [this.draft.numberOf(ifTrue), this.draft.numberOf(ifFalse)];
    if (a !== undefined && b !== undefined) {
      const [low, high, isHigh] = a > b ? [b, a, test] : [a, b, opposite(test)];
      const shift = exactLog2(high - low);
      if (shift !== undefined) return this.op('add', this.op('sll', this.flag(isHigh), BigInt(shift)), low);
    }
    if (b === 0n) return this.op('and', ifTrue, this.mask(test));
    if (a === 0n) return this.op('and', ifFalse, this.mask(opposite(test)));
    if (a === -1n) return this.op('or', ifFalse, this.mask(test));
    return b === -1n ? this.op('or', ifTrue, this.mask(opposite(test))) : undefined;
  }

  /** All ones if the condition holds, and otherwise 0. */
  private mask(test: Condition): Value {
    if (test.opcode.startsWith('bge')) return this.op('add', this.flag(opposite(test)), -1n);
    return this.op('sub', ZERO, this.flag(test));
  }

  private simplify(opcode: Opcode, a: Value, b: Value): Value | undefined {
    const [left, right] = [this.draft.constants.get(a), this.draft.numberOf(b)];
    if (a === ZERO && /^s(ll|rl|ra)/.test(opcode)) return ZERO;
    if (right === undefined) return undefined;
    if (left && opcode === 'add') return this.constant(left.number + right, left.symbol);
    const folded = left && !left.symbol ? foldNumbers(opcode, left.number, right) : undefined;
    if (folded !== undefined) return this.constant(folded);
    if (right === 0n && ZERO_IS_NEUTRAL.has(opcode)) return a;
    if (right === 0n && (ZERO_ABSORBS.has(opcode) || opcode === 'sltu')) return ZERO;
    if (opcode === 'sub') return this.op('add', a, -right);
    if (opcode === 'mul' && right === 1n) return a;
    const inner = this.definitions.get(a);
    if (opcode === 'xor' && inner?.opcode === 'xor' && inner.operands[1] === b) return inner.operands[0];
    if (opcode !== 'and') return undefined;
    const { bits, nonNegative } = this.rangeOf(a);
    return right === -1n || (nonNegative && (~right & lowMask(bits - 1)) === 0n) ? a : undefined;
  }

  private append(opcode: Opcode, operands: Value[], access?: Partial<Operation>): Value {
    const operation = Object.assign(this.draft.operation(opcode, operands, this.line), access);
    this.block.instructions.push(operation);
    this.definitions.set(operation.result, operation);
    const [a, b] = operands.map((operand) => this.rangeOf(operand));
    this.ranges.set(operation.result, rangeOfResult(opcode, a, b, this.draft.numberOf(operands[1])));
    return operation.result;
  }
}
