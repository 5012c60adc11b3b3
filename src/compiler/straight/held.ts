/** Where each live value is at one point of a function: in a place, in its stack slot, or both. */
import { OPCODES } from '../../isa/distance/opcodes.js';
import { OpClass } from '../../isa/operation.js';
import type { Cause } from '../../isa/straight/isa.js';
import { type FrameAddress, type Operation, type Value, ZERO } from '../ssa/types.js';
import type { Access, CodeBlock, Definition, Node } from './code.js';
import { append, type Frame } from './frame.js';

export interface Storage {
  readonly frame: Frame;
  /** The most values that may be in places at once. */
  readonly capacity: number;
  /** Instructions with no operand, which are run again instead of being stored. */
  readonly constants: ReadonlyMap<Value, Operation | FrameAddress>;
}

function accessOf({ opcode, volatile }: Operation): Access | undefined {
  const { opClass } = OPCODES[opcode];
  if (volatile || opClass === OpClass.Store) return 'write';
  return opClass === OpClass.Load ? 'read' : undefined;
}

export class Held {
  constructor(
    private readonly storage: Storage,
    /** Where new instructions go. */
    public block: CodeBlock,
    readonly placed = new Map<Value, Definition>(),
    private readonly stored = new Set<Value>(),
  ) {}

  /** What is left of it at the start of `block`. */
  continuedIn(block: CodeBlock, live: ReadonlySet<Value>): Held {
    const placed = new Map([...this.placed].filter(([value]) => live.has(value)));
    return new Held(this.storage, block, placed, new Set([...this.stored].filter((value) => live.has(value))));
  }

  /** It can leave its place without a store. */
  isSafe(value: Value): boolean {
    return this.stored.has(value) || this.storage.constants.has(value);
  }

  save(value: Value): void {
    if (this.isSafe(value)) return;
    this.storage.frame.store(this.block, value, this.placed.get(value) as Definition);
    this.stored.add(value);
  }

  /** Brings `values` into places, with room for a result. What is read latest, by `nextUse`, makes way. */
  gather(values: readonly Value[], nextUse: (value: Value) => number): (Definition | undefined)[] {
    const missing = new Set(values.filter((value) => value !== ZERO && !this.placed.has(value)));
    const excess = this.placed.size + missing.size + 1 - this.storage.capacity;
    if (excess > 0) {
      const others = [...this.placed.keys()].filter((value) => !values.includes(value));
      const ranked = others.map((value) => ({ value, rank: 2 * nextUse(value) + Number(this.isSafe(value)) }));
      for (const { value } of ranked.sort((a, b) => b.rank - a.rank).slice(0, excess)) {
        this.save(value);
        this.placed.delete(value);
      }
    }
    for (const value of missing) {
      const constant = this.storage.constants.get(value);
      this.placed.set(value, constant ? this.emit(constant, [], 'spill') : this.storage.frame.load(this.block, value));
    }
    return values.map((value) => this.placed.get(value));
  }

  emit(source: Operation | FrameAddress, operands: (Definition | undefined)[], cause?: Cause): Node {
    if (source.kind === 'frame') return append(this.block, 'spaddi', { immediate: 0, access: 'read', source, cause });
    const { opcode, immediate } = source;
    if (opcode === 'li') return append(this.block, 'addi', { operands: [undefined], immediate, source, cause });
    return append(this.block, opcode, { operands, immediate, access: accessOf(source), source, cause });
  }
}
