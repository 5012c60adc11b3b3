/** Steps 1 to 3 of section 4.4: the moves without which no order of the instructions can make the distances agree. */
import {
  addMove,
  blocksAfter,
  type CodeBlock,
  type Definition,
  isMove,
  type Node,
  type Phi,
  totalLength,
} from './code.js';
import { type Hyperedge, removeCycles } from './cycles.js';
import { dependencesAmong } from './motion.js';

/** The edge that a move for `phi` along `edge` would remove. */
export interface Removable extends Hyperedge {
  readonly phi: Phi;
  readonly edge: number;
}

/**
 * The fewest moves win, as in the paper. Of equally many, those in the fewest loops win, and then those on the way into
 * a loop, since the distances that they let it choose are short.
 */
export function costOfMove(join: CodeBlock, edge: number): number {
  const { loopDepth } = join.predecessors[edge];
  return 1024 + 2 * Math.min(loopDepth, 16) - Number(join.loopDepth > loopDepth);
}

export function addNecessaryMoves(joins: readonly CodeBlock[], horizon: number): void {
  for (const join of joins) addCopies(join);
  addLoopMoves(joins.flatMap(({ phis }) => phis));
  for (const join of joins) {
    relayFarInputs(join, horizon);
    addOrderMoves(join);
  }
}

/** Type C: one place cannot be at the distances of two phis. */
function addCopies({ predecessors, phis }: CodeBlock): void {
  for (const edge of predecessors.keys()) {
    const takers = new Map<Definition, Phi>();
    for (const phi of phis) {
      const input = phi.inputs[edge];
      const other = takers.get(input);
      // A phi that takes itself needs a move in any case.
      const [keeper, copier] = other === input || !other ? [phi, other] : [other, phi];
      takers.set(input, keeper);
      if (copier) addMove(copier, edge, 'move_c');
    }
  }
}

/** Types L and S: a cycle of phis has no instruction whose distance they could have. */
function addLoopMoves(phis: readonly Phi[]): void {
  const vertexOf = new Map<Definition, number>(phis.map((phi, i) => [phi, i]));
  const references = phis.flatMap((phi, tail) =>
    phi.inputs.flatMap((input, edge): Removable[] => {
      const head = vertexOf.get(input);
      return head === undefined ? [] : [{ tail, heads: [head], cost: costOfMove(phi.block, edge), phi, edge }];
    }),
  );
  for (const { phi, edge } of removeCycles(phis.length, references)) {
    addMove(phi, edge, phi.inputs[edge] === phi ? 'move_s' : 'move_l');
  }
}

function relayFarInputs({ predecessors, phis }: CodeBlock, horizon: number): void {
  predecessors.forEach((from, edge) => {
    const far = phis.filter(({ inputs }) => totalLength(blocksAfter(inputs[edge], from)) >= horizon);
    for (const phi of far) addMove(phi, edge, 'relay');
  });
}

/** Types D and B: an edge from one phi to another says that the first one's input comes earlier. */
function addOrderMoves(join: CodeBlock): void {
  const { predecessors, phis } = join;
  if (phis.length < 2) return;
  const conflicts = branchConflicts(join);
  const edges = predecessors.flatMap((from, edge) => {
    const inputs = phis.map((phi) => phi.inputs[edge]);
    const dependents = dependencesAmong(inputs, pathFrom(inputs, from));
    return phis.flatMap((phi, tail) => {
      const byBranch = isMove(inputs[tail]) ? [] : [...conflicts[edge][tail]];
      const heads = [...new Set([...dependents[tail], ...byBranch])];
      const cause = byBranch.length > 0 ? ('move_b' as const) : ('move_d' as const);
      return heads.length === 0 ? [] : [{ tail, heads, cost: costOfMove(join, edge), phi, edge, cause }];
    });
  });
  for (const { phi, edge, cause } of removeCycles(phis.length, edges)) addMove(phi, edge, cause);
}

/** The instructions from the earliest block that makes one of `inputs` to the end of `last`. */
function pathFrom(inputs: readonly Definition[], last: CodeBlock): Node[] {
  const homes = new Set(inputs.map(({ block }) => block));
  const blocks = [];
  for (let block = last; homes.size > 0; block = block.parent as CodeBlock) {
    homes.delete(block);
    blocks.push(block);
  }
  return blocks.reverse().flatMap(({ free }) => free);
}

/**
 * Section 4.3.4, for each edge and phi. An alpha takes one value from before a branch on both arms, which must then be
 * equally long. That leaves no way for a beta, which takes such a value on one arm, or a gamma, which takes two. Of a
 * join with more edges, each is compared with the one before it that has the same root.
 */
function branchConflicts({ predecessors, phis }: CodeBlock): Set<number>[][] {
  const conflicts = predecessors.map(() => phis.map(() => new Set<number>()));
  const latest = new Map<CodeBlock, { edge: number; path: Set<CodeBlock> }>();
  predecessors.forEach((from, right) => {
    const path = new Set([from]);
    let root = from;
    for (; root.parent; root = root.parent) path.add(root.parent);
    const before = latest.get(root);
    latest.set(root, { edge: right, path });
    if (!before) return;
    const left = before.edge;
    const alphas = [...phis.keys()].filter((i) => phis[i].inputs[left] === phis[i].inputs[right]);
    phis.forEach(({ inputs }, other) => {
      const early = [left, right].filter((edge) => path.has(inputs[edge].block) && before.path.has(inputs[edge].block));
      if (inputs[left] === inputs[right]) return;
      for (const edge of early) {
        for (const alpha of alphas) {
          conflicts[edge][other].add(alpha);
          conflicts[edge === left ? right : left][alpha].add(other);
        }
      }
    });
  });
  return conflicts;
}
