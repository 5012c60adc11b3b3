/** Steps 5 to 7 of section 4.4 for one join: its phis are settled nearest first. */
import type { Cause } from '../../isa/straight/isa.js';
import { blocksAfter, type CodeBlock, type Definition, isMove, type Phi } from './code.js';
import { removeCycles } from './cycles.js';
import { dependencesAmong } from './motion.js';
import { costOfMove, type Removable } from './necessary-moves.js';
import { type Bounds, isFree, leastDistances, rangeOf, settle } from './settle.js';

export interface Demand {
  readonly phi: Phi;
  readonly edge: number;
  readonly cause: Cause;
}

export interface Attempt {
  readonly bounds: Bounds;
  readonly awaited: ReadonlySet<Definition>;
  /** Phis that must be left for later. */
  readonly waiting: ReadonlySet<Phi>;
  /** A phi that fails can make later ones fail, so stopping at the first saves moves, and going on saves time. */
  readonly stopsEarly: boolean;
}

export const unsettled = ({ phis }: CodeBlock): Phi[] => phis.filter(({ distance }) => distance === undefined);

/** Settles every phi that it may, or changes nothing and returns the moves that it needs first (step 7.5). */
export function alignJoin(join: CodeBlock, { bounds, awaited, waiting, stopsEarly }: Attempt): Demand[] | undefined {
  const phis = unsettled(join);
  const edges = precedences(join, phis);
  const cuts = removeCycles(phis.length, edges);
  if (cuts.length > 0) return cuts.map(({ phi, edge }) => ({ phi, edge, cause: 'move_f' }));

  const farther = phis.map((): number[] => []);
  const nearerLeft = phis.map(() => 0);
  for (const { tail, heads } of edges) {
    nearerLeft[tail] += heads.length;
    for (const head of heads) farther[head].push(tail);
  }
  const ready: { vertex: number; distance: number }[] = [];
  const offer = (vertex: number): void => {
    const phi = phis[vertex];
    if (nearerLeft[vertex] > 0 || waiting.has(phi)) return;
    // Moves alone always fit, as in a fixed region, if they go first.
    ready.push({ vertex, distance: phi.inputs.every(isMove) ? 0 : Math.max(...leastDistances(phi)) });
  };
  const restore = snapshot(join, phis);
  let demands: Demand[] | undefined;
  for (const vertex of phis.keys()) offer(vertex);
  while (ready.length > 0 && !(demands && stopsEarly)) {
    const { vertex } = ready.sort((a, b) => b.distance - a.distance).pop() as (typeof ready)[number];
    const outcome = settle(phis[vertex], awaited, bounds);
    if (outcome !== 'settled') {
      demands = [...(demands ?? []), ...fixedRegionFor(phis[vertex], outcome === 'too far' ? 'relay' : 'move_f')];
    }
    for (const tail of farther[vertex]) if (--nearerLeft[tail] === 0) offer(tail);
  }
  if (demands) restore();
  return demands;
}

/** An edge leads from a phi to those whose inputs must come later, by where they lie or by what they depend on. */
function precedences(join: CodeBlock, phis: readonly Phi[]): Removable[] {
  const vertexOf = new Map<Definition, number>(phis.map((phi, i) => [phi, i]));
  return join.predecessors.flatMap((from, edge) => {
    const inputs = phis.map((phi) => phi.inputs[edge]);
    const ranges = inputs.map((input) => rangeOf(input, from));
    const homes = new Set(inputs.filter(isFree).map(({ block }) => block));
    const dependents = inputs.map((): number[] => []);
    for (const home of homes) {
      const here = [...inputs.keys()].filter((i) => inputs[i].block === home && isFree(inputs[i]));
      if (here.length < 2) continue;
      const sources = here.map((i) => inputs[i]);
      dependencesAmong(sources, home.free).forEach((list, i) => {
        dependents[here[i]] = list.map((j) => here[j]);
      });
    }
    return phis.flatMap((phi, tail) => {
      const heads = dependents[tail];
      for (let head = 0; head < phis.length; head++) if (ranges[head][1] < ranges[tail][0]) heads.push(head);
      const taken = vertexOf.get(inputs[tail]);
      if (taken !== undefined && !heads.includes(taken)) heads.push(taken);
      return heads.length === 0 ? [] : [{ tail, heads, cost: costOfMove(join, edge), phi, edge }];
    });
  });
}

/** A move on each edge, but first only on those whose last block does not make the input itself. */
function fixedRegionFor(phi: Phi, cause: Cause): Demand[] {
  const { inputs, block } = phi;
  const open = [...inputs.keys()].filter((edge) => !isMove(inputs[edge]));
  const far = open.filter((edge) => blocksAfter(inputs[edge], block.predecessors[edge]).length > 0);
  return (far.length > 0 ? far : open).map((edge) => ({ phi, edge, cause }));
}

function snapshot({ predecessors }: CodeBlock, phis: readonly Phi[]): () => void {
  const blocks = new Set<CodeBlock>();
  for (const { inputs } of phis) {
    inputs.forEach((input, edge) => {
      for (const block of blocksAfter(input, predecessors[edge])) blocks.add(block);
      blocks.add(input.block);
    });
  }
  const saved = [...blocks].map((block) => ({ block, free: block.free, fixed: block.fixed, sealed: block.sealed }));
  return () => {
    for (const { block, ...state } of saved) Object.assign(block, state);
    for (const phi of phis) phi.distance = undefined;
  };
}
