/** What the core tells mechanisms and observers. Any number of listeners can take each of these. */
export interface Notifications {
  fetched(slot: number): void;
  /** The op is linked to its producers, and in its queue unless it is `Deferred`. An address half comes first. */
  dispatched(op: number): void;
  /** In place of `dispatched`, for an instruction that is `Info.Idle`: it has a window entry, no op, and is done. */
  bypassed(slot: number): void;
  /** A deferred op has left the prescheduler for its queue. */
  joined(op: number): void;
  /** Once in each cycle that is not skipped, after wakeup. Call `clock.stayAwake` to have the next one too. */
  beforeSelect(): void;
  /** Only in cycles in which something asked to be selected. */
  afterSelect(): void;
  /** Once in each cycle that is not skipped, between select and dispatch. */
  beforeDispatch(): void;
  /** The op has its unit and is about to issue: the last moment to set its latency. */
  granted(op: number): void;
  issued(op: number): void;
  /** The op reaches its unit, not having been replayed or squashed on the way. */
  executed(op: number): void;
  woke(op: number): void;
  /** An issued op goes back to waiting. */
  replayed(op: number): void;
  /** The op gives up its queue entry. */
  released(op: number): void;
  /**
   * A load has read its bytes: from the cache, or from the store with this number, counting in program order from 0.
   * A consumer selected at `usableAt` finds them on the bypass.
   */
  loaded(op: number, store: number | undefined, usableAt: number): void;
  /** The oldest committed store that had not yet gone to the cache does so. */
  storeWritten(): void;
  committed(slot: number): void;
  /** A mispredicted branch has executed, and what follows it is about to be squashed. */
  redirected(slot: number): void;
  /** For each instruction thrown away, the youngest first. */
  squashed(slot: number): void;
  /** A squash is over. */
  recovered(): void;
}
