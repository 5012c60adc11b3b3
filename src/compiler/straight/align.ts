/**
 * The proposed algorithm (section 4.4): only the necessary moves are added, and instructions are moved until the
 * distances agree. This file is its step 4, the order in which phis are settled: each after the phis that it takes.
 */
import { alignJoin, type Demand, unsettled } from './align-join.js';
import {
  addMove,
  blocksAfter,
  type CodeBlock,
  type CodeFunction,
  type Definition,
  isMove,
  joinsOf,
  lengthOf,
  type Node,
  OutOfReach,
  type Phi,
} from './code.js';
import { addNecessaryMoves, costOfMove } from './necessary-moves.js';
import type { Bounds } from './settle.js';

/** How many instructions and phis may be aligned over again, for the sake of joins that are settled in parts. */
const RESTART_BUDGET = 20_000;
const CAREFUL_ATTEMPTS = 4;

export function alignByMotion(code: CodeFunction, bounds: Bounds): void {
  const joins = joinsOf(code);
  addNecessaryMoves(joins, bounds.horizon);
  const start = code.blocks.map((block) => ({ block, free: [...block.free], fixed: block.fixed }));
  const size = code.blocks.reduce((sum, block) => sum + lengthOf(block) + block.phis.length, 1);
  const added: Node[] = [];
  for (let spent = size; !new Alignment(joins, bounds, added, spent < RESTART_BUDGET).run(); spent += size) {
    for (const { block, free, fixed } of start) Object.assign(block, { free: [...free], fixed, sealed: false });
    for (const move of added) move.block.free.push(move);
    for (const phi of joins.flatMap(({ phis }) => phis)) phi.distance = undefined;
  }
}

/** A phi that cannot be settled before more of another join is. */
interface Wait {
  readonly phi: Phi;
  readonly edge: number;
  readonly on: CodeBlock;
}

class Alignment {
  private readonly pending: Set<CodeBlock>;
  private readonly awaited: Set<Definition>;

  constructor(
    joins: readonly CodeBlock[],
    private readonly bounds: Bounds,
    private readonly added: Node[],
    /** Joins that wait for each other may each settle their nearer phis first. */
    private readonly inParts: boolean,
  ) {
    this.pending = new Set(joins.filter(({ phis }) => phis.length > 0).sort((a, b) => b.loopDepth - a.loopDepth));
    this.awaited = new Set(joins.flatMap(({ phis }) => phis.flatMap(({ inputs }) => inputs)));
  }

  /** False if a join needed a move after a part of it was settled: the alignment must then start again. */
  run(): boolean {
    for (const first of this.pending) {
      // Each join of the chain waits for the next.
      for (const chain = [first]; chain.length > 0; ) {
        const join = chain[chain.length - 1];
        const wait: Wait | undefined = this.waitsOf(join).next().value;
        if (!wait) {
          if (!this.align(join)) return false;
          chain.pop();
        } else if (chain.includes(wait.on)) {
          const at = chain.indexOf(wait.on);
          if (!this.breakCircle(chain.slice(at))) return false;
          chain.length = at + 1;
        } else chain.push(wait.on);
      }
    }
    return true;
  }

  /** A phi waits for one that it takes, and for a loop whose closing block it would freeze. */
  private *waitsOf(join: CodeBlock): Generator<Wait> {
    for (const phi of unsettled(join)) {
      for (const [edge, input] of phi.inputs.entries()) {
        if (input.kind === 'phi' && input.distance === undefined && input.block !== join)
          yield { phi, edge, on: input.block };
        for (const { join: on } of [...blocksAfter(input, join.predecessors[edge]), input.block]) {
          if (on && on !== join && this.pending.has(on)) yield { phi, edge, on };
        }
      }
    }
  }

  private breakCircle(circle: readonly CodeBlock[]): boolean {
    for (const join of this.inParts ? circle : []) {
      const progress = (): number => this.added.length - unsettled(join).length;
      const before = progress();
      if (!this.align(join)) return false;
      if (progress() > before) return true;
    }
    const links = circle.map((join, i) => {
      const waits = [...this.waitsOf(join)].filter(({ on }) => on === circle[(i + 1) % circle.length]);
      return { join, waits, cost: waits.reduce((sum, { edge }) => sum + costOfMove(join, edge), 0) };
    });
    const { join, waits } = links.reduce((a, b) => (b.cost < a.cost ? b : a));
    return this.grant(
      join,
      waits.map(({ phi, edge }) => ({ phi, edge, cause: 'move_f' })),
    );
  }

  private align(join: CodeBlock): boolean {
    const { bounds, awaited } = this;
    for (let attempts = 0; this.pending.has(join); attempts++) {
      const waiting = new Set([...this.waitsOf(join)].map(({ phi }) => phi));
      const demands = alignJoin(join, { bounds, awaited, waiting, stopsEarly: attempts < CAREFUL_ATTEMPTS });
      if (!demands) break;
      if (!this.grant(join, demands)) return false;
    }
    if (unsettled(join).length === 0) this.pending.delete(join);
    return true;
  }

  private grant(join: CodeBlock, demands: readonly Demand[]): boolean {
    const before = this.added.length;
    for (const { phi, edge, cause } of demands) {
      if (isMove(phi.inputs[edge])) continue;
      const move = addMove(phi, edge, cause);
      this.added.push(move);
      this.awaited.add(move);
    }
    const isUntouched = unsettled(join).length === join.phis.length;
    if (isUntouched && this.added.length === before) throw new OutOfReach();
    return isUntouched;
  }
}
