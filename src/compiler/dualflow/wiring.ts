/**
 * Joins a segment's instructions by wires. A value waits in memory when too many are in flight, or when relays to its
 * next reader would cost more than a store and a load. The one that is read last goes first.
 */
import type { Value } from '../ssa/types.js';
import type { Limits } from './convention.js';
import { isWire, type Node, type Segment, type Wire, wiresOf } from './segment.js';

/** A segment whose nodes still name values. */
export interface Draft extends Pick<Segment, 'block' | 'conventionIn' | 'conventionOut' | 'last'> {
  readonly received: readonly Value[];
  readonly nodes: Node[];
  readonly sent: readonly Value[];
}

export interface Memory {
  /** Whether the value can be fetched without a `save` besides the draft's own. */
  holds(value: Value): boolean;
  save(value: Value): Node;
  fetch(value: Value): Node;
}

/** For each value, the steps that read it, last first. The segment's end is a step. */
function readersOf({ nodes, last, sent }: Draft): Map<Value, number[]> {
  const readers = new Map<Value, number[]>();
  for (let step = nodes.length; step >= 0; step--) {
    for (const value of new Set(step < nodes.length ? wiresOf(nodes[step]) : [...wiresOf(last), ...sent])) {
      if (!readers.get(value)?.push(step)) readers.set(value, [step]);
    }
  }
  return readers;
}

export function wire(draft: Draft, memory: Memory, { inFlight, reach }: Limits): Segment {
  const readers = readersOf(draft);
  const nextRead = (value: Value): number => readers.get(value)?.at(-1) ?? Infinity;
  const flying = new Map<Value, Wire>();
  const saved = new Set<Value>();
  /** The draft stores these itself, and has not done so yet. */
  const unsaved = new Set(draft.nodes.filter(({ stores, order }) => stores && order === 'free').flatMap(wiresOf));
  /** Constants that nothing has read yet. Each is made when it is first wanted, if ever. */
  const unmade = new Map<Value, Node>();
  const nodes: Node[] = [];
  let wireCount = 0;

  const wireOf = (value: Value): Wire => flying.get(value) as Wire;
  const launch = (value: Value): Wire => {
    flying.set(value, wireCount);
    return wireCount++;
  };
  const wired = (node: Node): Node => {
    const inputs = node.inputs.map((input) => (isWire(input) ? wireOf(input) : input));
    return { ...node, inputs, output: node.output === undefined ? undefined : launch(node.output) };
  };
  const isKept = (value: Value): boolean => saved.has(value) || (memory.holds(value) && !unsaved.has(value));
  const ground = (value: Value): void => {
    if (!isKept(value)) nodes.push(wired(memory.save(value)));
    saved.add(value);
    flying.delete(value);
  };
  const makeRoom = (): void => {
    while (flying.size >= inFlight) ground([...flying.keys()].reduce((a, b) => (nextRead(b) > nextRead(a) ? b : a)));
  };
  const bring = (value: Value): void => {
    if (flying.has(value)) return;
    makeRoom();
    nodes.push(wired(unmade.get(value) ?? memory.fetch(value)));
    unmade.delete(value);
  };
  const settle = (value: Value, step: number): void => {
    const wait = nextRead(value) - step;
    if (wait === Infinity) flying.delete(value);
    else if (wait > (isKept(value) ? reach : 2 * reach)) ground(value);
  };

  const received = new Map(draft.received.map((value) => [value, launch(value)]));
  for (const value of received.keys()) settle(value, 0);
  for (const [step, node] of draft.nodes.entries()) {
    const { output, source } = node;
    if (output !== undefined && source?.operands.length === 0) {
      unmade.set(output, node);
      continue;
    }
    const operands = [...new Set(wiresOf(node))];
    for (const value of operands) bring(value);
    if (output !== undefined && operands.every((value) => (readers.get(value) as number[]).length > 1)) makeRoom();
    nodes.push(wired(node));
    for (const value of operands) {
      if (node.stores) unsaved.delete(value);
      readers.get(value)?.pop();
      settle(value, step);
    }
    if (output !== undefined) settle(output, step);
  }
  // All that is in flight now is wanted, so no room is made.
  for (const value of [...draft.sent, ...wiresOf(draft.last)]) {
    if (!flying.has(value)) nodes.push(wired(unmade.get(value) ?? memory.fetch(value)));
  }
  const sent = new Map(draft.sent.map((value) => [value, wireOf(value)]));
  return { ...draft, received, nodes, last: draft.last && wired(draft.last), sent, wireCount };
}
