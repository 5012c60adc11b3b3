import { type Clock, type Shift, Time } from '../../core/clock.js';
import type { Core } from '../../core/core.js';
import { Blame } from '../../core/counters.js';
import type { Memory } from '../../core/memory/hierarchy.js';
import { SLOTS } from '../../core/window.js';
import type { Trace, TraceFormat } from './trace.js';

const { pc, dispatchAt, arrivalBlame } = SLOTS;

/**
 * Brings a trace that missed from the instruction cache, within that cache's limits, and through the converter if
 * there is one. Its instructions already have their slots, and cannot dispatch until they have come.
 */
export class MissPath {
  busy = false;
  private first = 0;
  private startedAt = 0;
  /** When the instruction cache can next be read. */
  private readAt = 0;
  /** The next line has missed, and will not have to be looked up again. */
  private awaitsLine = false;
  /** How many of the trace's instructions have been read, and how many of those sent on. */
  private read = 0;
  private sent = 0;
  private readonly linesPerCycle: number;
  private readonly takenPerCycle: number;
  private readonly lineMask: number;
  private readonly toDispatch: number;
  private readonly slotMask: number;
  private readonly clock: Clock;
  private readonly memory: Memory;

  constructor(
    { context: { parameters, timing, window, clock }, memory }: Core,
    private readonly trace: Trace,
  ) {
    this.linesPerCycle = parameters.number('core.fetch_lines');
    this.takenPerCycle = parameters.number('core.fetch_taken_branches');
    this.lineMask = -parameters.number('memory.line');
    this.toDispatch = timing.frontEnd - 1;
    this.slotMask = window.slotMask;
    this.clock = clock;
    this.memory = memory;
  }

  rebase(shift: Shift): void {
    this.startedAt = shift(this.startedAt);
    this.readAt = shift(this.readAt);
  }

  /** Since the lookup that missed. */
  get cycles(): number {
    return this.clock.now - this.startedAt;
  }

  start(first: number, delay: number): void {
    this.busy = true;
    this.first = first;
    this.startedAt = this.clock.now;
    this.readAt = this.clock.now + delay;
    this.awaitsLine = false;
    this.read = 0;
    this.sent = 0;
    for (let index = 0; index < this.trace.length; index++) dispatchAt[this.slotOf(index)] = Time.Never;
  }

  /** Returns whether the last instruction has now been sent. */
  tick(format: TraceFormat | null): boolean {
    const { clock, trace } = this;
    if (this.read < trace.length && clock.now >= this.readAt) this.readLines();
    const end = format === null ? this.read : Math.min(this.read, this.sent + format.conversionWidth);
    const arrival = clock.now + this.toDispatch + (format === null ? 0 : 1);
    if (this.sent < end) clock.stayAwake();
    else clock.wakeBy(this.readAt);
    for (; this.sent < end; this.sent++) dispatchAt[this.slotOf(this.sent)] = arrival;
    this.busy = this.sent < trace.length;
    return !this.busy;
  }

  private readLines(): void {
    const { length, flags } = this.trace;
    let takenLeft = this.takenPerCycle;
    for (let lines = this.linesPerCycle; lines > 0 && takenLeft > 0 && this.read < length; lines--) {
      const line = pc[this.slotOf(this.read)] & this.lineMask;
      if (!this.hasLine(this.slotOf(this.read))) return;
      let taken = 0;
      while (taken === 0 && this.read < length && (pc[this.slotOf(this.read)] & this.lineMask) === line)
        taken = (flags >>> this.read++) & 1;
      takenLeft -= taken;
    }
  }

  private hasLine(slot: number): boolean {
    const delay = this.awaitsLine ? 0 : this.memory.fetch(pc[slot]);
    this.awaitsLine = delay > 0;
    if (delay === 0) return true;
    this.readAt = this.clock.now + delay;
    if (arrivalBlame[slot] === Blame.Frontend) arrivalBlame[slot] = Blame.InstructionCache;
    return false;
  }

  private slotOf(index: number): number {
    return (this.first + index) & this.slotMask;
  }
}
