/**
 * Cycle removal on a directed hypergraph (sections 4.3.2 and 4.3.5), of which a graph is the case with one head an
 * edge. Removing the cheapest edges is the same as finding the order of the vertices that the fewest point against.
 */
export interface Hyperedge {
  readonly tail: number;
  readonly heads: readonly number[];
  /** A whole number above 0. */
  readonly cost: number;
}

/** The exact search visits every subset of a component's vertices. */
export const MOST_EXACT_VERTICES = 10;

/** The edges to remove so that no cycle is left: the cheapest in each small component, and few in a large one. */
export function removeCycles<Edge extends Hyperedge>(vertices: number, edges: readonly Edge[]): Edge[] {
  const removed = edges.filter(({ tail, heads }) => heads.includes(tail));
  const leaving = Array.from({ length: vertices }, (): Edge[] => []);
  for (const edge of edges) if (!edge.heads.includes(edge.tail)) leaving[edge.tail].push(edge);
  for (const members of components(leaving.map((list) => list.flatMap(({ heads }) => heads)))) {
    if (members.length === 1) continue;
    const local = new Map(members.sort((a, b) => a - b).map((vertex, i) => [vertex, i]));
    const inside = members.flatMap((vertex, tail) =>
      leaving[vertex].map((edge) => ({
        tail,
        heads: edge.heads.flatMap((head) => local.get(head) ?? []),
        cost: edge.cost,
        edge,
      })),
    );
    const candidates =
      members.length <= MOST_EXACT_VERTICES
        ? [bestOrder(members.length, inside)]
        : [greedyOrder(members.length, inside), [...members.keys()], [...members.keys()].reverse()];
    const [cheapest] = candidates.map((order) => against(order, inside)).sort((a, b) => costOf(a) - costOf(b));
    for (const { edge } of cheapest) removed.push(edge);
  }
  return removed;
}

const costOf = (edges: readonly Hyperedge[]): number => edges.reduce((sum, { cost }) => sum + cost, 0);

function against<Edge extends Hyperedge>(order: readonly number[], edges: readonly Edge[]): Edge[] {
  const rank = new Int32Array(order.length);
  order.forEach((vertex, i) => {
    rank[vertex] = i;
  });
  return edges.filter(({ tail, heads }) => heads.some((head) => rank[head] < rank[tail]));
}

/** The strongly connected components, by Kosaraju's two searches. */
function components(successors: readonly (readonly number[])[]): number[][] {
  const predecessors = successors.map((): number[] => []);
  successors.forEach((heads, tail) => {
    for (const head of heads) predecessors[head].push(tail);
  });
  const finished: number[] = [];
  const next = new Int32Array(successors.length).fill(-1);
  for (const start of successors.keys()) {
    if (next[start] >= 0) continue;
    next[start] = 0;
    for (const stack = [start]; stack.length > 0; ) {
      const top = stack[stack.length - 1];
      if (next[top] === successors[top].length) {
        finished.push(stack.pop() as number);
        continue;
      }
      const head = successors[top][next[top]++];
      if (next[head] >= 0) continue;
      next[head] = 0;
      stack.push(head);
    }
  }
  const taken = new Uint8Array(successors.length);
  const found: number[][] = [];
  for (const start of finished.reverse()) {
    if (taken[start]) continue;
    taken[start] = 1;
    const members = [start];
    for (const member of members) {
      for (const tail of predecessors[member]) {
        if (!taken[tail]) members.push(tail);
        taken[tail] = 1;
      }
    }
    found.push(members);
  }
  return found;
}

/** For each set of vertices, the cheapest order that starts with them. */
function bestOrder(vertices: number, edges: readonly Hyperedge[]): number[] {
  const leaving = Array.from({ length: vertices }, (): { mask: number; cost: number }[] => []);
  for (const { tail, heads, cost } of edges) {
    leaving[tail].push({ mask: heads.reduce((mask, head) => mask | (1 << head), 0), cost });
  }
  const least = new Float64Array(1 << vertices).fill(Infinity, 1);
  const last = new Uint8Array(1 << vertices);
  for (let set = 0; set < least.length; set++) {
    for (let vertex = 0; vertex < vertices; vertex++) {
      const larger = set | (1 << vertex);
      if (larger === set) continue;
      let total = least[set];
      for (const { mask, cost } of leaving[vertex]) if (mask & set) total += cost;
      if (total >= least[larger]) continue;
      least[larger] = total;
      last[larger] = vertex;
    }
  }
  const order = [];
  for (let set = least.length - 1; set > 0; set ^= 1 << last[set]) order.push(last[set]);
  return order.reverse();
}

/**
 * After Eades, Lin and Smyth's heuristic. A vertex that nothing leaves goes last and one that nothing enters first.
 * When there is neither, the vertex that most enters and least leaves goes last, and loses its edges.
 */
function greedyOrder(vertices: number, edges: readonly Hyperedge[]): number[] {
  const leaving = Array.from({ length: vertices }, (): number[] => []);
  const entering = leaving.map((): number[] => []);
  const headsLeft = Int32Array.from(edges, ({ heads }) => heads.length);
  const [costOut, costIn] = [new Float64Array(vertices), new Float64Array(vertices)];
  edges.forEach(({ tail, heads, cost }, edge) => {
    if (heads.length === 0) return;
    leaving[tail].push(edge);
    costOut[tail] += cost;
    for (const head of heads) {
      entering[head].push(edge);
      costIn[head] += cost;
    }
  });
  const [first, last]: number[][] = [[], []];
  const left = new Set(leaving.keys());
  const touched = [...left];
  const take = (vertex: number, end: number[]): void => {
    left.delete(vertex);
    end.push(vertex);
    for (const edge of entering[vertex]) {
      if (--headsLeft[edge] !== 0) continue;
      costOut[edges[edge].tail] -= edges[edge].cost;
      touched.push(edges[edge].tail);
    }
    for (const edge of leaving[vertex]) {
      for (const head of edges[edge].heads) costIn[head] -= edges[edge].cost;
      touched.push(...edges[edge].heads);
    }
  };
  while (left.size > 0) {
    const vertex = touched.pop();
    if (vertex === undefined) {
      let best = -1;
      for (const each of left) if (best < 0 || costOut[each] - costIn[each] < costOut[best] - costIn[best]) best = each;
      take(best, last);
    } else if (left.has(vertex) && costOut[vertex] === 0) take(vertex, last);
    else if (left.has(vertex) && costIn[vertex] === 0) take(vertex, first);
  }
  return [...first, ...last.reverse()];
}
