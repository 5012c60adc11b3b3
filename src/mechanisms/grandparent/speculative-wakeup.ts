import { type Clock, Time } from '../../core/clock.js';
import type { Core } from '../../core/core.js';
import type { OpSet } from '../../core/op-set.js';
import { permanentInts } from '../../core/storage.js';
import { DEPENDENCES, Edge, Operand } from '../../core/wakeup.js';
import { Flag, OPS } from '../../core/window.js';
import { looksHeld, type SpeculativeLines } from '../address-wakeup/held-loads.js';
import type { LastParentPredictor } from './last-parent-predictor.js';

/** A bit for each operand. A store that a load is ordered after takes the place of the load's second parent. */
const enum Parents {
  First = 0b0001,
  Second = 0b1110,
  Both = First | Second,
}

const { flags, latency, wakeAt } = OPS;
const { pending, firstEdge, nextEdge, producer } = DEPENDENCES;

/** By op: the cycle from which its children see all its parents' tags. */
const parentsSeenAt = permanentInts();
/** By op: a bit for each operand for which it holds grandparent tags. */
const covered = permanentInts();
/** The ops whose request rises in the next cycle, if nothing changes. */
const rising = permanentInts();
const isRising = permanentInts();

/** When the tags that `op` watches for one operand arrive: by the next cycle, or `Never` if one is not on its way. */
const tagsAt = (op: number, operand: number): number => {
  const parent = producer[(op << Operand.Shift) | operand];
  if (latency[parent] === 1 && (covered[op] >> operand) & 1) return parentsSeenAt[parent];
  if (!(flags[parent] & Flag.Awake)) return Time.Never;
  return latency[parent] === 1 ? wakeAt[parent] + 1 : wakeAt[parent];
};

const lastTagAt = (op: number): number => {
  const last = Math.max(tagsAt(op, 0), tagsAt(op, 1));
  if (looksHeld(op)) return Time.Never;
  return flags[op] & Flag.FourOperands ? Math.max(last, tagsAt(op, 2), tagsAt(op, 3)) : last;
};

/**
 * The request line of the paper's Figure 10: for each parent, either its tag has arrived or all its parents' have.
 * Tags cross a latch, so they arrive a cycle later than in a one-cycle scheduler, unless a long latency hides that.
 */
export class SpeculativeWakeup implements SpeculativeLines {
  private risingCount = 0;
  private readonly clock: Clock;
  private readonly requests: OpSet;

  constructor(
    { context: { window, clock }, wakeup }: Core,
    private readonly predictor: LastParentPredictor | null,
  ) {
    clock.track(parentsSeenAt, window.opCount);
    isRising.fill(0, 0, window.opCount);
    this.clock = clock;
    this.requests = wakeup.requests;
  }

  dispatched(op: number): void {
    // Tags that went out before dispatch come from the table in the rename stage.
    parentsSeenAt[op] = pending[op] === 0 ? 0 : Time.Never;
    const { predictor } = this;
    const predicted = predictor === null ? Parents.Both : predictor.predict(op) ? Parents.Second : Parents.First;
    const edge = op << Operand.Shift;
    const oneParent = producer[edge] === producer[edge | 1] && !(flags[op] & Flag.FourOperands);
    covered[op] = oneParent ? Parents.Both : predicted;
  }

  beginCycle(): void {
    const count = this.risingCount;
    this.risingCount = 0;
    for (let index = 0; index < count; index++) {
      const op = rising[index];
      isRising[op] = 0;
      if (flags[op] & Flag.Waiting) this.driveRequest(op);
    }
  }

  operandsChanged(op: number): void {
    this.driveRequest(op);
    const ready = pending[op] === 0;
    if (ready === (parentsSeenAt[op] !== Time.Never)) return;
    parentsSeenAt[op] = ready ? this.clock.now + 1 : Time.Never;
    if (latency[op] !== 1) return;
    for (let edge = firstEdge[op]; edge !== Edge.End; edge = nextEdge[edge]) {
      const child = edge >> Operand.Shift;
      if (flags[child] & Flag.Waiting) this.driveRequest(child);
    }
  }

  /** A load has rows, not tags, for store addresses, so it always watches their parents. */
  addressLineIsUp(op: number): boolean {
    return latency[op] === 1 ? parentsSeenAt[op] <= this.clock.now : (flags[op] & Flag.Awake) !== 0;
  }

  driveRequest(op: number): void {
    const requestAt = lastTagAt(op);
    if (requestAt <= this.clock.now) {
      this.requests.add(op);
      return;
    }
    this.requests.delete(op);
    if (requestAt === Time.Never) return;
    this.clock.stayAwake();
    if (isRising[op]) return;
    isRising[op] = 1;
    rising[this.risingCount++] = op;
  }
}
