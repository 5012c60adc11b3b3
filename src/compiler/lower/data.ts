/** A global's initialiser as bytes and addresses. */
import { DATA_CEILING } from '../../isa/distance/image.js';
import { type IrModule, type IrVariable, type Operand, refuse } from '../llvm/ir.js';
import { bitsOf, layoutOf, memberOf } from '../llvm/layout.js';
import type { Constant } from '../optimize/draft.js';
import type { DataItem, DataObject } from '../ssa/types.js';
import { LARGEST_ALIGNMENT, type Linker } from './linker.js';

/** Shorter runs of zeros stay among the bytes around them. */
const LEAST_GAP = 16;

export function checkAlignment(alignment: number): number {
  if (alignment > LARGEST_ALIGNMENT || !Number.isInteger(Math.log2(alignment)))
    refuse(`an alignment is a power of two up to ${LARGEST_ALIGNMENT}, not ${alignment}`);
  return alignment;
}

export function lowerVariable(variable: IrVariable, symbol: string, module: IrModule, linker: Linker): DataObject {
  const { initializer, readOnly } = variable;
  const layout = layoutOf(initializer.type);
  if (layout.size > DATA_CEILING) refuse(`${variable.name} is larger than the limit of ${DATA_CEILING >> 20} MB`);
  const items: DataItem[] = [];
  let run: number[] = [];
  let end = 0;
  const flush = (): void => {
    if (run.length > 0) items.push({ kind: 'bytes', bytes: Uint8Array.from(run) });
    run = [];
  };
  const moveTo = (offset: number, size: number): void => {
    if (offset < end) refuse('the initialiser does not match its type');
    if (run.length > 0 && offset - end < LEAST_GAP) run.push(...new Uint8Array(offset - end));
    else if (offset > end) {
      flush();
      items.push({ kind: 'zeros', count: offset - end });
    }
    end = offset + size;
  };
  const place = (operand: Operand, offset: number): void => {
    if (operand.kind === 'zero') return;
    if (operand.kind === 'aggregate') {
      for (const [i, element] of operand.elements.entries()) place(element, offset + memberOf(operand.type, i).offset);
    } else if (operand.kind === 'bytes') {
      moveTo(offset, operand.bytes.length);
      for (const byte of operand.bytes) run.push(byte);
    } else {
      const size = Math.ceil(bitsOf(operand.type) / 8);
      const { number, symbol: target } = evaluate(operand, (name) => linker.resolve(name, module), variable.name);
      moveTo(offset, size);
      if (!target) for (let byte = 0; byte < size; byte++) run.push(Number((number >> BigInt(8 * byte)) & 0xffn));
      else {
        if (size !== 4 && size !== 8) refuse(`an address does not fit in ${size} bytes`);
        flush();
        items.push({ kind: 'address', size, address: { symbol: target, offset: Number(BigInt.asIntN(64, number)) } });
      }
    }
  };
  place(initializer, 0);
  moveTo(layout.size, 0);
  flush();
  // Even an empty object has an address of its own.
  if (items.length === 0) items.push({ kind: 'zeros', count: 1 });
  return { name: symbol, alignment: checkAlignment(variable.alignment ?? layout.alignment), readOnly, items };
}

function evaluate(operand: Operand, resolve: (name: string) => string, owner: string): Constant {
  if (operand.kind === 'number') return { number: operand.value };
  if (operand.kind === 'zero') return { number: 0n };
  if (operand.kind === 'global') return { number: 0n, symbol: resolve(operand.name) };
  if (operand.kind !== 'expression') return refuse('an initialiser must be a constant');
  const { opcode, operands, subject } = operand.expression;
  const [first, ...rest] = operands.map((each) => evaluate(each, resolve, owner));
  if (['bitcast', 'ptrtoint', 'inttoptr', 'trunc'].includes(opcode)) return first;
  // Only llvm.load.relative reads such a table, and here it takes the entries as absolute.
  if (opcode === 'sub' && /^reltable\.|\.rel$/.test(owner) && rest[0].symbol === resolve(owner)) return first;
  if (rest.every(({ symbol }) => !symbol)) {
    if (opcode === 'add') return { ...first, number: first.number + rest[0].number };
    if (opcode === 'sub') return { ...first, number: first.number - rest[0].number };
    if (subject) {
      let { number } = first;
      rest.reduce(
        (type, index, i) => {
          const member = memberOf(type, Number(BigInt.asIntN(bitsOf(operands[i + 1].type), index.number)));
          number += BigInt(member.offset);
          return member.type;
        },
        { kind: 'array', length: 0, element: subject } as Operand['type'],
      );
      return { ...first, number };
    }
  }
  return refuse(`this use of ${opcode} in an initialiser is not supported`);
}
