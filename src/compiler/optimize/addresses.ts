/** Moves the constant part of each address into its load or store. */
import type { Block, Instruction, Operation, SymbolAddress, Value } from '../ssa/types.js';
import { countUses, type Draft, definingOperations, FRAME, isAccess, isShort } from './draft.js';
import { removeDeadCode, shareOperations } from './redundancy.js';

/** From this many places in one object, a block is better off with the object's address than with a `lui` for each. */
const PLACES_FOR_A_BASE = 3;

/** A symbol's address with this offset still has 31 bits. */
export const isNearSymbol = (offset: bigint): boolean => offset > -(2n ** 28n) && offset < 2n ** 28n;

export function foldAddresses(draft: Draft): void {
  const definitions = definingOperations(draft.fn);
  for (const block of draft.fn.blocks) {
    block.instructions = block.instructions.flatMap((each) =>
      isAccess(each) ? foldOffset(draft, each, definitions) : each,
    );
    foldSymbols(draft, block);
  }
  shareOperations(draft.fn);
  foldIndexedSymbols(draft);
  removeDeadCode(draft.fn);
}

function foldOffset(draft: Draft, access: Operation, definitions: ReadonlyMap<Value, Operation>): Instruction[] {
  let [base, offset] = [access.operands[0], BigInt(access.immediate as number)];
  for (let sum = definitions.get(base); sum?.opcode === 'add'; sum = definitions.get(base)) {
    const number = draft.numberOf(sum.operands[1]);
    if (number === undefined) break;
    const total = BigInt.asIntN(64, offset + number);
    if (!isShort(total)) {
      // Neighbouring fields far into a struct share the upper part.
      const low = BigInt.asIntN(12, total);
      const near = draft.operation('add', [sum.operands[0], draft.constant(total - low)], access.line);
      [access.operands[0], access.immediate] = [near.result, Number(low)];
      return [near, access];
    }
    [base, offset] = [sum.operands[0], total];
  }
  [access.operands[0], access.immediate] = [base, Number(offset)];
  return [access];
}

/** Accesses to a fixed place in the frame or in a global. */
function foldSymbols(draft: Draft, block: Block): void {
  const bySymbol = new Map<string, { access: Operation; offset: bigint }[]>();
  for (const access of block.instructions.filter(isAccess)) {
    const { symbol, number = 0n } = draft.constants.get(access.operands[0]) ?? {};
    if (!symbol || !isNearSymbol(number)) continue;
    if (!bySymbol.has(symbol)) bySymbol.set(symbol, []);
    bySymbol.get(symbol)?.push({ access, offset: number + BigInt(access.immediate as number) });
  }
  for (const [symbol, accesses] of bySymbol) {
    const base = symbol === FRAME ? 0n : accesses[0].offset;
    const near = new Set(accesses.map(({ offset }) => offset).filter((offset) => isShort(offset - base)));
    for (const { access, offset } of accesses) {
      if (near.has(offset) && (symbol === FRAME || near.size >= PLACES_FOR_A_BASE)) {
        [access.operands[0], access.immediate] = [draft.constant(base, symbol), Number(offset - base)];
      } else if (symbol !== FRAME) {
        [access.operands[0], access.immediate] = [
          draft.constant(offset, symbol, true),
          { symbol, offset: Number(offset) },
        ];
      }
    }
  }
}

/** Where only accesses read `index + symbol`, the sum needs just the upper part, or just the frame's start. */
function foldIndexedSymbols(draft: Draft): void {
  const uses = countUses(draft.fn);
  const readers = new Map<Value, Operation[]>();
  for (const access of draft.fn.blocks.flatMap(({ instructions }) => instructions.filter(isAccess))) {
    const [base] = access.operands;
    if (!readers.has(base)) readers.set(base, []);
    readers.get(base)?.push(access);
  }
  for (const [value, sum] of definingOperations(draft.fn)) {
    const { symbol, number = 0n } = (sum.opcode === 'add' && draft.constants.get(sum.operands[1])) || {};
    const accesses = readers.get(value) ?? [];
    if (!symbol || accesses.length < uses[value]) continue;
    const offsets = accesses.map(({ immediate }) => number + BigInt(immediate as number));
    if (symbol === FRAME && offsets.every(isShort)) {
      sum.operands[1] = draft.constant(0, FRAME);
      for (const [i, access] of accesses.entries()) access.immediate = Number(offsets[i]);
    } else if (symbol !== FRAME && new Set(offsets).size === 1 && isNearSymbol(offsets[0])) {
      const address: SymbolAddress = { symbol, offset: Number(offsets[0]) };
      sum.operands[1] = draft.constant(address.offset, symbol, true);
      for (const access of accesses) access.immediate = address;
    }
  }
}
