/** Loads, stores and addresses of values of any type. */
import { refuse, type Type } from '../llvm/ir.js';
import { bitsOf, layoutOf, memberOf, scalarsOf } from '../llvm/layout.js';
import { exactLog2, isShort } from '../optimize/draft.js';
import { type Value, ZERO } from '../ssa/types.js';
import type { Builder } from './builder.js';

export type AccessSize = 1 | 2 | 4 | 8;

export const UNSIGNED_LOADS = { 1: 'lbu', 2: 'lhu', 4: 'lwu', 8: 'ld' } as const;
export const STORES = { 1: 'sb', 2: 'sh', 4: 'sw', 8: 'sd' } as const;

export interface Piece {
  readonly offset: number;
  readonly size: AccessSize;
}

/** The fewest accesses, none wider than `widest`, that cover these bytes. */
export function piecesOf(bytes: number, widest = 8): Piece[] {
  const pieces: Piece[] = [];
  let offset = 0;
  for (const size of [8, 4, 2, 1] as const) {
    for (; size <= widest && offset + size <= bytes; offset += size) pieces.push({ offset, size });
  }
  return pieces;
}

export function loadValue(builder: Builder, type: Type, address: Value, volatile: boolean): Value[] {
  return scalarsOf(type).flatMap(({ type: scalar, offset: start }) => {
    const bits = bitsOf(scalar);
    if (bits === 32) return [builder.load(scalar.kind === 'float' ? 'flw' : 'lw', address, start, volatile)];
    const words = Array.from({ length: Math.ceil(bits / 64) }, () => ZERO);
    for (const { offset, size } of piecesOf(Math.ceil(bits / 8))) {
      const piece = builder.load(UNSIGNED_LOADS[size], address, start + offset, volatile);
      words[offset >> 3] = builder.op('or', words[offset >> 3], builder.op('sll', piece, BigInt(8 * (offset % 8))));
    }
    // LLVM defines a load of an odd width only after a store of that width, which leaves the spare bits clear.
    return words;
  });
}

export function storeValue(
  builder: Builder,
  type: Type,
  address: Value,
  value: readonly Value[],
  volatile: boolean,
): void {
  let first = 0;
  for (const { type: scalar, offset: start } of scalarsOf(type)) {
    const bits = bitsOf(scalar);
    for (const { offset, size } of piecesOf(Math.ceil(bits / 8))) {
      const piece = builder.op('srl', value[first + (offset >> 3)], BigInt(8 * (offset % 8)));
      const known = scalar.kind === 'float' ? builder.draft.numberOf(piece) : undefined;
      if (known !== undefined)
        builder.store('sw', address, start, builder.constant(BigInt.asIntN(32, known)), volatile);
      else builder.store(scalar.kind === 'float' ? 'fsw' : STORES[size], address, start + offset, piece, volatile);
    }
    first += Math.ceil(bits / 64);
  }
}

/** `getelementptr`. The constant part is added last, where a load or a store can take it over. */
export function elementAddress(builder: Builder, subject: Type, base: Value, indices: readonly Value[]): Value {
  let [address, offset] = builder.splitOffset(base);
  if (!isShort(offset)) [address, offset] = [base, 0n];
  let type: Type = { kind: 'array', length: 0, element: subject };
  for (const index of indices) {
    const known = builder.draft.numberOf(index);
    if (type.kind !== 'array') {
      const member = memberOf(type, Number(known ?? refuse("a struct's field must be chosen by a constant")));
      type = member.type;
      offset += BigInt(member.offset);
      continue;
    }
    type = type.element;
    const stride = BigInt(layoutOf(type).size);
    let [variable, fixed] = known === undefined ? builder.splitOffset(index) : [ZERO, known];
    if (known === undefined && !isShort(fixed * stride)) [variable, fixed] = [index, 0n];
    const shift = exactLog2(stride);
    const distance =
      shift === undefined ? builder.op('mul', variable, stride) : builder.op('sll', variable, BigInt(shift));
    address = builder.op('add', address, distance);
    offset += fixed * stride;
  }
  return builder.op('add', address, offset);
}
