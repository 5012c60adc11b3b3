/** Makes each constant near its uses: to make it again costs no more than a move that would bring it from afar. */
import type { Opcode } from '../../isa/distance/opcodes.js';
import { newValue, splitCriticalEdges } from '../ssa/edit.js';
import { findLoops } from '../ssa/loops.js';
import { type Immediate, type Instruction, type SymbolAddress, type Value, ZERO } from '../ssa/types.js';
import { isNearSymbol } from './addresses.js';
import { bitLength, type Constant, type Draft, FRAME, isShort } from './draft.js';

/** Gives the place of a read-only word with these bits. */
export type ConstantPool = (bits: bigint) => SymbolAddress;

/** Each step reads the one before. */
type Recipe = readonly (readonly [Opcode | 'frame', Immediate?])[];

/** A constant serves this many instructions for each one that it takes to make. */
const REACH = 16;

function recipeFor({ number, symbol, upper }: Constant, pool: ConstantPool): Recipe {
  if (symbol === FRAME) return number === 0n ? [['frame']] : [['frame'], ['addi', Number(number)]];
  if (symbol) {
    const address = { symbol, offset: Number(number) };
    return upper
      ? [['lui', address]]
      : [
          ['lui', address],
          ['addi', address],
        ];
  }
  const direct = directRecipe(number);
  if (direct) return direct;
  const trailing = bitLength(number & -number) - 1;
  const leading = number > 0n ? 64 - bitLength(number) : 0;
  const shifted: [bigint, Opcode, number][] = [
    [number >> BigInt(trailing), 'slli', trailing],
    [(number >> BigInt(trailing)) << 12n, 'slli', trailing - 12],
    [BigInt.asIntN(64, ((number + 1n) << BigInt(leading)) - 1n), 'srli', leading],
  ];
  for (const [start, shift, amount] of shifted) {
    const first = directRecipe(start);
    if (first?.length === 1 && amount > 0) return [...first, [shift, amount]];
  }
  const address = pool(number);
  return [
    ['lui', address],
    ['ld', address],
  ];
}

function directRecipe(number: bigint): Recipe | undefined {
  if (isShort(number)) return [['li', Number(number)]];
  if (number !== BigInt.asIntN(32, number)) return undefined;
  const low = BigInt.asIntN(12, number);
  const upper = ['lui', Number(BigInt.asIntN(20, (number - low) >> 12n))] as const;
  return low === 0n ? [upper] : [upper, ['addiw', Number(low)]];
}

/** The instructions that make a constant. The last gives it. */
export function makeConstant(
  draft: Draft,
  constant: Constant,
  pool: ConstantPool,
  line: number,
): (Instruction & { result: Value })[] {
  const { symbol, number } = constant;
  if (symbol && !(symbol === FRAME ? isShort(number) : isNearSymbol(number))) {
    const parts = [{ symbol, number: 0n }, { number }].map((part) => makeConstant(draft, part, pool, line));
    return [
      ...parts.flat(),
      draft.operation(
        'add',
        parts.map((part) => part[part.length - 1].result),
        line,
      ),
    ];
  }
  let operands: Value[] = [];
  return recipeFor(constant, pool).map(([opcode, immediate]) => {
    const step: Instruction & { result: Value } =
      opcode === 'frame'
        ? { kind: 'frame', operands: [], result: newValue(draft.fn), line }
        : draft.operation(opcode, operands, line, immediate);
    operands = [step.result];
    return step;
  });
}

/** A phi's constant is made before the branch that leads to it, unless that is in a loop or many go to waste. */
function separateConstantEdges({ fn, constants }: Draft): void {
  const { innermost, depth } = findLoops(fn);
  splitCriticalEdges(
    fn,
    (from, to) => {
      const edge = to.phis.length > 0 ? to.predecessors.indexOf(from) : -1;
      const count = to.phis.filter(({ inputs }) => constants.has(inputs[edge])).length;
      const loop = innermost[from.index];
      const leavesLoop = loop !== undefined && (depth[to.index] < loop.depth || !loop.blocks.includes(to));
      return count > 0 && (leavesLoop || (count > 1 && to !== loop?.header));
    },
    'c',
  );
}

export function placeConstants(draft: Draft, pool: ConstantPool): void {
  separateConstantEdges(draft);
  for (const block of draft.fn.blocks) {
    const placed: Instruction[] = [];
    const made = new Map<Value, { value: Value; until: number }>();
    const supply = (value: Value, line: number, mayShare: boolean): Value => {
      const constant = draft.constants.get(value);
      if (!constant) return value;
      const earlier = made.get(value);
      if (earlier && mayShare && placed.length <= earlier.until) return earlier.value;
      const steps = makeConstant(draft, constant, pool, line);
      placed.push(...steps);
      const { result } = steps[steps.length - 1];
      made.set(value, { value: result, until: placed.length + REACH * steps.length });
      return result;
    };
    const supplyAll = ({ kind, operands, line }: { kind: string; operands: Value[]; line: number }): void => {
      const readsZero = kind === 'operation' || kind === 'branch';
      for (const [i, operand] of operands.entries()) {
        if (operand !== ZERO || !readsZero) operands[i] = supply(operand, line, kind !== 'call' || !isSmall(operand));
      }
    };
    // An argument or a phi's input needs a place of its own, which `li` fills as cheaply as a move.
    const isSmall = (value: Value): boolean => isShort(draft.numberOf(value) ?? 1n << 12n);

    for (const instruction of block.instructions) {
      supplyAll(instruction);
      placed.push(instruction);
      if (instruction.kind === 'call') made.clear();
    }
    for (const { phis, predecessors } of block.terminator.targets) {
      const edge = phis.length > 0 ? predecessors.indexOf(block) : -1;
      for (const { inputs, line } of phis) inputs[edge] = supply(inputs[edge], line, !isSmall(inputs[edge]));
    }
    supplyAll(block.terminator);
    block.instructions = placed;
  }
}
