import type { Core } from '../../core/core.js';
import type { MetricDeclaration } from '../../core/declarations.js';
import { counter } from '../../core/declare.js';
import { type DerivedMetric, ratio } from '../../core/metrics.js';
import { Kind } from '../../core/op-kind.js';
import { permanentInts } from '../../core/storage.js';
import { DEPENDENCES, Operand } from '../../core/wakeup.js';
import { OPS, Op, SLOTS, type Window } from '../../core/window.js';
import { Info } from '../../isa/operation.js';
import { consumerKinds } from './design.js';

const { issuedAt } = OPS;
const { info } = SLOTS;
const { producer } = DEPENDENCES;

const enum Count {
  AddressHalves,
  Cascadable,
  Cascaded,
  OneToMany,
}

const TOTALS: readonly MetricDeclaration[] = [
  counter('address_operations', 'operations', 'Committed address halves of split loads and stores.'),
  counter(
    'cascadable_operations',
    'operations',
    'Committed ALU operations, and address halves if those can be cascaded.',
  ),
  counter('cascaded_operations', 'operations', 'Committed operations that executed in the same cycle as a producer.'),
  counter(
    'one_to_many_operations',
    'operations',
    'Cascaded operations whose nearest such producer fed another in that cycle too.',
  ),
];

const DISTANCE: MetricDeclaration = {
  ...counter(
    'cascade_distance',
    'operations',
    'Cascaded operations by the instructions back to the nearest producer in their cycle.',
  ),
  histogram: true,
};

export const CASCADE_COUNTERS: readonly MetricDeclaration[] = [...TOTALS, DISTANCE];

export const CASCADE_METRICS: readonly DerivedMetric[] = [
  ['cascadable', 'Cascadable'],
  ['cascaded', 'Cascaded'],
  ['one_to_many', 'Cascaded one to many'],
].map(([name, label]) => ({
  name: `${name}_share`,
  label,
  unit: 'fraction',
  description: `The share of ${name}_operations among the committed operations; a split load or store is two.`,
  value: (counts) => ratio(counts[`${name}_operations`], counts.instructions + counts.address_operations),
}));

/** By op that has committed: its cascaded consumers that have, too. */
const fed = permanentInts();

/** Counts cascades as they commit, for Yao's Figures 10 and 13. */
export class CascadeCensus {
  private readonly consumerKinds: number;
  private readonly splitKinds: number;
  private readonly window: Window;
  private readonly counts: Float64Array;
  private readonly distances: Float64Array;

  constructor({ context: { parameters, window, statistics }, dispatch }: Core) {
    this.consumerKinds = consumerKinds(parameters);
    this.splitKinds = dispatch.splitKinds;
    this.window = window;
    this.counts = statistics.counters(TOTALS);
    this.distances = statistics.histogram(DISTANCE, window.robEntries);
  }

  committed(slot: number): void {
    const kind = info[slot] & Info.ClassMask;
    const isSplit = (this.splitKinds >> kind) & 1;
    const op = this.window.mainOp(slot) - isSplit;
    if (isSplit) this.counts[Count.AddressHalves]++;
    if (!((this.consumerKinds >> (isSplit ? Kind.Address : kind)) & 1)) return;
    this.counts[Count.Cascadable]++;
    fed[op] = 0;
    const first = producer[op << Operand.Shift];
    const second = producer[(op << Operand.Shift) | 1];
    if (issuedAt[first] === issuedAt[op] || issuedAt[second] === issuedAt[op])
      this.countCascade(op, this.distanceInCycle(op, first) < this.distanceInCycle(op, second) ? first : second);
  }

  private countCascade(op: number, source: number): void {
    this.counts[Count.Cascaded]++;
    this.distances[this.distanceInCycle(op, source)]++;
    // The first consumer turns out to be one of many when the second commits.
    if (++fed[source] > 1) this.counts[Count.OneToMany] += fed[source] === 2 ? 2 : 1;
  }

  /** More than any distance, if the two were not selected together. */
  private distanceInCycle(op: number, source: number): number {
    const { window } = this;
    return issuedAt[source] === issuedAt[op] ? (window.slotOf(op) - window.slotOf(source)) & window.slotMask : Op.None;
  }
}
