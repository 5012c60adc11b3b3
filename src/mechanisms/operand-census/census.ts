import { type Clock, Time } from '../../core/clock.js';
import type { Context } from '../../core/context.js';
import { timingChanges } from '../../core/mechanism.js';
import { Kinds } from '../../core/op-kind.js';
import { permanentInts } from '../../core/storage.js';
import { stageCycles } from '../../core/timing.js';
import { DEPENDENCES, Operand } from '../../core/wakeup.js';
import { Flag, OPS, Shape, SLOTS, type Window } from '../../core/window.js';
import { destOf, Register, sourceOf } from '../../isa/operation.js';
import { AGES, Count, DISTANCES, FARTHEST, OLDEST, TOTALS } from './counters.js';

const { info, sources, dispatchAt } = SLOTS;
const { flags, shape, issuedAt, doneAt } = OPS;
const { producer } = DEPENDENCES;

/** By slot: the first cycle in which it can be renamed. */
const renameAt = permanentInts();

const SOURCE_FIELDS = 3;

function mapAccessesOf(slot: number): number {
  let accesses = destOf(info[slot]) === Register.None ? 0 : 2;
  for (let index = 0; index < SOURCE_FIELDS; index++) if (sourceOf(sources[slot], index) !== Register.None) accesses++;
  return accesses;
}

export class OperandCensus {
  private commits = 0;
  /** By register: how many instructions had committed before its last writer. */
  private readonly writtenAt = new Float64Array(Register.Count).fill(-FARTHEST);
  private readonly toRename: number;
  /** How many instructions fit between the start of rename and dispatch. */
  private readonly renamedRoom: number;
  /** A consumer that is selected this long after its operand is usable finds it in the register file. */
  private readonly bypassCycles: number;
  private readonly toCommit: number;
  private readonly counts: Float64Array;
  private readonly byDistance: Float64Array;
  private readonly byAge: Float64Array;
  private readonly window: Window;
  private readonly clock: Clock;

  constructor({ parameters, timing, window, clock, statistics }: Context) {
    const stages = (name: string): number => stageCycles(parameters, timingChanges(parameters), name);
    this.toRename = stages('fetch') + stages('decode');
    this.renamedRoom = (timing.frontEnd - this.toRename) * parameters.number('core.rename_width');
    // The later half of the read stages is the register file's, and the earlier the payload's.
    this.bypassCycles = Math.ceil(stages('read') / 2) + stages('writeback');
    this.toCommit = timing.toCommit;
    this.counts = statistics.counters(TOTALS);
    this.byDistance = statistics.histogram(DISTANCES, FARTHEST);
    this.byAge = statistics.histogram(AGES, OLDEST);
    this.window = window;
    this.clock = clock;
    clock.track(renameAt.fill(0, 0, window.slotMask + 1), window.slotMask + 1);
  }

  fetched(slot: number): void {
    renameAt[slot] = this.clock.now + this.toRename;
  }

  dispatched(op: number): void {
    const slot = this.window.slotOf(op);
    if (op === this.window.mainOp(slot)) this.counts[Count.MapAccesses] += mapAccessesOf(slot);
  }

  /** The core renames as it dispatches, but hardware has done so some stages before. */
  squashed(slot: number): void {
    const behindDispatch = this.window.positionOf(slot) - this.window.size;
    const hasCome = renameAt[slot] < this.clock.now && dispatchAt[slot] !== Time.Never;
    if (behindDispatch < 0 || behindDispatch >= this.renamedRoom || !hasCome) return;
    this.counts[Count.MapAccesses] += mapAccessesOf(slot);
    this.counts[Count.UndispatchedMapAccesses] += mapAccessesOf(slot);
  }

  executed(op: number): void {
    const { counts, byAge } = this;
    const operands = (shape[op] & Shape.SourceMask) + (Math.floor(shape[op] / Shape.FpSource) & Shape.SourceMask);
    // A memory operation's later edges are the stores that it waits for.
    const hasThird = flags[op] & Flag.FourOperands && !((1 << this.window.kindOf(op)) & Kinds.Memory);
    let longUsable = operands;
    for (let edge = op << Operand.Shift, end = edge + (hasThird ? 3 : 2); edge < end; edge++) {
      const source = producer[edge];
      if (!(shape[source] & Shape.Result)) continue;
      const age = Math.max(0, issuedAt[op] - (doneAt[source] - this.toCommit));
      byAge[Math.min(age, OLDEST)]++;
      if (age < this.bypassCycles) counts[Count.Forwarded]++;
      longUsable--;
    }
    byAge[OLDEST] += longUsable;
    counts[Count.Operands] += operands;
  }

  committed(slot: number): void {
    const { writtenAt, commits } = this;
    let earliest = commits;
    for (let index = 0; index < SOURCE_FIELDS; index++) {
      const register = sourceOf(sources[slot], index);
      if (register !== Register.None) earliest = Math.min(earliest, writtenAt[register]);
    }
    this.byDistance[Math.min(commits - earliest, FARTHEST)]++;
    writtenAt[destOf(info[slot])] = this.commits++;
  }
}
