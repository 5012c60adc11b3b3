import type { Core } from '../../core/core.js';
import type { Ordering } from '../../core/memory/ordering.js';
import { STORES, Store, type StoreQueue } from '../../core/memory/store-queue.js';
import { Kind } from '../../core/op-kind.js';
import { OpSet } from '../../core/op-set.js';
import { permanent } from '../../core/specialisation.js';
import { permanentInts } from '../../core/storage.js';
import { Flag, OPS, Op, type Window } from '../../core/window.js';

const { flags } = OPS;
const { slotOf, stateOf } = STORES;

/** By op: 1 for a held load that sees the line of every older store's address up. */
const seesAddresses = permanentInts();

/** Whether `op` is held, and its wakeup logic knows it. */
export const looksHeld = (op: number): boolean => (flags[op] & Flag.Held) !== 0 && seesAddresses[op] === 0;

/** A wakeup logic whose lines can rise before their ops have been selected. */
export interface SpeculativeLines {
  addressLineIsUp(op: number): boolean;
  driveRequest(op: number): void;
}

/** Call it after the wakeup logic has its own listeners, so that its lines have settled when the loads look. */
export function watchStoreAddresses(core: Core, lines: SpeculativeLines): void {
  const { parameters, window, hooks } = core.context;
  seesAddresses.fill(0, 0, window.opCount);
  if (parameters.choice('scheduler.store_addresses') !== 'wakeup') return;
  const loads = permanent(new HeldLoads(core, lines));
  hooks.listen({
    dispatched: (op) => loads.dispatched(op),
    beforeSelect: () => loads.update(),
    squashed: (slot) => loads.squashed(slot),
  });
}

/**
 * The loads that wait for store addresses, under speculative wakeup. They have no edges to the stores, but they see
 * the same lines as any consumer would, and so can request before an address has really issued.
 */
class HeldLoads {
  private readonly loads: OpSet;
  private readonly stores: StoreQueue;
  private readonly ordering: Ordering;
  private readonly window: Window;

  constructor(
    { context: { window }, stores, ordering }: Core,
    private readonly lines: SpeculativeLines,
  ) {
    this.loads = new OpSet(window);
    this.stores = stores;
    this.ordering = ordering;
    this.window = window;
  }

  dispatched(op: number): void {
    if (flags[op] & Flag.Held && this.window.kindOf(op) === Kind.Load) this.loads.add(op);
  }

  squashed(slot: number): void {
    if (this.loads.size > 0) this.forget(this.window.mainOp(slot));
  }

  update(): void {
    const { loads } = this;
    if (loads.size === 0) return;
    const firstDown = this.firstStoreWithLineDown();
    for (let op = loads.oldest(); op !== Op.None; op = loads.after(op)) {
      if (!(flags[op] & Flag.Held)) {
        this.forget(op);
        continue;
      }
      const sees = this.stores.precedes(firstDown, this.ordering.numberOf(this.window.slotOf(op))) ? 0 : 1;
      if (sees === seesAddresses[op]) continue;
      seesAddresses[op] = sees;
      if (flags[op] & Flag.Waiting) this.lines.driveRequest(op);
    }
  }

  private forget(op: number): void {
    this.loads.delete(op);
    seesAddresses[op] = 0;
  }

  private firstStoreWithLineDown(): number {
    const { stores, window } = this;
    let store = stores.committed;
    for (; store !== stores.tail; store = (store + 1) | 0) {
      const entry = store & stores.mask;
      const op = window.mainOp(slotOf[entry]);
      if (!this.lines.addressLineIsUp(stateOf[entry] & Store.Atomic ? op : op - window.splitBit)) break;
    }
    return store;
  }
}
