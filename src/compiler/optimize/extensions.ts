/** The lowering extends every narrow integer as it is made. This drops the extensions that no reader can see. */
import { OPCODES, type Opcode } from '../../isa/distance/opcodes.js';
import { type Operation, type Value, ZERO } from '../ssa/types.js';
import { bitLength, countUses, type Draft, definingOperations, isAccess, lowMask, replaceUses } from './draft.js';
import { hasEffect, removeDeadCode } from './redundancy.js';

const LOW_BITS_ONLY = new Set<Opcode>(['add', 'sub', 'mul', 'and', 'or', 'xor']);
const READS_32_BITS = /^(?:(?:add|sub|mul|sll|srl|sra|divu?|remu?)w|fcvt\.[sd]\.wu?|fmv\.w\.x)$/;
const SIGNED_LOADS: Partial<Record<Opcode, Opcode>> = { lbu: 'lb', lhu: 'lh' };

/** How many low bits of an operand decide the `wanted` low bits of the result. */
function bitsRead(draft: Draft, operation: Operation, position: number, wanted: number): number {
  const { opcode, operands } = operation;
  if (isAccess(operation)) return position === 1 && opcode !== 'fsw' ? 8 * (OPCODES[opcode].bytes ?? 8) : 64;
  if (position === 1 && /^s(ll|rl|ra)/.test(opcode)) return opcode.endsWith('w') ? 5 : 6;
  const number = draft.numberOf(operands[1]);
  if (opcode === 'and' && number !== undefined && number > 0n) return Math.min(wanted, bitLength(number));
  if (LOW_BITS_ONLY.has(opcode)) return wanted;
  if (opcode === 'sll') return Math.max(1, wanted - Number((number ?? 0n) & 63n));
  if ((opcode === 'srl' || opcode === 'sra') && number !== undefined)
    return Math.min(64, wanted + Number(number & 63n));
  if (/^(add|sub|mul|sll)w$/.test(opcode)) return Math.min(wanted, 32);
  return READS_32_BITS.test(opcode) ? 32 : 64;
}

/** For each value, how many of its low bits matter. */
function demandedBits(draft: Draft, definitions: ReadonlyMap<Value, Operation>): Uint8Array {
  const { blocks, valueCount } = draft.fn;
  const demanded = new Uint8Array(valueCount);
  const pending: Value[] = [];
  const demand = (value: Value, bits: number): void => {
    if (bits <= demanded[value]) return;
    demanded[value] = bits;
    pending.push(value);
  };
  const demandOperands = (operation: Operation, wanted: number): void => {
    for (const [position, operand] of operation.operands.entries())
      demand(operand, bitsRead(draft, operation, position, wanted));
  };
  for (const { instructions, terminator } of blocks) {
    for (const each of [...instructions.filter(hasEffect), terminator]) {
      if (each.kind === 'operation') demandOperands(each, 64);
      else for (const operand of each.operands) demand(operand, 64);
    }
  }
  const phiInputs = new Map(blocks.flatMap(({ phis }) => phis.map(({ result, inputs }) => [result, inputs])));
  for (const value of pending) {
    const operation = definitions.get(value);
    if (operation) demandOperands(operation, demanded[value]);
    for (const input of phiInputs.get(value) ?? []) demand(input, demanded[value]);
  }
  return demanded;
}

interface Extension {
  readonly source: Value;
  readonly bits: number;
  readonly signed: boolean;
}

function asExtension(
  draft: Draft,
  { opcode, operands }: Operation,
  definitions: ReadonlyMap<Value, Operation>,
): Extension | undefined {
  const [source, second] = operands;
  const number = draft.numberOf(second);
  if (number === undefined) return undefined;
  if (opcode === 'addw' && second === ZERO) return { source, bits: 32, signed: true };
  if (opcode === 'and' && number > 0n && number === lowMask(bitLength(number)))
    return { source, bits: bitLength(number), signed: false };
  const inner = definitions.get(source);
  if (opcode !== 'sra' || inner?.opcode !== 'sll' || inner.operands[1] !== second) return undefined;
  return { source: inner.operands[0], bits: 64 - Number(number & 63n), signed: true };
}

export function removeExtensions(draft: Draft): void {
  const definitions = definingOperations(draft.fn);
  const demanded = demandedBits(draft, definitions);
  const replacements = new Map<Value, Value>();
  for (const [value, operation] of definitions) {
    const extension = asExtension(draft, operation, definitions);
    if (extension && demanded[value] <= extension.bits) replacements.set(value, extension.source);
  }
  replaceUses(draft.fn, replacements);
  removeDeadCode(draft.fn);
}

/** Where only an extension reads a load, the load does it. A shift of a zero extension becomes part of it. */
export function mergeExtensions(draft: Draft): void {
  const definitions = definingOperations(draft.fn);
  const uses = countUses(draft.fn);
  const replacements = new Map<Value, Value>();
  for (const [value, operation] of definitions) {
    const extension = asExtension(draft, operation, definitions);
    const load = extension && definitions.get(extension.source);
    if (!load || uses[extension.source] > 1 || uses[operation.operands[0]] > 1) continue;
    if (OPCODES[load.opcode].bytes !== extension.bits / 8) continue;
    const merged = extension.signed ? SIGNED_LOADS[load.opcode] : load.opcode === 'lw' && 'lwu';
    if (!merged) continue;
    load.opcode = merged;
    replacements.set(value, extension.source);
  }
  for (const shift of definitions.values()) {
    const [masked, amount] = [shift.operands[0], Number(draft.numberOf(shift.operands[1]) ?? 0)];
    const mask = definitions.get(masked);
    if (shift.opcode !== 'sll' || amount <= 0 || !mask || uses[masked] > 1 || replacements.has(masked)) continue;
    const extension = asExtension(draft, mask, definitions);
    if (!extension || extension.signed || extension.bits < 12 || extension.bits + amount >= 64) continue;
    Object.assign(mask, { opcode: 'sll', operands: [extension.source, draft.constant(64 - extension.bits)] });
    Object.assign(shift, { opcode: 'srl', operands: [masked, draft.constant(64 - extension.bits - amount)] });
  }
  replaceUses(draft.fn, replacements);
  removeDeadCode(draft.fn);
}
