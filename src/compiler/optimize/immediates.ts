/** Gives an operation on a constant its form with an immediate, or a cheaper sequence. */
import { OPCODES, type Opcode } from '../../isa/distance/opcodes.js';
import { type Operation, type Terminator, type Value, ZERO } from '../ssa/types.js';
import { bitLength, type Draft, exactLog2, isPure, isShort } from './draft.js';

const IMMEDIATE_FORMS: Partial<Record<Opcode, Opcode>> = {
  add: 'addi',
  addw: 'addiw',
  and: 'andi',
  or: 'ori',
  xor: 'xori',
  slt: 'slti',
  sltu: 'sltiu',
  sll: 'slli',
  srl: 'srli',
  sra: 'srai',
  sllw: 'slliw',
  srlw: 'srliw',
  sraw: 'sraiw',
};

type Step = readonly [Opcode, number];

export function selectImmediates(draft: Draft): void {
  for (const block of draft.fn.blocks) {
    block.instructions = block.instructions.flatMap((each) => (isPure(each) ? select(draft, each) : each));
    compareWithZero(draft, block.terminator);
  }
}

function select(draft: Draft, operation: Operation): Operation[] {
  const { opcode, operands, line } = operation;
  if (OPCODES[opcode].commutes && draft.constants.has(operands[0])) operands.reverse();
  const number = draft.numberOf(operands[1]);
  if (number === undefined) return [operation];
  const isProduct = opcode === 'mul' || opcode === 'mulw';
  const steps = isProduct ? [] : stepsFor(opcode, number);
  if (isProduct) return multiplyByShift(draft, operation, number);
  let source: Value = operands[0];
  const sequence = steps.map(([step, immediate]) => {
    const next = draft.operation(step, [source], line, immediate);
    source = next.result;
    return next;
  });
  const last = sequence.pop();
  return last ? [...sequence, { ...last, result: operation.result }] : [operation];
}

/** Empty if the constant has to be made. */
function stepsFor(opcode: Opcode, number: bigint): Step[] {
  const form = IMMEDIATE_FORMS[opcode];
  const range = form && OPCODES[form].immediate;
  if (!form || !range) return [];
  if (range.min === 0) return [[form, Number(number & BigInt(range.max))]];
  if (isShort(number)) return [[form, Number(number)]];
  if (opcode === 'add' || opcode === 'addw') {
    const first = number < 0n ? range.min : range.max;
    return isShort(number - BigInt(first))
      ? [
          ['addi', first],
          [form, Number(number) - first],
        ]
      : [];
  }
  if (opcode !== 'and') return [];
  if (exactLog2(number + 1n))
    return [
      ['slli', 64 - bitLength(number)],
      ['srli', 64 - bitLength(number)],
    ];
  const cleared = exactLog2(-number) ?? 0;
  return cleared > 31
    ? [
        ['srli', cleared],
        ['slli', cleared],
      ]
    : [];
}

/** By a power of two, or by one more or one less. */
function multiplyByShift(draft: Draft, product: Operation, factor: bigint): Operation[] {
  const narrow = product.opcode === 'mulw';
  const [source] = product.operands;
  for (const excess of [0n, 1n, -1n]) {
    const amount = exactLog2(factor - excess);
    if (amount === undefined || amount >= (narrow ? 32 : 64)) continue;
    const shift = draft.operation(narrow ? 'slliw' : 'slli', [source], product.line, amount);
    if (excess === 0n) return [{ ...shift, result: product.result }];
    const opcode = `${excess > 0n ? 'add' : 'sub'}${narrow ? 'w' : ''}` as const;
    return [shift, { ...product, opcode, operands: [shift.result, source] }];
  }
  return [product];
}

/** LLVM writes `x >= 0` as `x > -1`, and `x <= 0` as `x < 1`. */
function compareWithZero(draft: Draft, branch: Terminator): void {
  if (branch.kind !== 'branch' || (branch.opcode !== 'blt' && branch.opcode !== 'bge')) return;
  const [left, right] = branch.operands;
  if (draft.numberOf(left) === -1n) branch.operands = [right, ZERO];
  else if (draft.numberOf(right) === 1n) branch.operands = [ZERO, left];
  else return;
  branch.opcode = branch.opcode === 'blt' ? 'bge' : 'blt';
}
