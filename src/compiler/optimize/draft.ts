/**
 * A function on its way to the SSA form. Until `placeConstants`, a constant is a value that no instruction defines, and
 * anything may read one. Until `selectImmediates`, only loads and stores have immediates.
 */
import { OPCODES, type Opcode, SHORT_IMMEDIATE } from '../../isa/distance/opcodes.js';
import { newValue } from '../ssa/edit.js';
import {
  type Block,
  type Immediate,
  type Instruction,
  type Operation,
  type SsaFunction,
  type Value,
  ZERO,
} from '../ssa/types.js';

/** The symbol that stands for the address of the function's frame. */
export const FRAME = '%frame';

export interface Constant {
  /** Signed. With a symbol, the offset from it. */
  readonly number: bigint;
  readonly symbol?: string;
  /** Only the `%hi` part of the address. */
  readonly upper?: boolean;
}

export class Draft {
  readonly constants = new Map<Value, Constant>([[ZERO, { number: 0n }]]);
  private readonly interned = new Map<string | bigint, Value>([[0n, ZERO]]);
  private labels = 0;

  constructor(readonly fn: SsaFunction) {}

  constant(offset: bigint | number, symbol?: string, upper?: boolean): Value {
    const number = BigInt.asIntN(64, BigInt(offset));
    const key = symbol ? `${symbol} ${number} ${upper ?? false}` : number;
    let value = this.interned.get(key);
    if (value === undefined) {
      value = newValue(this.fn);
      this.interned.set(key, value);
      this.constants.set(value, { number, symbol, upper });
    }
    return value;
  }

  /** Undefined unless the value is a constant without a symbol. */
  numberOf(value: Value): bigint | undefined {
    const constant = this.constants.get(value);
    return constant?.symbol ? undefined : constant?.number;
  }

  operation(opcode: Opcode, operands: Value[], line: number, immediate?: Immediate): Operation & { result: Value } {
    return { kind: 'operation', opcode, operands, immediate, result: newValue(this.fn), line };
  }

  newBlock(line: number): Block {
    const block: Block = {
      index: this.fn.blocks.length,
      label: `${this.fn.name}.${this.labels++}`,
      predecessors: [],
      phis: [],
      instructions: [],
      terminator: { kind: 'unreachable', operands: [], targets: [], line },
    };
    this.fn.blocks.push(block);
    return block;
  }
}

export const isShort = (number: bigint): boolean => number >= SHORT_IMMEDIATE.min && number <= SHORT_IMMEDIATE.max;

/** The number of bits up to the highest that is set, of a number that is not negative. */
export const bitLength = (number: bigint): number => (number === 0n ? 0 : number.toString(2).length);

/** Undefined unless the number is a power of two. */
export const exactLog2 = (number: bigint): number | undefined =>
  number > 0n && (number & (number - 1n)) === 0n ? bitLength(number) - 1 : undefined;

export const lowMask = (bits: number): bigint => (1n << BigInt(bits)) - 1n;

export const isAccess = (instruction: Instruction): instruction is Operation =>
  instruction.kind === 'operation' && OPCODES[instruction.opcode].bytes !== undefined;

/** It touches no memory, and nothing traps, so it can be moved and shared. */
export const isPure = (instruction: Instruction): instruction is Operation & { result: Value } =>
  instruction.kind === 'operation' && OPCODES[instruction.opcode].bytes === undefined;

export function definingOperations(fn: SsaFunction): Map<Value, Operation> {
  const definitions = new Map<Value, Operation>();
  for (const { instructions } of fn.blocks) {
    for (const each of instructions) if (each.kind === 'operation' && each.result) definitions.set(each.result, each);
  }
  return definitions;
}

/** Visits each list of values that something reads. */
export function forEachRead(fn: SsaFunction, visit: (values: Value[]) => void): void {
  for (const { phis, instructions, terminator } of fn.blocks) {
    for (const { inputs } of phis) visit(inputs);
    for (const { operands } of instructions) visit(operands);
    visit(terminator.operands);
  }
}

export function countUses(fn: SsaFunction): Int32Array {
  const uses = new Int32Array(fn.valueCount);
  forEachRead(fn, (values) => {
    for (const value of values) uses[value]++;
  });
  return uses;
}

/** Follows a chain of replacements to its end. */
export function replacementOf(value: Value, replacements: ReadonlyMap<Value, Value>): Value {
  for (let next = replacements.get(value); next !== undefined; next = replacements.get(value)) value = next;
  return value;
}

export function replaceUses(fn: SsaFunction, replacements: ReadonlyMap<Value, Value>): void {
  forEachRead(fn, (values) => {
    for (let i = 0; i < values.length; i++) values[i] = replacementOf(values[i], replacements);
  });
}
