/** Instruction motion inside a block, which keeps data dependences and the order of memory accesses. */
import type { Access, Definition, Node } from './code.js';

/** The accesses of a set of instructions, to tell which others cannot pass it. */
class Accesses {
  private reads = false;
  private writes = false;

  add(access: Access | undefined): void {
    this.reads ||= access === 'read';
    this.writes ||= access === 'write';
  }

  conflictWith(access: Access | undefined): boolean {
    return access !== undefined && (this.writes || (this.reads && access === 'write'));
  }
}

/** The free instructions of its block that must stay after `node`, directly or not (step 7.1). */
export function dependentsOf(node: Node): Set<Node> {
  const { free } = node.block;
  const after = new Set<Definition | undefined>([node]);
  const accesses = new Accesses();
  accesses.add(node.access);
  for (const each of free.slice(free.indexOf(node) + 1)) {
    if (!accesses.conflictWith(each.access) && !each.operands.some((operand) => after.has(operand))) continue;
    after.add(each);
    accesses.add(each.access);
  }
  after.delete(node);
  return after as Set<Node>;
}

/**
 * Fixes `node` as late in its block as its dependents allow, but for up to `gap` other instructions, which are the
 * latest that can follow it and that `stays` does not keep (step 7.3). Returns how many of those it found.
 */
export function sink(node: Node, gap = 0, stays: (node: Node) => boolean = () => false): number {
  const { block } = node;
  const after = dependentsOf(node);
  const needed = new Set<Definition | undefined>();
  const accesses = new Accesses();
  let found = 0;
  for (let at = block.free.length - 1; at >= 0 && found < gap; at--) {
    const each = block.free[at];
    if (after.has(each)) continue;
    if (each === node || stays(each) || needed.has(each) || accesses.conflictWith(each.access)) {
      for (const operand of each.operands) needed.add(operand);
      accesses.add(each.access);
    } else {
      after.add(each);
      found++;
    }
  }
  block.fixed = [node, ...block.free.filter((each) => after.has(each)), ...block.fixed];
  block.free = block.free.filter((each) => each !== node && !after.has(each));
  return found;
}

/** For each of `sources`, the indices of those that depend on it by way of `path`, a sequence of instructions. */
export function dependencesAmong(sources: readonly Definition[], path: readonly Node[]): number[][] {
  const ancestors = new Map<Definition | undefined, bigint>(sources.map((source, i) => [source, 1n << BigInt(i)]));
  let [ofWrites, ofAccesses] = [0n, 0n];
  for (const node of path) {
    let mask = ancestors.get(node) ?? 0n;
    for (const operand of node.operands) mask |= ancestors.get(operand) ?? 0n;
    if (node.access) {
      mask |= node.access === 'write' ? ofAccesses : ofWrites;
      ofAccesses |= mask;
      if (node.access === 'write') ofWrites = mask;
    }
    if (mask !== 0n) ancestors.set(node, mask);
  }
  const dependents = sources.map((): number[] => []);
  sources.forEach((source, i) => {
    if (source.kind === 'phi') return;
    const bits = (ancestors.get(source) as bigint).toString(2);
    for (let at = bits.indexOf('1'); at >= 0; at = bits.indexOf('1', at + 1)) {
      if (bits.length - 1 - at !== i) dependents[bits.length - 1 - at].push(i);
    }
  });
  return dependents;
}
