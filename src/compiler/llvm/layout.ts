/** Sizes, alignments and offsets in bytes, as in the LP64 ABI of RISC-V. */
import { refuse, type Type } from './ir.js';

export interface Layout {
  /** With the padding that an array's element has. */
  readonly size: number;
  readonly alignment: number;
  /** Of a struct's fields. */
  readonly offsets?: readonly number[];
}

export interface Member {
  readonly type: Type;
  readonly offset: number;
}

const MOST_SCALARS = 256;
const layouts = new WeakMap<Type, Layout | 'pending'>();

export const alignUp = (size: number, alignment: number): number => Math.ceil(size / alignment) * alignment;

/** The width of an integer, a pointer, a float or a double. */
export function bitsOf(type: Type): number {
  if (type.kind === 'integer') return type.bits;
  if (type.kind === 'float') return 32;
  if (type.kind === 'double' || type.kind === 'pointer') return 64;
  return refuse(type.kind === 'unsupported' ? `${type.what} is not supported` : `expected a scalar, not ${type.kind}`);
}

export function layoutOf(type: Type): Layout {
  if (type.kind === 'array') {
    const { size, alignment } = layoutOf(type.element);
    return { size: size * type.length, alignment };
  }
  if (type.kind !== 'struct') {
    const bytes = Math.ceil(bitsOf(type) / 8);
    const alignment = Math.min(16, 2 ** Math.ceil(Math.log2(bytes)));
    return { size: alignUp(bytes, alignment), alignment };
  }
  const known = layouts.get(type);
  if (known === 'pending') refuse('a struct contains itself');
  if (known) return known;
  layouts.set(type, 'pending');
  let [end, alignment] = [0, 1];
  const offsets = (type.fields ?? refuse('the size of an undefined struct is needed')).map((field) => {
    const inner = layoutOf(field);
    const offset = type.packed ? end : alignUp(end, inner.alignment);
    if (!type.packed) alignment = Math.max(alignment, inner.alignment);
    end = offset + inner.size;
    return offset;
  });
  const layout = { size: alignUp(end, alignment), alignment, offsets };
  layouts.set(type, layout);
  return layout;
}

export function memberOf(type: Type, index: number): Member {
  if (type.kind === 'array') return { type: type.element, offset: index * layoutOf(type.element).size };
  const offset = layoutOf(type).offsets?.[index];
  if (type.kind !== 'struct' || !type.fields || offset === undefined) refuse(`the type has no member ${index}`);
  return { type: type.fields[index], offset };
}

/** Undefined for a scalar. */
export function memberCount(type: Type): number | undefined {
  if (type.kind === 'array') return type.length;
  return type.kind === 'struct' ? layoutOf(type).offsets?.length : undefined;
}

/** The scalars that make up a value. */
export function scalarsOf(type: Type, offset = 0): Member[] {
  if (type.kind === 'void' || type.kind === 'metadata') return [];
  const count = memberCount(type);
  if (count === undefined) return [{ type, offset }];
  const scalars: Member[] = [];
  for (let index = 0; index < count; index++) {
    const member = memberOf(type, index);
    scalars.push(...scalarsOf(member.type, offset + member.offset));
    if (Math.max(index, scalars.length) > MOST_SCALARS)
      refuse(`a value of more than ${MOST_SCALARS} members is not supported outside memory`);
  }
  return scalars;
}

/** How many 64-bit words hold a value. Each scalar has its own. */
export const wordCount = (type: Type): number =>
  scalarsOf(type).reduce((sum, scalar) => sum + Math.ceil(bitsOf(scalar.type) / 64), 0);
