/**
 * A function's local objects. Small ones are in its frame, where one immediate reaches them. The rest are on a second
 * stack, so that no back end needs a frame pointer or a long offset.
 */
import { refuse } from '../llvm/ir.js';
import { alignUp } from '../llvm/layout.js';
import { FRAME } from '../optimize/draft.js';
import { MAX_FRAME_BYTES, type Value } from '../ssa/types.js';
import { type Builder, condition } from './builder.js';
import { type Linker, SECOND_STACK_BYTES } from './linker.js';

const STACK_ALIGNMENT = 16;

export class Frame {
  private used = 0;
  /** How full the second stack was on entry, if the function uses it. */
  private levelOnEntry?: Value;

  constructor(
    private readonly builder: Builder,
    private readonly linker: Linker,
  ) {}

  /** Undefined if the frame has no room. */
  reserve(size: number, alignment: number): Value | undefined {
    const offset = alignUp(this.used, alignment);
    if (alignment > STACK_ALIGNMENT || offset + size > MAX_FRAME_BYTES) return undefined;
    this.used = offset + size;
    this.builder.draft.fn.frameBytes = alignUp(this.used, STACK_ALIGNMENT);
    return this.builder.constant(offset, FRAME);
  }

  /** Call it in the entry block, before any `push`. */
  openSecondStack(): void {
    this.levelOnEntry ??= this.level();
  }

  /** Takes bytes of the second stack, and traps if it is full. */
  push(size: Value, alignment: number): Value {
    const { builder } = this;
    if ((builder.draft.numberOf(size) ?? 0n) > SECOND_STACK_BYTES)
      refuse(`a local object is larger than the limit of ${SECOND_STACK_BYTES >> 20} MB`);
    const start = builder.op('and', builder.op('add', this.level(), BigInt(alignment - 1)), BigInt(-alignment));
    const end = builder.op('add', start, size);
    const highest = builder.draft.constants.has(size) ? end : builder.op('or', end, size);
    builder.leaveIf(condition('bgeu', highest, builder.constant(SECOND_STACK_BYTES)), builder.newBlock());
    this.setLevel(end);
    return builder.op('add', start, builder.constant(0, this.linker.ownDatum('second_stack')));
  }

  level(): Value {
    return this.builder.load('ld', this.levelAddress());
  }

  setLevel(level: Value): void {
    this.builder.store('sd', this.levelAddress(), 0, level);
  }

  beforeReturn(): void {
    if (this.levelOnEntry) this.setLevel(this.levelOnEntry);
  }

  private levelAddress(): Value {
    return this.builder.constant(0, this.linker.ownDatum('second_stack_level'));
  }
}
