import type { Clock } from '../../core/clock.js';
import type { Core } from '../../core/core.js';
import type { Fetch, Supplier } from '../../core/fetch.js';
import { Way } from '../../core/memory/tag-array.js';
import { permanent } from '../../core/specialisation.js';
import { permanentInts } from '../../core/storage.js';
import { SLOTS, type Window } from '../../core/window.js';
import type { InstructionSource } from '../../isa/instruction-source.js';
import { Info, OpClass } from '../../isa/operation.js';
import { Count, TRACE_COUNTERS } from './counters.js';
import { MissPath } from './miss-path.js';
import { Trace } from './trace.js';
import { TraceStore } from './trace-store.js';

const { pc, info, dispatchAt } = SLOTS;

/** By slot: 1 if its trace missed. */
const missed = permanentInts();

/** A trace does not end with a line. */
const ANY_BYTES = 1 << 20;

/**
 * Fetches a trace a cycle. Hardware finds the trace from its address and the predictions; here the predictions are
 * followed first, and the trace that they make is then looked up, which comes to the same.
 */
export class TraceFetch implements Supplier {
  readonly store: TraceStore;
  readonly missPath: MissPath;
  /** The last lookup missed, so the instruction cache is read alongside the next. */
  private missing = false;
  private readonly trace: Trace;
  /** What a functional warm-up has seen of its next trace. */
  private readonly warming: Trace;
  private readonly missDelay: number;
  private readonly toDispatch: number;
  private readonly counts: Float64Array;
  private readonly fetch: Fetch;
  private readonly source: InstructionSource;
  private readonly window: Window;
  private readonly clock: Clock;

  constructor(core: Core) {
    const { parameters, timing, window, clock, statistics } = core.context;
    const length = parameters.number('core.trace_cache.length');
    const branches = parameters.number('core.trace_cache.branches');
    this.store = permanent(new TraceStore(parameters));
    this.trace = new Trace(length, branches);
    this.warming = new Trace(length, branches);
    this.missPath = permanent(new MissPath(core, this.trace));
    this.missDelay = parameters.number('core.trace_cache.miss_delay');
    this.toDispatch = timing.frontEnd - 1;
    this.counts = statistics.counters(TRACE_COUNTERS);
    this.fetch = core.fetch;
    this.source = core.source;
    this.window = window;
    this.clock = clock;
  }

  tick(): void {
    const { missPath, store, fetch, trace } = this;
    const { format } = store;
    if (!missPath.busy) {
      if (fetch.room() < trace.mostInstructions || format?.holdsFetch()) return;
      this.clock.stayAwake();
      this.lookUp(this.follow());
    }
    if (!missPath.busy || !missPath.tick(format)) return;
    fetch.postpone(missPath.cycles);
    store.fill(trace);
    this.counts[Count.Fills]++;
  }

  warm(slot: number, redirects: boolean): void {
    const { warming } = this;
    const taken = (info[slot] & Info.Taken) !== 0;
    if (warming.refuses(info[slot])) this.storeWarmTrace();
    warming.add(pc[slot], info[slot], taken);
    this.store.format?.append(slot, taken);
    if (warming.complete) this.storeWarmTrace();
    // The rest of this trace would have been the wrong path, and the right one starts a new trace.
    else if (redirects) warming.clear();
    this.obeyFence(slot);
  }

  committed(slot: number): void {
    this.counts[Count.MissedInstructions] += missed[slot];
    this.obeyFence(slot);
  }

  /** What has not come is younger than anything that can cause a squash. */
  recovered(): void {
    this.missPath.busy = false;
  }

  /** Enters the trace that the predictions lead along, and returns its first slot. */
  private follow(): number {
    const { trace, source, window, fetch } = this;
    const { format } = this.store;
    const { slotMask, end: first } = window;
    trace.clear();
    while (!trace.complete && !fetch.waits) {
      const run = window.end;
      let count = source.advance(run, trace.mostInstructions - trace.length, ANY_BYTES);
      const last = (run + count - 1) & slotMask;
      const overshot = trace.refuses(info[last]);
      if (overshot) {
        source.rewind(last, 1);
        count--;
      }
      const turns = count > 0 && fetch.enter(run, count);
      for (let index = 0; index < count; index++) {
        const slot = (run + index) & slotMask;
        const taken = turns && slot === last;
        trace.add(pc[slot], info[slot], taken);
        if (format !== null) format.append(slot, taken);
      }
      if (overshot) break;
    }
    return first;
  }

  private lookUp(first: number): void {
    const { store, trace, counts } = this;
    const { format } = store;
    const entry = store.find(trace);
    const misses = entry === Way.Absent ? 1 : 0;
    counts[Count.Lookups]++;
    counts[Count.Misses] += misses;
    for (let index = 0; index < trace.length; index++) {
      const slot = (first + index) & this.window.slotMask;
      missed[slot] = misses;
      dispatchAt[slot] = this.clock.now + this.toDispatch;
    }
    if (misses === 1) {
      this.missPath.start(first, this.missing ? 0 : this.missDelay);
      format?.convert();
    }
    format?.supply(entry, first);
    this.missing = misses === 1;
  }

  private storeWarmTrace(): void {
    const { store, warming } = this;
    if (store.find(warming) === Way.Absent) {
      store.format?.convert();
      store.fill(warming);
    }
    warming.clear();
  }

  /** An operation's record does not tell a fence from a system call, and both are rare enough to read as text. */
  private obeyFence(slot: number): void {
    if ((info[slot] & Info.ClassMask) !== OpClass.System || this.source.exitCode !== null) return;
    if (this.source.disassemble(pc[slot]).startsWith('fence.i')) this.store.empty();
  }
}
