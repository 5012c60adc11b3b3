/** Follows a running program's stores. */
import type { InstructionSource } from '../../../isa/instruction-source.js';
import { accessBytesOf, Info, OpClass, OperationLog } from '../../../isa/operation.js';

const LONGEST_BLOCK = 256;
const FILTER_MASK = (1 << 20) - 1;

export interface Store {
  /** The instructions executed up to this one, and with it. */
  readonly position: number;
  readonly pc: number;
  readonly address: number;
  /** In hexadecimal, lowest first, as they are at the end of the store's basic block. */
  readonly bytes: string;
}

export class StoreTracer {
  private readonly log = new OperationLog(LONGEST_BLOCK);
  /** By the low bits of an address: whether to report a store to it. */
  private readonly filter = new Uint8Array(FILTER_MASK + 1);

  /** Reports at least the stores to `addresses`; with none, all. */
  constructor(
    private readonly source: InstructionSource,
    addresses?: Iterable<number>,
  ) {
    source.attach(this.log);
    if (!addresses) this.filter.fill(1);
    for (const address of addresses ?? []) this.filter[address & FILTER_MASK] = 1;
  }

  /** Runs until the program has executed `end` instructions in all, or has ended. */
  runTo(end: number, visit: (store: Store) => void): void {
    const { source, filter } = this;
    const { info, address, pc } = this.log;
    for (let start = source.instructionCount; start < end && source.exitCode === null; ) {
      const count = source.advance(0, Math.min(end - start, LONGEST_BLOCK) | 0, 8 * LONGEST_BLOCK);
      for (let slot = 0; slot < count; slot++) {
        const kind = info[slot] & (Info.ClassMask | Info.Faulted);
        if (kind >= OpClass.System) source.complete(slot);
        if (kind !== OpClass.Store || filter[address[slot] & FILTER_MASK] === 0) continue;
        const at = address[slot] >>> 0;
        const bytes = Buffer.from(source.read(at, accessBytesOf(info[slot]))).toString('hex');
        visit({ position: start + slot + 1, pc: pc[slot], address: at, bytes });
      }
      start += count;
    }
  }
}
