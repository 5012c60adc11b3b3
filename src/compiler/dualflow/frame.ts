/**
 * A function's stack. From the entry's stack pointer down: arguments, local objects, and a word for each value that
 * goes through memory. The stack pointer moves only in a function that calls, at the end of its first segment.
 */
import { STACK_IMMEDIATE } from '../../isa/dualflow/dualflow.js';
import { InputError } from '../../support/errors.js';
import type { Phi, SsaFunction, Value } from '../ssa/types.js';
import { argumentOffset, type Limits, STACK_ALIGNMENT, WORD_BYTES } from './convention.js';
import type { Node, Segment } from './segment.js';

const alignDown = (offset: number): number => Math.floor(offset / STACK_ALIGNMENT) * STACK_ALIGNMENT;
/** Leaves room for outgoing arguments, and for an offset into a local object. */
const LARGEST_FRAME = STACK_IMMEDIATE.max + 1 - 4096;

export class Frame {
  readonly localsOffset: number;
  private readonly offsets = new Map<Value | Phi, number>();
  private lowest = 0;

  constructor(
    private readonly fn: SsaFunction,
    limits: Limits,
  ) {
    for (let index = limits.slotArguments; index < fn.parameters.length; index++) {
      this.lowest = argumentOffset(index, limits);
      this.offsets.set(fn.parameters[index], this.lowest);
    }
    this.lowest = this.localsOffset = alignDown(this.lowest) - fn.frameBytes;
  }

  /** The word of a value, or the one in which a phi's predecessors leave its input. */
  offsetOf(owner: Value | Phi): number {
    if (!this.offsets.has(owner)) {
      this.lowest -= WORD_BYTES;
      this.offsets.set(owner, this.lowest);
    }
    return this.offsets.get(owner) as number;
  }

  /** Once every word is known: moves the stack pointer, and turns addresses into offsets from it. */
  resolve(segments: readonly Segment[]): Segment[] {
    const { fn } = this;
    const bottom = alignDown(this.lowest);
    if (-bottom > LARGEST_FRAME) {
      throw new InputError(
        `${fn.file}:${fn.line}: ${fn.name} needs ${-bottom} bytes of stack for its values, and the limit is ${LARGEST_FRAME}`,
      );
    }
    const moves = bottom < 0 && segments.length > fn.blocks.length;
    const spadd = (bytes: number): Node => ({ mnemonic: 'spadd', inputs: [], argument: `${bytes}`, order: 'fixed' });
    return segments.map((segment, index) => {
      const pointer = moves && index > 0 ? bottom : 0;
      const nodes = segment.nodes.map((node) => {
        if (!node.stack) return node;
        return { ...node, argument: `${node.stack.offset + (node.stack.from === 'call' ? bottom : 0) - pointer}` };
      });
      if (moves && index === 0) nodes.push(spadd(bottom));
      if (moves && segment.last?.mnemonic === 'ret') nodes.push(spadd(-bottom));
      return { ...segment, nodes };
    });
  }
}
