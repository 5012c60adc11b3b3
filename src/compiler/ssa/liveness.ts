import { type Block, type SsaFunction, type Value, ZERO } from './types.js';

/** Indexed by `Block.index`. Each list is in ascending order, and none holds `ZERO`. */
export interface Liveness {
  /** Without the block's own phis. The entry's are the parameters that something reads. */
  readonly liveIn: readonly (readonly Value[])[];
  /** With what the block gives to its successors' phis. */
  readonly liveOut: readonly (readonly Value[])[];
}

/** The block that defines each value; none for a parameter. */
export function definingBlocks(fn: SsaFunction): (Block | undefined)[] {
  const home = new Array<Block | undefined>(fn.valueCount).fill(undefined);
  for (const block of fn.blocks) {
    for (const { result } of [...block.phis, ...block.instructions]) if (result !== undefined) home[result] = block;
  }
  return home;
}

/** Walks back from each value's uses to its definition, in time proportional to the size of the answer. */
export function liveness(fn: SsaFunction): Liveness {
  const home = definingBlocks(fn);
  const readIn = home.map((): Block[] => []);
  const sentFrom = home.map((): Block[] => []);
  for (const block of fn.blocks) {
    for (const { inputs } of block.phis) inputs.forEach((input, i) => void sentFrom[input].push(block.predecessors[i]));
    for (const { operands } of [...block.instructions, block.terminator]) {
      for (const operand of operands) readIn[operand].push(block);
    }
  }
  const liveIn = fn.blocks.map((): Value[] => []);
  const liveOut = fn.blocks.map((): Value[] => []);
  const add = (list: Value[], value: Value): boolean => list[list.length - 1] !== value && list.push(value) > 0;
  for (let value = ZERO + 1; value < fn.valueCount; value++) {
    for (const block of sentFrom[value]) add(liveOut[block.index], value);
    const pending = [...readIn[value], ...sentFrom[value]];
    for (let block = pending.pop(); block; block = pending.pop()) {
      if (block === home[value] || !add(liveIn[block.index], value)) continue;
      for (const predecessor of block.predecessors) {
        add(liveOut[predecessor.index], value);
        pending.push(predecessor);
      }
    }
  }
  return { liveIn, liveOut };
}
