import { type Clock, Time } from '../../core/clock.js';
import type { Core } from '../../core/core.js';
import { Counter } from '../../core/counters.js';
import type { MetricDeclaration } from '../../core/declarations.js';
import { Kinds } from '../../core/op-kind.js';
import type { OpSet } from '../../core/op-set.js';
import type { Select } from '../../core/select.js';
import { TALLIES } from '../../core/statistics.js';
import { permanentInts } from '../../core/storage.js';
import { DEPENDENCES, Edge, Operand } from '../../core/wakeup.js';
import { Flag, OPS, Op, Shape, type Window } from '../../core/window.js';
import { looksHeld, type SpeculativeLines } from '../address-wakeup/held-loads.js';

const { flags, shape, latency } = OPS;
const { pending, firstEdge, nextEdge, producer } = DEPENDENCES;
const { counts: coreCounts } = TALLIES;

const enum Count {
  Collisions,
  Pileups,
  CommittedAfterCollision,
  CommittedAfterPileup,
}

export const VICTIM_COUNTERS: readonly MetricDeclaration[] = [
  { name: 'collisions', unit: 'requests', description: 'Requests that select did not grant, and so were rescheduled.' },
  {
    name: 'pileups',
    unit: 'selections',
    description: 'Selections that were rescheduled at register read, because an operand had been announced falsely.',
  },
  {
    name: 'collision_victims',
    unit: 'instructions',
    description: 'Committed instructions that had been in a collision.',
  },
  { name: 'pileup_victims', unit: 'instructions', description: 'Committed instructions that had been in a pile-up.' },
];

const enum State {
  /** It takes itself for selected, so it does not request, though it has failed. */
  Scheduled = 1,
  /** Its wakeup line is up, with no result behind it. */
  FalseLine = 2,
  HasCollided = 4,
  HasPiledUp = 8,
}

/** From the last cycle of a failed attempt: a cycle to wake up again, and then select. */
const RESCHEDULE_CYCLES = 2;

/** By op. */
const state = permanentInts();
/** By op, for a victim: the first cycle in which select sees the consumers that it woke, and sees it again. */
const falseLineAt = permanentInts();
const retryAt = permanentInts();
/** The ops that are `Scheduled`. */
const victims = permanentInts();

const drivesLine = (op: number): boolean => ((flags[op] & Flag.Awake) | (state[op] & State.FalseLine)) !== 0;
const lineIsUp = (edge: number): boolean => drivesLine(producer[edge]);

const seesEveryLine = (op: number): boolean => {
  const edge = op << Operand.Shift;
  if (looksHeld(op) || !lineIsUp(edge) || !lineIsUp(edge | 1)) return false;
  return !(flags[op] & Flag.FourOperands) || (lineIsUp(edge | 2) && lineIsUp(edge | 3));
};

/**
 * The attempts that fail. An op that does issue raises its line just when a one-cycle scheduler would, so the core
 * wakes its consumers, and the core's count of missing operands is the scoreboard.
 */
export class Victims implements SpeculativeLines {
  private count = 0;
  private falseLines = 0;
  private readonly cyclesToScoreboard: number;
  /** A bit for each kind whose line waits for the cache, and so is never false. */
  private readonly cautiousKinds: number;
  private readonly window: Window;
  private readonly clock: Clock;
  private readonly requests: OpSet;
  private readonly select: Select;
  private readonly counts: Float64Array;

  constructor({ context: { parameters, timing, window, clock, statistics }, wakeup, select }: Core) {
    state.fill(0, 0, window.opCount);
    clock.track(falseLineAt, window.opCount);
    clock.track(retryAt, window.opCount);
    this.cyclesToScoreboard = timing.toExecute - 1;
    this.cautiousKinds = parameters.choice('scheduler.load_wakeup') === 'speculative' ? 0 : Kinds.Reading;
    this.window = window;
    this.clock = clock;
    this.requests = wakeup.requests;
    this.select = select;
    this.counts = statistics.counters(VICTIM_COUNTERS);
  }

  driveRequest(op: number): void {
    const awake = pending[op] === 0 || (this.falseLines > 0 && seesEveryLine(op));
    if (awake && !(state[op] & State.Scheduled)) this.requests.add(op);
    else this.requests.delete(op);
  }

  addressLineIsUp(op: number): boolean {
    return drivesLine(op);
  }

  /** Whether a selected op will pass the scoreboard. */
  confirms(op: number): boolean {
    if (pending[op] === 0) return true;
    this.counts[Count.Pileups]++;
    coreCounts[Counter.IntRegisterReads] += shape[op] & Shape.SourceMask;
    coreCounts[Counter.FpRegisterReads] += (shape[op] / Shape.FpSource) & Shape.SourceMask;
    this.fail(op, State.HasPiledUp, this.cyclesToScoreboard);
    return false;
  }

  findCollisions(): void {
    const { requests } = this;
    for (let op = requests.oldest(); op !== Op.None && this.select.sees(op); op = requests.after(op)) {
      this.counts[Count.Collisions]++;
      this.fail(op, State.HasCollided, 0);
    }
  }

  beginCycle(): void {
    if (this.count === 0) return;
    const { now } = this.clock;
    let kept = 0;
    for (let index = 0; index < this.count; index++) {
      const op = victims[index];
      if (retryAt[op] === now) {
        this.reschedule(op);
        continue;
      }
      if (falseLineAt[op] === now) this.toggleLine(op);
      victims[kept++] = op;
    }
    this.count = kept;
    if (kept > 0) this.clock.stayAwake();
  }

  committed(slot: number): void {
    const op = this.window.mainOp(slot);
    const history = state[op] | state[op - this.window.splitBit];
    if (history === 0) return;
    if (history & State.HasCollided) this.counts[Count.CommittedAfterCollision]++;
    if (history & State.HasPiledUp) this.counts[Count.CommittedAfterPileup]++;
    this.forget(slot);
  }

  forget(slot: number): void {
    const op = this.window.mainOp(slot);
    state[op] = 0;
    state[op - this.window.splitBit] = 0;
  }

  /** Drops the victims that have been forgotten. */
  recovered(): void {
    let kept = 0;
    this.falseLines = 0;
    for (let index = 0; index < this.count; index++) {
      const op = victims[index];
      if (state[op] & State.FalseLine) this.falseLines++;
      if (state[op] & State.Scheduled) victims[kept++] = op;
    }
    this.count = kept;
  }

  /** `op` has requested in this cycle, and its failure comes to light `cycles` later. */
  private fail(op: number, cause: State, cycles: number): void {
    const { now } = this.clock;
    const cautious = (1 << (shape[op] >> Shape.KindShift)) & this.cautiousKinds;
    state[op] |= State.Scheduled | cause;
    falseLineAt[op] = cautious ? Time.Never : now + latency[op];
    retryAt[op] = now + cycles + RESCHEDULE_CYCLES;
    victims[this.count++] = op;
    this.requests.delete(op);
  }

  private reschedule(op: number): void {
    state[op] &= ~State.Scheduled;
    if (state[op] & State.FalseLine) this.toggleLine(op);
    this.driveRequest(op);
  }

  private toggleLine(op: number): void {
    state[op] ^= State.FalseLine;
    this.falseLines += state[op] & State.FalseLine ? 1 : -1;
    for (let edge = firstEdge[op]; edge !== Edge.End; edge = nextEdge[edge]) this.driveRequest(edge >> Operand.Shift);
  }
}
