/** A function's stack frame: its local objects, and above them a slot for each value that ever waits there. */
import type { Value } from '../ssa/types.js';
import { type CodeBlock, type Definition, type Node, type NodeFields, newNode } from './code.js';

const SLOT_BYTES = 8;
const STACK_ALIGNMENT = 16;
const PAGE_BYTES = 4096;

export function append(block: CodeBlock, mnemonic: Node['mnemonic'], fields: NodeFields): Node {
  const node = newNode(block, mnemonic, fields);
  block.free.push(node);
  return node;
}

export class Frame {
  private readonly offsets = new Map<Value, number>();
  private readonly steps: { node: Node; sign: number }[] = [];
  /** The last address that each block made for slots. */
  private readonly bases = new Map<CodeBlock, { page: number; node: Node }>();

  constructor(private readonly objectBytes: number) {}

  open(block: CodeBlock): void {
    this.bases.set(block, { page: 0, node: this.step(block, -1) });
  }

  close(block: CodeBlock): void {
    this.step(block, 1);
  }

  store(block: CodeBlock, slot: Value, data: Definition): void {
    const { base, immediate } = this.address(block, slot);
    append(block, 'sd', { operands: [base, data], immediate, access: 'write', cause: 'spill' });
  }

  load(block: CodeBlock, slot: Value): Node {
    const { base, immediate } = this.address(block, slot);
    return append(block, 'ld', { operands: [base], immediate, access: 'read', cause: 'spill' });
  }

  /** Gives the frame's size to the instructions that open and close it, or removes them. Returns the size. */
  finish(): number {
    const bytes = Math.ceil((this.objectBytes + SLOT_BYTES * this.offsets.size) / STACK_ALIGNMENT) * STACK_ALIGNMENT;
    for (const { node, sign } of this.steps) {
      node.immediate = sign * bytes;
      if (bytes === 0) node.block.free.splice(node.block.free.indexOf(node), 1);
    }
    return bytes;
  }

  private step(block: CodeBlock, sign: number): Node {
    const node = append(block, 'spaddi', { access: 'write', cause: 'stack' });
    this.steps.push({ node, sign });
    return node;
  }

  private address(block: CodeBlock, slot: Value): { base: Node; immediate: number } {
    const offset = this.offsets.get(slot) ?? this.objectBytes + SLOT_BYTES * this.offsets.size;
    this.offsets.set(slot, offset);
    const page = Math.round(offset / PAGE_BYTES);
    let base = this.bases.get(block);
    if (base?.page !== page) {
      let node = append(block, 'spaddi', { immediate: 0, access: 'read', cause: 'spill' });
      if (page > 0) {
        const upper = append(block, 'lui', { immediate: page, cause: 'spill' });
        node = append(block, 'add', { operands: [node, upper], cause: 'spill' });
      }
      base = { page, node };
      this.bases.set(block, base);
    }
    return { base: base.node, immediate: offset - page * PAGE_BYTES };
  }
}
