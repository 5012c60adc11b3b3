/**
 * Turns operands into distances, and relays each value that would pass the longest one. A relay can only go where it
 * changes no settled distance: before or among the free instructions of a block that is not sealed.
 */
import { type CodeBlock, type CodeFunction, type Definition, isMove, type Node, OutOfReach } from './code.js';
import type { Emitted, Listing } from './listing.js';

/** The places that hold each live value, oldest first, counted from the start of the tree. */
type Copies = Map<Definition, readonly number[]>;

const nodesOf = ({ free, fixed }: CodeBlock): Node[] => [...free, ...fixed];

export function assignDistances(code: CodeFunction, longest: number): Listing {
  const emitted = new Map<CodeBlock, Emitted[]>();
  for (const root of code.blocks.filter(({ parent }) => !parent)) {
    const tree = [root];
    for (const block of tree) tree.push(...block.children);
    const liveIn = livenessOf(tree);
    const ends = new Map<CodeBlock | undefined, Emitter>();
    for (const block of tree) {
      const before = ends.get(block.parent);
      const copies: Copies = new Map();
      for (const value of liveIn.get(block) as Set<Definition>) {
        copies.set(value, before?.copies.get(value) ?? [value.kind === 'phi' ? -(value.distance as number) : NaN]);
      }
      const emitter = new Emitter(longest, liveIn, copies, before?.now ?? 0);
      emitted.set(block, emitter.emitBlock(block));
      ends.set(block, emitter);
    }
  }
  const lines = code.blocks.flatMap((block) => [
    ...(block.source ? [block.source] : []),
    ...mergeNops(emitted.get(block) as Emitted[]),
  ]);
  return { lines, frameBytes: code.frameBytes };
}

/** What instructions read, in each block or below it. A phi's input is not read: it only has to lie in its place. */
function livenessOf(tree: readonly CodeBlock[]): Map<CodeBlock, Set<Definition>> {
  const liveIn = new Map<CodeBlock, Set<Definition>>();
  for (const block of tree.toReversed()) {
    const live = new Set(block.children.flatMap((child) => [...(liveIn.get(child) as Set<Definition>)]));
    for (const node of nodesOf(block).reverse()) {
      live.delete(node);
      for (const operand of node.operands) if (operand) live.add(operand);
    }
    liveIn.set(block, live);
  }
  return liveIn;
}

/** Step 8: a run of NOPs becomes one RPINC. */
function mergeNops(lines: readonly Emitted[]): Emitted[] {
  const merged: Emitted[] = [];
  let run = 0;
  for (const line of lines) {
    run = line.mnemonic === 'nop' ? run + 1 : 0;
    if (run < 2) merged.push(line);
    else merged[merged.length - 1] = { mnemonic: 'rpinc', distances: [], immediate: run, cause: 'rpinc' };
  }
  return merged;
}

class Emitter {
  private readonly lines: Emitted[] = [];

  constructor(
    private readonly longest: number,
    private readonly liveIn: ReadonlyMap<CodeBlock, ReadonlySet<Definition>>,
    readonly copies: Copies,
    /** The next place. */
    public now: number,
  ) {}

  emitBlock(block: CodeBlock): Emitted[] {
    const nodes = nodesOf(block);
    const lastRead = new Map<Definition | undefined, number>();
    nodes.forEach(({ operands }, at) => {
      for (const operand of operands) lastRead.set(operand, at);
    });
    for (const child of block.children) for (const value of this.liveAt(child)) lastRead.set(value, nodes.length);
    const settled = block.sealed ? -1 : block.free.length;
    for (let at = 0; at <= nodes.length; at++) {
      if (at < settled) {
        this.relay((value) => ((lastRead.get(value) as number) > at ? 1 : 0));
      } else if (at === settled) {
        const needs = new Map<Definition, number>();
        this.collectNeeds(block, block.fixed, 0, new Set(), needs);
        this.relay((value) => needs.get(value) ?? 0);
      }
      const node = nodes[at];
      if (!node) break;
      if (lastRead.has(node)) this.copies.set(node, [this.now]);
      this.emit(node);
      for (const operand of node.operands) if (operand && lastRead.get(operand) === at) this.copies.delete(operand);
    }
    return this.lines;
  }

  private liveAt(block: CodeBlock): ReadonlySet<Definition> {
    return this.liveIn.get(block) as ReadonlySet<Definition>;
  }

  /** For how many more places each value must stay in reach: until it is copied, or until a relay can come again. */
  private collectNeeds(
    block: CodeBlock,
    nodes: readonly Node[],
    start: number,
    copied: Set<Definition | undefined>,
    needs: Map<Definition, number>,
  ): void {
    const need = (value: Definition | undefined, places: number): void => {
      if (value && !copied.has(value)) needs.set(value, Math.max(needs.get(value) ?? 0, places));
    };
    nodes.forEach((node, at) => {
      for (const operand of node.operands) need(operand, start + at);
      if (isMove(node)) copied.add(node.operands[0]);
    });
    const end = start + nodes.length;
    for (const child of block.children) {
      if (child.sealed) this.collectNeeds(child, nodesOf(child), end, new Set(copied), needs);
      else for (const value of this.liveAt(child)) need(value, end);
    }
  }

  /** Each relay pushes the other values further away. The farthest goes first, so that none is lost meanwhile. */
  private relay(needOf: (value: Definition) => number): void {
    const newest = (value: Definition): number => this.copies.get(value)?.at(-1) as number;
    const lateAfter = (relays: number): Definition[] => {
      const late = [];
      for (const [value, places] of this.copies) {
        if (this.now + relays + needOf(value) - places[places.length - 1] > this.longest) late.push(value);
      }
      return late;
    };
    let late = lateAfter(0);
    for (let relays = 0; relays < late.length; ) {
      relays = late.length;
      late = lateAfter(relays);
    }
    for (const value of late.sort((a, b) => newest(a) - newest(b))) {
      this.lines.push({ mnemonic: 'rmov', distances: [this.distanceTo(value)], cause: 'relay' });
      this.noteCopy(value);
      this.now++;
    }
  }

  private emit(node: Node): void {
    const { mnemonic, operands, immediate, target, source, cause } = node;
    const distances = operands.map((operand) => (operand ? this.distanceTo(operand) : 0));
    this.lines.push({ mnemonic, distances, immediate, target, source, cause });
    if (isMove(node)) this.noteCopy(operands[0] as Definition);
    this.now++;
  }

  private placesInReach(value: Definition): number[] {
    return (this.copies.get(value) ?? []).filter((place) => this.now - place <= this.longest);
  }

  /** The oldest copy is the first to be ready. */
  private distanceTo(value: Definition): number {
    const [place] = this.placesInReach(value);
    if (place === undefined) throw new OutOfReach();
    return this.now - place;
  }

  private noteCopy(value: Definition): void {
    this.copies.set(value, [...this.placesInReach(value), this.now]);
  }
}
