import type { Clock } from './clock.js';
import type { Context } from './context.js';
import { slotsPerEntry } from './entry-sharing.js';
import { Event, type EventWheel } from './event-wheel.js';
import type { Hooks } from './hooks.js';
import { ALL_KINDS, Kind } from './op-kind.js';
import { Capacity, permanentInts } from './storage.js';
import type { Timing } from './timing.js';
import { Flag, OPS } from './window.js';

const { flags, queue: queueOf, issuedAt, doneAt } = OPS;

export const enum Release {
  /** A choice that a mechanism adds: it calls `remove`, unless commit or a squash comes first. */
  ByMechanism = -1,
  Issue,
  Verification,
  Completion,
  Commit,
}

export const enum Queue {
  Full = -1,
  /** To be chosen when the op leaves the prescheduler. */
  Later = -2,
}

/** By queue. */
const free = permanentInts(Capacity.Units);
/** By queue: the number of the last turn in which steering gave it an op. */
const lastTurn = permanentInts(Capacity.Units);
/** By kind: the only queue that takes it, or `Queue.Full` where there is a choice. */
const only = permanentInts(Kind.Count);

const RELEASES = ['issue', 'verification', 'completion', 'commit'];

/** The entries of the issue queues: which queue an op joins, and when it leaves. */
export class IssueQueues {
  readonly release: Release;
  /** Ops that all queues together can hold. */
  readonly capacity: number;
  /** Entries in use, over all queues. A mechanism that puts two ops in one entry corrects it. */
  size = 0;
  /** By queue: the ops that it has room for. */
  readonly free: Int32Array;
  /** By kind: the queues that take it. */
  private readonly candidates: Int32Array[];
  private readonly roundRobin: boolean;
  private turns = 0;
  private readonly clock: Clock;
  private readonly events: EventWheel;
  private readonly timing: Timing;
  private readonly hooks: Hooks;

  constructor({ parameters, layout, clock, events, timing, hooks }: Context) {
    const { queues } = layout;
    this.release = RELEASES.indexOf(parameters.choice('scheduler.release'));
    free.set(queues.map(({ entries }) => entries));
    free[0] *= slotsPerEntry(parameters);
    this.free = free.subarray(0, queues.length);
    this.capacity = this.free.reduce((sum, entries) => sum + entries);
    this.candidates = ALL_KINDS.map((kind) =>
      Int32Array.from(queues.keys()).filter((queue) => queues[queue].kinds.includes(kind)),
    );
    only.set(this.candidates.map((choices) => (choices.length === 1 ? choices[0] : Queue.Full)));
    this.roundRobin = parameters.choice('scheduler.steering') === 'round-robin';
    lastTurn.fill(0);
    this.clock = clock;
    this.events = events;
    this.timing = timing;
    this.hooks = hooks;
  }

  /** A queue with room for an op of this kind, or `Queue.Full`. */
  choose(kind: Kind): number {
    const queue = only[kind];
    if (queue === Queue.Full) return this.steer(this.candidates[kind]);
    return free[queue] > 0 ? queue : Queue.Full;
  }

  /** As `choose`, when another op is about to join `taken`. */
  chooseAfter(taken: number, kind: Kind): number {
    const turn = lastTurn[taken];
    free[taken]--;
    lastTurn[taken] = this.turns + 1;
    const queue = this.choose(kind);
    free[taken]++;
    lastTurn[taken] = turn;
    return queue;
  }

  insert(op: number, queue: number): void {
    queueOf[op] = queue;
    free[queue]--;
    this.size++;
    this.turns = (this.turns + 1) | 0;
    lastTurn[queue] = this.turns;
  }

  remove(op: number): void {
    flags[op] &= ~Flag.HoldsEntry;
    free[queueOf[op]]++;
    this.size--;
    if (this.hooks.released !== null) this.hooks.released(op);
  }

  /** To be called once the op's `doneAt` is known. */
  completes(op: number): void {
    if (this.release === Release.Completion) this.events.schedule(this.completedAt(op), Event.FreeEntry, op);
  }

  freeEntryDue(op: number): void {
    if (flags[op] & Flag.HoldsEntry && this.completedAt(op) === this.clock.now) this.remove(op);
  }

  /** The end of execution, but not before the last cycle in which a miss can replay it has passed. */
  private completedAt(op: number): number {
    const { timing } = this;
    return Math.max(timing.finishedAt(doneAt[op]), issuedAt[op] + timing.shadow + 1);
  }

  /** The emptiest queue or the one that has waited longest; waiting longest also breaks ties. */
  private steer(candidates: Int32Array): number {
    const { roundRobin } = this;
    let best: number = Queue.Full;
    let bestRoom = 0;
    for (let index = 0; index < candidates.length; index++) {
      const queue = candidates[index];
      const room = roundRobin ? Math.min(1, free[queue]) : free[queue];
      if (room > bestRoom || (room === bestRoom && room > 0 && ((lastTurn[queue] - lastTurn[best]) | 0) < 0)) {
        best = queue;
        bestRoom = room;
      }
    }
    return best;
  }
}
