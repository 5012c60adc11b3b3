import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Hyperedge, MOST_EXACT_VERTICES, removeCycles } from '../../../src/compiler/straight/cycles.js';

const hypergraph = (vertices: number, maxLength: number) => {
  const vertex = fc.nat(vertices - 1);
  const heads = fc.uniqueArray(vertex, { minLength: 1, maxLength: 3 });
  return fc.array(fc.record({ tail: vertex, heads, cost: fc.integer({ min: 1, max: 5 }) }), { maxLength, size: 'max' });
};

function isAcyclic(edges: readonly Hyperedge[]): boolean {
  const onward = edges.filter(({ heads }) => edges.some(({ tail }) => heads.includes(tail)));
  return onward.length === 0 || (onward.length < edges.length && isAcyclic(onward));
}

const costOf = (edges: readonly Hyperedge[]) => edges.reduce((sum, { cost }) => sum + cost, 0);
const without = (edges: readonly Hyperedge[], removed: readonly Hyperedge[]) =>
  edges.filter((edge) => !removed.includes(edge));

test('a small hypergraph loses the cheapest edges that any subset could', () => {
  const property = fc.property(hypergraph(7, 9), (edges) => {
    const subsets = Array.from({ length: 2 ** edges.length }, (_, set) => edges.filter((_, i) => (set >> i) & 1));
    const least = Math.min(...subsets.filter((removed) => isAcyclic(without(edges, removed))).map(costOf));
    const removed = removeCycles(7, edges);
    expect(isAcyclic(without(edges, removed))).toBe(true);
    expect(costOf(removed)).toBe(least);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('a large one is left with no cycle', () => {
  const property = fc.property(hypergraph(40, 90), (edges) => isAcyclic(without(edges, removeCycles(40, edges))));
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test('the heuristic finds the one edge that many cycles share, however the vertices are numbered', () => {
  const vertices = 3 * MOST_EXACT_VERTICES + 1;
  const edge = (tail: number, head: number) => ({
    tail: (7 * tail + 11) % vertices,
    heads: [(7 * head + 11) % vertices],
    cost: 1,
  });
  const edges = [edge(1, 0)];
  for (let middle = 2; middle < vertices; middle++) edges.push(edge(0, middle), edge(middle, 1));
  expect(removeCycles(vertices, edges)).toEqual([edges[0]]);
});
