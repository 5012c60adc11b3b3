import { Info, Register, Sources } from '../isa/operation.js';
import { type Clock, Time } from './clock.js';
import type { Context } from './context.js';
import { Counter } from './counters.js';
import { defer } from './deferral.js';
import type { Hooks } from './hooks.js';
import type { Ordering } from './memory/ordering.js';
import { Kind, Kinds } from './op-kind.js';
import { hasLogicalRegisters } from './parameters/isa.js';
import { type IssueQueues, Queue } from './queues.js';
import type { Rename } from './rename.js';
import { TALLIES } from './statistics.js';
import { permanentInts } from './storage.js';
import { KINDS } from './timing.js';
import { Operand, type Wakeup } from './wakeup.js';
import { Flag, OPS, Op, Shape, SLOTS, type Window } from './window.js';

export const enum Stall {
  None = -1,
}

const { info, sources, dispatchAt } = SLOTS;
const { flags, shape, latency, issuedAt, wakeAt, doneAt } = OPS;
const { counts, dispatchedShapes } = TALLIES;
const { latencyOfKind } = KINDS;

/** By register: what it adds to an op's `Shape`. */
const asSource = permanentInts(Register.Numbers);
const asResult = permanentInts(Register.Numbers);

/** Renames instructions in order and gives each its entries, stopping at the first for which something is full. */
export class Dispatch {
  /** The `Counter` of what stopped dispatch in this cycle, or `Stall.None`. */
  stall: number = Stall.None;
  private readonly width: number;
  /** A bit for each kind that is split in two. */
  readonly splitKinds: number;
  private readonly fpLoadDelay: number;
  private readonly commitStages: number;
  private readonly window: Window;
  private readonly clock: Clock;
  private readonly hooks: Hooks;

  constructor(
    { parameters, window, clock, hooks }: Context,
    private readonly rename: Rename,
    private readonly queues: IssueQueues,
    private readonly wakeup: Wakeup,
    private readonly ordering: Ordering,
  ) {
    const split = parameters.choice('memory.split');
    const firstFp = hasLogicalRegisters.holds(parameters) ? Register.FirstFp : Register.Numbers;
    asSource.fill(Shape.IntSource, 1).fill(Shape.FpSource, firstFp);
    asResult.fill(Shape.IntResult, 1).fill(Shape.FpResult, firstFp);
    this.width = parameters.number('core.rename_width');
    this.splitKinds = (split === 'none' ? 0 : 1 << Kind.Store) | (split === 'all' ? 1 << Kind.Load : 0);
    this.fpLoadDelay = parameters.number('memory.l1d.fp_delay');
    this.commitStages = parameters.number('core.stages.commit');
    this.window = window;
    this.clock = clock;
    this.hooks = hooks;
  }

  tick(): void {
    const { window, clock } = this;
    this.hooks.beforeDispatch?.();
    const limit = Math.min(this.width, window.frontEndSize);
    const room = window.robEntries - window.size;
    let stall: number = Stall.None;
    let count = 0;
    for (; count < limit; count++) {
      const slot = window.tail;
      if (dispatchAt[slot] > clock.now) {
        clock.wakeBy(dispatchAt[slot]);
        break;
      }
      stall = count === room ? Counter.StallRob : this.dispatch(slot);
      if (stall !== Stall.None) break;
    }
    this.stall = stall;
    if (count === 0) return;
    counts[Counter.Dispatched] += count;
    clock.stayAwake();
  }

  /** Returns the `Counter` of what is full, or `Stall.None` if the instruction has been dispatched. */
  private dispatch(slot: number): number {
    const { window, rename, hooks } = this;
    const kind: Kind = info[slot] & Info.ClassMask;
    const dest = info[slot] >> Info.DestShift;
    const isMemory = ((1 << kind) & Kinds.Memory) !== 0;
    if (info[slot] & Info.Idle) return this.bypass(slot);
    if (!rename.hasRoom(dest)) return Counter.StallRegisters;
    if (isMemory) {
      if (kind !== Kind.Store && !this.ordering.hasRoomForLoad()) return Counter.StallLoadQueue;
      if (kind !== Kind.Load && !this.ordering.hasRoomForStore()) return Counter.StallStoreQueue;
      if (this.splitKinds & (1 << kind)) return this.dispatchSplit(slot, kind, dest);
    }
    const queue = hooks.preschedule === null ? this.queues.choose(kind) : Queue.Later;
    if (queue === Queue.Full) return Counter.StallQueue;
    if (hooks.admits !== null && !hooks.admits(slot)) return Counter.StallMechanism;

    const op = window.mainOp(slot);
    if (window.splitBit) this.leaveEmpty(op - 1);
    this.enter(slot);
    this.create(op, kind, queue, sources[slot], dest);
    if (isMemory) this.order(slot, op, kind, dest);
    rename.allocate(slot, op, dest);
    this.announce(op);
    return Stall.None;
  }

  private dispatchSplit(slot: number, kind: Kind, dest: number): number {
    const { queues, hooks } = this;
    const addressQueue = hooks.preschedule === null ? queues.choose(Kind.Address) : Queue.Later;
    const queue = addressQueue < 0 ? addressQueue : queues.chooseAfter(addressQueue, kind);
    if (queue === Queue.Full) return Counter.StallQueue;
    if (hooks.admits !== null && !hooks.admits(slot)) return Counter.StallMechanism;

    const op = this.window.mainOp(slot);
    this.enter(slot);
    this.create(op - 1, Kind.Address, addressQueue, sources[slot] & Sources.Mask, Register.None);
    if (kind === Kind.Store) this.ordering.dispatchStore(slot, op - 1);
    this.announce(op - 1);
    this.create(op, kind, queue, sources[slot] & ~Sources.Mask, dest);
    if (kind === Kind.Load) {
      this.wakeup.link(op, 0, op - 1);
      this.order(slot, op, kind, dest);
    }
    this.rename.allocate(slot, op, dest);
    this.announce(op);
    return Stall.None;
  }

  /** An idle instruction is done once it has its window entry. */
  private bypass(slot: number): number {
    const { window, hooks } = this;
    if (hooks.admits !== null && !hooks.admits(slot)) return Counter.StallMechanism;
    const op = window.mainOp(slot);
    this.enter(slot);
    if (window.splitBit) this.leaveEmpty(op - 1);
    this.leaveEmpty(op);
    shape[op] = Kind.Alu << Shape.KindShift;
    latency[op] = latencyOfKind[Kind.Alu];
    issuedAt[op] = Time.Never;
    wakeAt[op] = Time.Never;
    doneAt[op] = this.clock.now + this.commitStages;
    this.rename.allocate(slot, op, Register.None);
    if (hooks.bypassed !== null) hooks.bypassed(slot);
    return Stall.None;
  }

  private enter(slot: number): void {
    dispatchAt[slot] = this.clock.now;
    this.window.tail = (slot + 1) & this.window.slotMask;
  }

  /** The address half of an instruction that is not split: it holds nothing, and has finished. */
  private leaveEmpty(op: number): void {
    flags[op] = 0;
    doneAt[op] = 0;
    this.wakeup.open(op, Op.None, Op.None);
  }

  private create(op: number, kind: Kind, queue: number, registers: number, dest: number): void {
    const { rename } = this;
    const first = registers & Sources.Mask;
    const second = (registers >> Sources.Bits) & Sources.Mask;
    const third = registers >> (2 * Sources.Bits);
    const opShape =
      ((kind << Shape.KindShift) + asSource[first] + asSource[second] + asSource[third] + asResult[dest]) | 0;
    flags[op] = Flag.Waiting | Flag.HoldsEntry;
    shape[op] = opShape;
    latency[op] = latencyOfKind[kind];
    issuedAt[op] = Time.Never;
    wakeAt[op] = Time.Never;
    doneAt[op] = Time.Never;
    dispatchedShapes[opShape]++;
    this.wakeup.open(op, rename.producerOf(first), rename.producerOf(second));
    if (third !== Register.None) this.wakeup.link(op, Operand.ThirdSource, rename.producerOf(third));
    if (queue === Queue.Later) defer(op, this.window.slotOf(op));
    else this.queues.insert(op, queue);
  }

  private order(slot: number, op: number, kind: Kind, dest: number): void {
    if (kind === Kind.Load) {
      if (asResult[dest] === Shape.FpResult) latency[op] += this.fpLoadDelay;
      this.ordering.dispatchLoad(slot, op);
    } else if (kind === Kind.Store) {
      this.ordering.dispatchStore(slot, op);
    } else {
      this.ordering.dispatchAtomic(slot, op);
    }
  }

  private announce(op: number): void {
    const { dispatched, preschedule } = this.hooks;
    if (dispatched !== null) dispatched(op);
    if (preschedule !== null) preschedule(op);
    else this.wakeup.announce(op);
  }
}
