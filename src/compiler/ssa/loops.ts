/** Loops, reducible or not, and how often blocks can be expected to run. Results are indexed by `Block.index`. */
import { reversePostorder, reversePostorderFrom, successorsOf } from './cfg.js';
import type { Block, SsaFunction } from './types.js';

export interface Loop {
  /** Its first block in reverse postorder. An irreducible loop can also be entered elsewhere. */
  readonly header: Block;
  /** In reverse postorder, with those of inner loops. */
  readonly blocks: readonly Block[];
  readonly parent?: Loop;
  /** 1 for an outermost loop. */
  readonly depth: number;
}

export interface LoopForest {
  /** Each before those inside it. */
  readonly loops: readonly Loop[];
  readonly innermost: readonly (Loop | undefined)[];
  /** 0 outside every loop. */
  readonly depth: readonly number[];
}

/** A loop is a strongly connected set of blocks; its inner loops are those that remain without its header. */
export function findLoops(fn: SsaFunction): LoopForest {
  const order = reversePostorder(fn);
  const rank = new Map(order.map((block, i) => [block, i]));
  const loops: Loop[] = [];
  const innermost = fn.blocks.map((): Loop | undefined => undefined);
  const split = (blocks: readonly Block[], parent?: Loop): void => {
    const left = new Set(blocks);
    for (const header of blocks) {
      if (!left.has(header)) continue;
      const component = reversePostorderFrom(header, (block) => block.predecessors.filter((each) => left.has(each)));
      for (const block of component) left.delete(block);
      if (component.length === 1 && !successorsOf(header).includes(header)) continue;
      component.sort((a, b) => (rank.get(a) as number) - (rank.get(b) as number));
      const loop: Loop = { header, blocks: component, parent, depth: (parent?.depth ?? 0) + 1 };
      loops.push(loop);
      for (const block of component) innermost[block.index] = loop;
    }
  };
  split(order);
  for (const loop of loops) split(loop.blocks.slice(1), loop);
  return { loops, innermost, depth: innermost.map((loop) => loop?.depth ?? 0) };
}

const ITERATIONS = 8;
const NEVER = 2 ** -20;

/** Runs of each block for one call, if a loop repeats 8 times, other branches are even, and nothing fails. */
export function estimateFrequencies(fn: SsaFunction, { innermost, depth }: LoopForest = findLoops(fn)): number[] {
  const order = reversePostorder(fn);
  const doomed = new Set<Block>();
  for (const block of order.toReversed()) {
    const { kind, targets } = block.terminator;
    if (kind !== 'return' && targets.every((target) => doomed.has(target))) doomed.add(block);
  }
  const likelihood = (from: Block, to: Block): number => {
    if (doomed.has(to)) return NEVER;
    return depth[to.index] < depth[from.index] ? 1 / (ITERATIONS - 1) : 1;
  };
  const frequency = fn.blocks.map(() => 0);
  frequency[0] = 1;
  const done = new Set<Block>();
  for (const block of order) {
    done.add(block);
    if (innermost[block.index]?.header === block) frequency[block.index] *= ITERATIONS;
    frequency[block.index] = Math.min(Math.max(frequency[block.index], NEVER), 1 / NEVER ** 2);
    const targets = successorsOf(block);
    const total = targets.reduce((sum, target) => sum + likelihood(block, target), 0);
    for (const target of targets) {
      if (!done.has(target)) frequency[target.index] += (frequency[block.index] * likelihood(block, target)) / total;
    }
  }
  return frequency;
}
