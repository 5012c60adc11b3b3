/** Orders and dominators of a function's blocks. Results are indexed by `Block.index`. */
import type { Block, SsaFunction } from './types.js';

/** The nodes that `entry` reaches, each before its successors except along an edge that closes a cycle. */
export function reversePostorderFrom<Node>(entry: Node, successorsOf: (node: Node) => readonly Node[]): Node[] {
  const order: Node[] = [];
  const seen = new Set([entry]);
  const stack = [{ node: entry, successors: successorsOf(entry), next: 0 }];
  while (stack.length > 0) {
    const top = stack[stack.length - 1];
    if (top.next === top.successors.length) {
      order.push(top.node);
      stack.pop();
      continue;
    }
    const node = top.successors[top.next++];
    if (seen.has(node)) continue;
    seen.add(node);
    stack.push({ node, successors: successorsOf(node), next: 0 });
  }
  return order.reverse();
}

export const successorsOf = (block: Block): readonly Block[] => block.terminator.targets;

export const reversePostorder = (fn: SsaFunction): Block[] => reversePostorderFrom(fn.blocks[0], successorsOf);

export interface Dominators {
  /** Each block's immediate dominator; the entry's is itself. */
  readonly parent: readonly Block[];
  readonly children: readonly (readonly Block[])[];
  /** Every block dominates itself. */
  dominates(a: Block, b: Block): boolean;
}

/** Cooper, Harvey and Kennedy's iteration. */
export function dominators(fn: SsaFunction): Dominators {
  const [entry, ...rest] = reversePostorder(fn);
  const rank = new Int32Array(fn.blocks.length);
  rest.forEach((block, i) => {
    rank[block.index] = i + 1;
  });
  const parent: Block[] = new Array(fn.blocks.length);
  parent[entry.index] = entry;
  const meet = (a: Block, b: Block): Block => {
    while (a !== b) {
      if (rank[a.index] > rank[b.index]) a = parent[a.index];
      else b = parent[b.index];
    }
    return a;
  };
  for (let changed = true; changed; ) {
    changed = false;
    for (const block of rest) {
      const common = block.predecessors.filter(({ index }) => parent[index]).reduce(meet);
      changed ||= common !== parent[block.index];
      parent[block.index] = common;
    }
  }

  const children = fn.blocks.map((): Block[] => []);
  for (const block of rest) children[parent[block.index].index].push(block);
  const size = new Int32Array(fn.blocks.length).fill(1);
  for (const { index } of rest.toReversed()) size[parent[index].index] += size[index];
  const start = new Int32Array(fn.blocks.length);
  for (const { index } of [entry, ...rest]) {
    let next = start[index] + 1;
    for (const child of children[index]) {
      start[child.index] = next;
      next += size[child.index];
    }
  }
  const dominates = (a: Block, b: Block): boolean =>
    start[a.index] <= start[b.index] && start[b.index] < start[a.index] + size[a.index];
  return { parent, children, dominates };
}
