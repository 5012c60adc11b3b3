/** Sums of multiples of values, modulo 2^64. */
import type { Opcode } from '../../isa/distance/opcodes.js';
import type { Block, Value } from '../ssa/types.js';
import { type Draft, exactLog2 } from './draft.js';

export interface Linear {
  readonly terms: ReadonlyMap<Value, bigint>;
  readonly number: bigint;
}

export const linearNumber = (number: bigint): Linear => ({ terms: new Map(), number });
export const linearValue = (value: Value, number = 0n): Linear => ({ terms: new Map([[value, 1n]]), number });

/** `a + factor * b`. */
export function addScaled(a: Linear, b: Linear, factor = 1n): Linear {
  const terms = new Map(a.terms);
  for (const [value, coefficient] of b.terms) {
    const sum = BigInt.asIntN(64, (terms.get(value) ?? 0n) + factor * coefficient);
    if (sum === 0n) terms.delete(value);
    else terms.set(value, sum);
  }
  return { terms, number: BigInt.asIntN(64, a.number + factor * b.number) };
}

export const scaled = (linear: Linear, factor: bigint): Linear => addScaled(linearNumber(0n), linear, factor);

/** Computes the sum at the end of a block. */
export function emitLinear(draft: Draft, { terms, number }: Linear, block: Block): Value {
  const emit = (opcode: Opcode, ...operands: Value[]): Value => {
    const operation = draft.operation(opcode, operands, block.terminator.line);
    block.instructions.push(operation);
    return operation.result;
  };
  let symbol: string | undefined;
  let sum: Value | undefined;
  for (const [value, coefficient] of [...terms].sort(([, a], [, b]) => Number(b - a))) {
    if (!symbol && coefficient === 1n && draft.constants.has(value)) {
      symbol = draft.constants.get(value)?.symbol;
      continue;
    }
    const subtracts = coefficient < 0n && sum !== undefined;
    const factor = subtracts ? -coefficient : coefficient;
    const shift = exactLog2(factor);
    let term = value;
    if (shift === undefined) term = emit('mul', value, draft.constant(factor));
    else if (shift > 0) term = emit('sll', value, draft.constant(shift));
    sum = sum === undefined ? term : emit(subtracts ? 'sub' : 'add', sum, term);
  }
  const rest = draft.constant(number, symbol);
  if (sum === undefined) return rest;
  return symbol || number !== 0n ? emit('add', sum, rest) : sum;
}
