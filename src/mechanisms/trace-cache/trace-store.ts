import type { Parameters } from '../../core/declarations.js';
import { Way } from '../../core/memory/tag-array.js';
import type { Trace, TraceFormat } from './trace.js';

/** The exclusive-or of `value`'s pieces of `bits` bits, rotated left. */
export function fold(value: number, bits: number, rotation = 0): number {
  if (bits === 0) return 0;
  const mask = (1 << bits) - 1;
  let folded = 0;
  for (let rest = value; rest !== 0; rest >>>= bits) folded ^= rest & mask;
  const turn = rotation % bits;
  return ((folded << turn) | (folded >>> (bits - turn))) & mask;
}

/** The trace cache's tags: set-associative, LRU, and with room for several traces that start at one address. */
export class TraceStore {
  format: TraceFormat | null = null;
  /** The first entry of the set that was searched last. */
  private set = 0;
  private uses = 0;
  private readonly ways: number;
  private readonly indexBits: number;
  private readonly starts: Int32Array;
  private readonly flags: Int32Array;
  /** 0 in an empty entry. */
  private readonly lengths: Uint8Array;
  private readonly lastUse: Float64Array;

  constructor(parameters: Parameters) {
    const entries = parameters.number('core.trace_cache.entries');
    this.ways = parameters.number('core.trace_cache.ways');
    this.indexBits = 31 - Math.clz32(entries / this.ways);
    this.starts = new Int32Array(entries);
    this.flags = new Int32Array(entries);
    this.lengths = new Uint8Array(entries);
    this.lastUse = new Float64Array(entries);
  }

  /** An entry that begins with `trace`, or `Way.Absent`. Where its last instruction leads is no part of a trace. */
  find(trace: Trace): number {
    const { format, starts, indexBits, ways } = this;
    const { start, length, flags } = trace;
    const inner = ~(-1 << (length - 1));
    this.set = (fold(start >>> 1, indexBits) ^ (format === null ? 0 : format.index(trace, indexBits))) * ways;
    for (let entry = this.set, end = entry + ways; entry < end; entry++) {
      if (starts[entry] !== start || this.lengths[entry] < length || (this.flags[entry] ^ flags) & inner) continue;
      if (format !== null && !format.matches(entry)) continue;
      this.lastUse[entry] = ++this.uses;
      return entry;
    }
    return Way.Absent;
  }

  /** Stores the trace that the last `find` missed. */
  fill({ start, length, flags }: Trace): void {
    const { lastUse } = this;
    let victim = this.set;
    for (let entry = victim + 1, end = victim + this.ways; entry < end; entry++) {
      if (lastUse[entry] < lastUse[victim]) victim = entry;
    }
    this.starts[victim] = start;
    this.flags[victim] = flags;
    this.lengths[victim] = length;
    lastUse[victim] = ++this.uses;
    this.format?.write(victim);
  }

  empty(): void {
    this.lengths.fill(0);
    this.lastUse.fill(0);
  }
}
