/** Tidies a function's blocks, and puts them in order. */
import { reversePostorder, successorsOf } from '../ssa/cfg.js';
import { renumberBlocks } from '../ssa/edit.js';
import { findLoops, type Loop } from '../ssa/loops.js';
import type { Block, SsaFunction, Value } from '../ssa/types.js';
import { replacementOf, replaceUses } from './draft.js';

export function retarget({ terminator: { targets } }: Block, from: Block, to: Block): void {
  const blocks: Block[] = targets;
  blocks[blocks.indexOf(from)] = to;
}

export function tidyBlocks(fn: SsaFunction): void {
  removeTrivialPhis(fn);
  const removed = new Set<Block>();
  for (const block of fn.blocks) {
    while (!removed.has(block) && block.terminator.kind === 'jump') {
      const [next] = block.terminator.targets;
      if (next.predecessors.length > 1) break;
      block.instructions = block.instructions.concat(next.instructions);
      block.terminator = next.terminator;
      for (const { predecessors } of successorsOf(next)) predecessors[predecessors.indexOf(next)] = block;
      removed.add(next);
    }
  }
  for (const block of fn.blocks.slice(1)) if (!removed.has(block) && bypass(block)) removed.add(block);
  fn.blocks = fn.blocks.filter((block) => !removed.has(block));
  renumberBlocks(fn);
}

function removeTrivialPhis(fn: SsaFunction): void {
  const replacements = new Map<Value, Value>();
  for (const block of reversePostorder(fn)) {
    // LLVM keeps a pointer and its integer in two phis.
    const byInputs = new Map<string, Value>();
    block.phis = block.phis.filter(({ result, inputs }) => {
      const values = inputs.map((input) => replacementOf(input, replacements));
      const others = [...new Set(values)].filter((value) => value !== result);
      const equal = others.length === 1 ? others[0] : byInputs.get(values.join());
      if (equal === undefined) byInputs.set(values.join(), result);
      else replacements.set(result, equal);
      return equal === undefined;
    });
  }
  replaceUses(fn, replacements);
}

/** Sends the predecessors of an empty block straight to its successor, if they all can go. */
function bypass(block: Block): boolean {
  const { terminator, predecessors } = block;
  if (terminator.kind !== 'jump' || block.instructions.length + block.phis.length > 0) return false;
  const [target] = terminator.targets;
  const isStuck = (each: Block): boolean => each.terminator.kind === 'indirect' || successorsOf(each).includes(target);
  if (target === block || predecessors.some(isStuck)) return false;
  const position = target.predecessors.indexOf(block);
  target.predecessors.splice(position, 1, ...predecessors);
  for (const { inputs } of target.phis) inputs.splice(position, 1, ...predecessors.map(() => inputs[position]));
  for (const predecessor of predecessors) retarget(predecessor, block, target);
  return true;
}

/** Each block follows its forward predecessors and a loop's blocks stay together. Paths that end in a trap go last. */
export function orderBlocks(fn: SsaFunction): void {
  const order = reversePostorder(fn);
  const rank = new Map(order.map((block, i) => [block, i]));
  const isForward = (from: Block, to: Block): boolean => (rank.get(from) as number) < (rank.get(to) as number);
  const waiting = fn.blocks.map((block) => block.predecessors.filter((each) => isForward(each, block)).length);
  const doomed = new Set<Block>();
  for (const block of order.toReversed()) {
    if (block.terminator.kind !== 'return' && successorsOf(block).every((each) => doomed.has(each))) doomed.add(block);
  }
  const { innermost } = findLoops(fn);
  const isInside = (block: Block, loop?: Loop): boolean => {
    let around = innermost[block.index];
    while (around && around !== loop) around = around.parent;
    return around === loop;
  };

  const placed: Block[] = [];
  const ready = [fn.blocks[0]];
  let loop: Loop | undefined;
  while (ready.length > 0) {
    const position = ready.findLastIndex((block) => !doomed.has(block) && isInside(block, loop));
    if (position < 0 && loop) {
      loop = loop.parent;
      continue;
    }
    const [block] = ready.splice(position, 1);
    placed.push(block);
    loop = innermost[block.index];
    const freed = successorsOf(block).filter((next) => isForward(block, next) && --waiting[next.index] === 0);
    ready.push(...freed.sort((a, b) => b.index - a.index));
  }
  fn.blocks = placed;
  renumberBlocks(fn);
}
