import { type Clock, type Shift, Time } from '../../core/clock.js';
import type { Context } from '../../core/context.js';
import { Way } from '../../core/memory/tag-array.js';
import { SLOTS } from '../../core/window.js';
import { destOf, Register, sourceOf } from '../../isa/operation.js';
import type { Trace, TraceFormat } from '../trace-cache/trace.js';
import { fold } from '../trace-cache/trace-store.js';
import { Count } from './counters.js';
import type { History } from './history.js';
import { OPERANDS, Operands } from './operands.js';
import { PathTags } from './path-tags.js';

const { info } = SLOTS;

/** Traces whose operands are distances, each tagged with the path that makes them true (sections 5.4 to 5.8). */
export class DualflowFormat implements TraceFormat {
  readonly conversionWidth: number;
  readonly tags: PathTags;
  /** Of the trace that is being looked up: its first place, its length, and the longest path that it can have. */
  private start = 0;
  private length = 0;
  private reach = 0;
  /** Of the trace that was converted last. */
  private pathLength = 0;
  private namesRegisters = false;
  private stalledAt: number = Time.Never;
  private readonly longestPath: number;
  private readonly shortestPath: number;
  private readonly mostJumps: number;
  private readonly operandsPerEntry: number;
  /** Where the converter's output lies in `operands`, after the last entry. */
  private readonly converted: number;
  private readonly operands: Int16Array;
  private readonly slotMask: number;
  private readonly clock: Clock;

  constructor(
    { parameters, window, clock }: Context,
    private readonly history: History,
    private readonly counts: Float64Array,
  ) {
    const entries = parameters.number('core.trace_cache.entries');
    this.conversionWidth = parameters.number('core.anti_dualflow.conversion_width');
    this.longestPath = window.robEntries - 1;
    this.shortestPath = parameters.number('core.anti_dualflow.min_path');
    this.mostJumps = parameters.number('core.anti_dualflow.jumps');
    this.tags = new PathTags(history, entries, this.longestPath, this.mostJumps);
    this.operandsPerEntry = parameters.number('core.trace_cache.length') * Operands.Count;
    this.converted = entries * this.operandsPerEntry;
    this.operands = new Int16Array(this.converted + this.operandsPerEntry);
    this.slotMask = window.slotMask;
    this.clock = clock;
  }

  rebase(shift: Shift): void {
    this.stalledAt = shift(this.stalledAt);
  }

  holdsFetch(): boolean {
    const { history } = this;
    const reach = this.reachAt(history.end);
    const holds = reach < this.longestPath && history.inFlight > reach;
    if (!holds) this.endStall();
    else if (this.stalledAt === Time.Never) {
      this.stalledAt = this.clock.now;
      this.counts[Count.Stalls]++;
    }
    return holds;
  }

  endStall(): void {
    if (this.stalledAt === Time.Never) return;
    this.counts[Count.StallCycles] += this.clock.now - this.stalledAt;
    this.stalledAt = Time.Never;
  }

  append(slot: number, taken: boolean): void {
    this.history.append(slot, taken);
    if (destOf(info[slot]) !== Register.None) this.counts[Count.FetchedResults]++;
  }

  /** Section 5.7: every path has its last Lmin instructions, so they can spread one address's traces over the sets. */
  index({ length }: Trace, bits: number): number {
    const { history } = this;
    this.start = (history.end - length) | 0;
    this.length = length;
    this.reach = this.reachAt(this.start);
    const shared = Math.min(this.shortestPath, this.reach);
    if (shared === 0) return 0;
    const third = Math.ceil(bits / 3);
    const head = history.addressAt(this.start - shared);
    return fold(head >>> 1, bits, third) ^ fold(history.flags(this.start, shared), bits, 2 * third);
  }

  matches(entry: number): boolean {
    return this.tags.matches(entry, this.start, this.reach);
  }

  /** The paper's table of each register's last writer gives the same distances as this search of the history. */
  convert(): void {
    const { history, reach } = this;
    let farthest = this.shortestPath;
    this.namesRegisters = false;
    for (let index = 0, to = this.converted; index < this.length; index++) {
      const place = this.start + index;
      const limit = Math.min(this.longestPath, reach + index);
      for (let operand = 0; operand < Operands.Count; operand++, to++) {
        const register = sourceOf(history.sourcesAt(place), operand);
        this.operands[to] = 0;
        if (register === Register.None) continue;
        const distance = history.distanceTo(register, place, limit);
        this.operands[to] = distance > 0 ? distance : -register;
        if (distance === 0) this.namesRegisters = true;
        farthest = Math.max(farthest, distance - index);
        this.counts[Count.ConvertedOperands]++;
      }
    }
    // Only the whole path shows that nothing in flight writes a register.
    this.pathLength = this.namesRegisters ? reach : Math.min(farthest, reach);
  }

  write(entry: number): void {
    this.tags.write(entry, this.start, this.pathLength, this.namesRegisters);
    this.operands.copyWithin(entry * this.operandsPerEntry, this.converted);
  }

  supply(entry: number, first: number): void {
    const { operands } = this;
    let from = entry === Way.Absent ? this.converted : entry * this.operandsPerEntry;
    let signs = 0;
    for (let index = 0; index < this.length; index++) {
      const to = ((first + index) & this.slotMask) * Operands.Count;
      for (let operand = 0; operand < Operands.Count; operand++, from++) {
        OPERANDS[to + operand] = operands[from];
        signs |= operands[from];
      }
    }
    this.counts[Count.FullPaths] += signs >>> 31;
  }

  /** Section 5.6: a path with too many indirect jumps begins at the target of the first one that does not fit. */
  private reachAt(place: number): number {
    const { history, longestPath, mostJumps } = this;
    if (history.jumps(place, longestPath) <= mostJumps) return longestPath;
    return (place - history.landing(place, mostJumps)) | 0;
  }
}
