/** Changes to a function that keep its indices, predecessors and phis consistent. */
import type { Block, SsaFunction, Value } from './types.js';

export const newValue = (fn: SsaFunction): Value => fn.valueCount++;

/** Call it after adding, removing or moving blocks. */
export function renumberBlocks(fn: SsaFunction): void {
  fn.blocks.forEach((block, index) => {
    block.index = index;
  });
}

/**
 * Puts an empty block on each edge from a block with several successors to one with several predecessors, or on those
 * of them that `wanted` accepts. It goes where it needs no jump, or else right after the branch. `mark` goes in
 * its label.
 */
export function splitCriticalEdges(
  fn: SsaFunction,
  wanted: (from: Block, to: Block) => boolean = () => true,
  mark = 'e',
): void {
  const before = fn.blocks.map((): Block[] => []);
  const after = fn.blocks.map((): Block[] => []);
  for (const from of fn.blocks) {
    const { targets, line } = from.terminator;
    if (targets.length < 2) continue;
    const next = fn.blocks[from.index + 1];
    const fallsThrough = targets.some((target) => target === next);
    targets.forEach((to, i) => {
      if (to.predecessors.length < 2 || !wanted(from, to)) return;
      const middle: Block = {
        index: -1,
        label: `${from.label}.${mark}${i}`,
        predecessors: [from],
        phis: [],
        instructions: [],
        terminator: { kind: 'jump', operands: [], targets: [to], line },
      };
      targets[i] = middle;
      to.predecessors[to.predecessors.indexOf(from)] = middle;
      if (to === next || !fallsThrough) after[from.index].push(middle);
      else before[to.index].push(middle);
    });
  }
  fn.blocks = fn.blocks.flatMap((block) => [...before[block.index], block, ...after[block.index]]);
  renumberBlocks(fn);
}
