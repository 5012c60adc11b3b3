/** Step 7 of section 4.4 for one phi: brings its inputs to one distance, by instruction motion and NOPs. */
import {
  blocksAfter,
  type CodeBlock,
  type Definition,
  lengthOf,
  type Node,
  newNode,
  type Phi,
  totalLength,
} from './code.js';
import { dependentsOf, sink } from './motion.js';

export interface Bounds {
  readonly longest: number;
  /** The longest run of settled places that relays can still carry every live value over. */
  readonly horizon: number;
}

export type Outcome = 'settled' | 'immovable' | 'too far';

export const isFree = (input: Definition): input is Node => input.kind === 'node' && !input.block.fixed.includes(input);

/** The least and the greatest distance from the end of `from` that `input` can have now, without more NOPs. */
export function rangeOf(input: Definition, from: CodeBlock): [number, number] {
  const between = totalLength(blocksAfter(input, from));
  if (input.kind === 'phi') return [between + (input.distance ?? 1), between + (input.distance ?? Infinity)];
  const { fixed } = input.block;
  const at = fixed.indexOf(input);
  if (at >= 0) return [between + fixed.length - at, between + fixed.length - at];
  return [between + fixed.length + 1, between + lengthOf(input.block)];
}

/** Step 7.1. */
function leastDistance(input: Definition, from: CodeBlock): number {
  return rangeOf(input, from)[0] + (isFree(input) ? dependentsOf(input).size : 0);
}

export const leastDistances = ({ inputs, block }: Phi): number[] =>
  inputs.map((input, edge) => leastDistance(input, block.predecessors[edge]));

/** Unless it is settled, the blocks that it touched must be restored. `awaited` are the inputs of all phis. */
export function settle(phi: Phi, awaited: ReadonlySet<Definition>, bounds: Bounds): Outcome {
  const { inputs, block: join } = phi;
  const paths = inputs.map((input, edge) => blocksAfter(input, join.predecessors[edge]));
  const crossings = new Map<CodeBlock, number>();
  paths.forEach((path, edge) => {
    for (const block of new Set([...path, inputs[edge].block])) crossings.set(block, (crossings.get(block) ?? 0) + 1);
  });
  // Where paths share a block, only their own blocks can make up a difference between them.
  inputs.forEach((input, edge) => {
    const isShared = (crossings.get(input.block) as number) > 1;
    if (isShared && isFree(input) && paths[edge].some(({ sealed }) => !sealed)) sink(input);
  });
  const least = leastDistances(phi);
  const distance = least.reduce((a, b) => Math.max(a, b));
  if (distance > bounds.longest) return 'too far';
  for (const edge of [...least.keys()].sort((a, b) => least[b] - least[a])) {
    if (!place(inputs[edge], join.predecessors[edge], distance, awaited)) return 'immovable';
  }
  phi.distance = distance;
  const touched = new Set([...inputs.map(({ block }) => block), ...(join.sealed ? [join] : [])]);
  return [...touched].every((block) => leavesRoom(block, bounds)) ? 'settled' : 'too far';
}

/** Steps 7.3, 7.4 and 7.6. */
function place(input: Definition, from: CodeBlock, distance: number, awaited: ReadonlySet<Definition>): boolean {
  const between = blocksAfter(input, from);
  const padded = between.find(({ sealed }) => !sealed);
  const { block } = input;
  const movable = isFree(input);
  let gap = distance - leastDistance(input, from);
  if (gap < 0) return false;
  if (movable) gap -= sink(input, gap, (node) => awaited.has(node));
  if (gap > 0) {
    if (padded) padded.fixed = [...nops(padded, gap), ...padded.fixed];
    else if (movable && !block.sealed) block.fixed = block.fixed.toSpliced(1, 0, ...nops(block, gap));
    else return false;
  }
  for (const each of between) each.sealed = true;
  return true;
}

const nops = (block: CodeBlock, count: number): Node[] =>
  Array.from({ length: count }, () => newNode(block, 'nop', { cause: 'nop' }));

/** No relay fits among settled places, so the run of them that `block` is part of must be short enough to cross. */
function leavesRoom(block: CodeBlock, { longest, horizon }: Bounds): boolean {
  let top = block;
  while (top.sealed && top.parent) top = top.parent;
  if (!top.sealed) return top.fixed.length + sealedBelow(top) <= horizon;
  const farthest = Math.max(0, ...top.phis.map(({ distance = 0 }) => distance));
  return farthest + lengthOf(top) + sealedBelow(top) <= longest;
}

function sealedBelow({ children }: CodeBlock): number {
  let most = 0;
  for (const child of children) if (child.sealed) most = Math.max(most, lengthOf(child) + sealedBelow(child));
  return most;
}
