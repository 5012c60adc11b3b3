/**
 * A function on its way to STRAIGHT code. Every value that is live at a join has a phi there (step 0 of section 4.4),
 * so the blocks form trees: a root is the entry, a join or the return from a call, and an operand is always a phi of
 * its root or an instruction on the one path from there.
 */
import type { Cause, Mnemonic } from '../../isa/straight/isa.js';
import type { Block, Immediate, Instruction } from '../ssa/types.js';

/** A read keeps its order with writes, and a write with both. */
export type Access = 'read' | 'write';

export interface Node {
  readonly kind: 'node';
  readonly block: CodeBlock;
  readonly mnemonic: Mnemonic;
  /** `undefined` is `$zero`. */
  readonly operands: readonly (Definition | undefined)[];
  immediate?: Immediate;
  readonly target?: string;
  readonly access?: Access;
  /** What it carries out, for the verifier. */
  readonly source?: Instruction;
  readonly cause?: Cause;
}

export interface Phi {
  readonly kind: 'phi';
  readonly block: CodeBlock;
  /** One for each predecessor of a join. A parameter or the result of a call has none. */
  readonly inputs: Definition[];
  /** From the block's first instruction, once it is settled. */
  distance?: number;
}

export type Definition = Node | Phi;

export interface CodeBlock {
  /** The SSA block that starts here. */
  readonly source?: Block;
  readonly loopDepth: number;
  /** None for a root. */
  parent?: CodeBlock;
  readonly children: CodeBlock[];
  /** The join that it leads to. There is at most one. */
  join?: CodeBlock;
  /** Of a join. */
  readonly predecessors: CodeBlock[];
  readonly phis: Phi[];
  /** The instructions that can still move. */
  free: Node[];
  /** Those after them, whose distances from the block's end are settled. */
  fixed: Node[];
  /** A settled distance spans the whole block, so its length cannot change. */
  sealed: boolean;
}

export interface CodeFunction {
  /** In the order that they are emitted. */
  readonly blocks: readonly CodeBlock[];
  readonly frameBytes: number;
  /** The most values that are held at once, before any instruction moves. */
  readonly pressure: number;
}

/** Instruction motion left more values live than relays can keep within the longest distance. */
export class OutOfReach extends Error {}

export function newBlock(loopDepth: number, source?: Block): CodeBlock {
  return { source, loopDepth, children: [], predecessors: [], phis: [], free: [], fixed: [], sealed: false };
}

export function adopt(parent: CodeBlock, child: CodeBlock): void {
  child.parent = parent;
  parent.children.push(child);
}

export type NodeFields = Partial<Omit<Node, 'kind' | 'block' | 'mnemonic'>>;

export function newNode(block: CodeBlock, mnemonic: Mnemonic, fields: NodeFields = {}): Node {
  const { operands = [], immediate, target, access, source, cause } = fields;
  return { kind: 'node', block, mnemonic, operands, immediate, target, access, source, cause };
}

export function newPhi(block: CodeBlock, distance?: number): Phi {
  const phi: Phi = { kind: 'phi', block, inputs: [], distance };
  block.phis.push(phi);
  return phi;
}

export const newMove = (block: CodeBlock, from: Definition, cause: Cause): Node =>
  newNode(block, 'rmov', { operands: [from], cause });

export const isMove = (definition: Definition): boolean => definition.kind === 'node' && definition.mnemonic === 'rmov';

/** Makes `phi` take a copy of its input along `edge`, which nothing else reads. */
export function addMove(phi: Phi, edge: number, cause: Cause): Node {
  const from = phi.block.predecessors[edge];
  const move = newMove(from, phi.inputs[edge], cause);
  from.free.push(move);
  phi.inputs[edge] = move;
  return move;
}

export const joinsOf = ({ blocks }: CodeFunction): CodeBlock[] =>
  blocks.filter(({ predecessors }) => predecessors.length > 0);

export const lengthOf = ({ free, fixed }: CodeBlock): number => free.length + fixed.length;

/** The blocks that lie whole between `definition` and the end of `last`, starting with `last`. */
export function blocksAfter(definition: Definition, last: CodeBlock): CodeBlock[] {
  const blocks = [];
  for (let block = last; block !== definition.block; block = block.parent as CodeBlock) blocks.push(block);
  if (definition.kind === 'phi') blocks.push(definition.block);
  return blocks;
}

export const totalLength = (blocks: readonly CodeBlock[]): number =>
  blocks.reduce((sum, block) => sum + lengthOf(block), 0);
