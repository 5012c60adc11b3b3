/** Where mechanisms and observers meet the core. A hook that nobody uses costs one comparison. */
import type { Rule } from './check/ledger.js';
import type { Notifications } from './notifications.js';

/** One mechanism at most can take each of these, except that any number can refuse in `admits` and `expectsHit`. */
export interface Decisions {
  /** Whether the wrong prediction of the branch just fetched is put right before fetch follows it. */
  corrects(slot: number): boolean;
  /** Whether the next instruction can dispatch, given that the core has room for it. */
  admits(slot: number): boolean;
  /**
   * Takes each dispatched op in place of the issue queues, whose room dispatch then ignores. The op is `Deferred` until
   * it is given to `deferral.join`, now or later; the prescheduler must drop it if it is `squashed` first.
   */
  preschedule(op: number): void;
  /** The prescheduler's turn in each cycle that is not skipped, between select and dispatch. A refused op must try again in each. */
  feedQueues(): void;
  /** Drives a waiting op's request line, in place of "every operand is ready". Called whenever its operands change. */
  driveRequest(op: number): void;
  /** Has `select.offer` before anything is picked. Returns whether that is all for this cycle. */
  preempts(): boolean;
  /** Offers the requests to `select.offer` in an order of its own, in place of oldest first. */
  pick(): void;
  /** Whether a selected op issues. If not, its slot is wasted and it keeps requesting. */
  confirms(op: number): boolean;
  /** Whether a load wakes its consumers as a hit, where loads are speculative. */
  expectsHit(op: number): boolean;
  /** The cycles beyond a hit for which a speculative load wakes its consumers, in place of none. */
  expectsDelay(op: number): number;
  /** A load has taken more than `delay` cycles beyond a hit. A longer delay wakes its consumers on that guess instead. */
  guessesAgain(op: number, delay: number): number;
  /** Reads a load's bytes, in place of `loads.readCache` and with the same result. */
  readsMemory(slot: number, address: number, bytes: number): number;
  /** Whether loads that wait for store addresses have been told of this op, which has issued and gives one. */
  announcesAddress(op: number): boolean;
}

type Listener = (first: never, second: never, third: never) => void;
type Optional<Functions> = { [Name in keyof Functions]: Functions[Name] | null };
type Consent = (subject: number) => boolean;

const bothAgree = (earlier: Consent | null, later: Consent): Consent =>
  earlier ? (subject) => earlier(subject) && later(subject) : later;

/** Plain functions, not objects with methods, so that call sites stay fast however many mechanisms a thread has run. */
export class Hooks implements Optional<Notifications>, Optional<Decisions> {
  fetched: Notifications['fetched'] | null = null;
  dispatched: Notifications['dispatched'] | null = null;
  bypassed: Notifications['bypassed'] | null = null;
  joined: Notifications['joined'] | null = null;
  beforeSelect: Notifications['beforeSelect'] | null = null;
  afterSelect: Notifications['afterSelect'] | null = null;
  beforeDispatch: Notifications['beforeDispatch'] | null = null;
  granted: Notifications['granted'] | null = null;
  issued: Notifications['issued'] | null = null;
  executed: Notifications['executed'] | null = null;
  woke: Notifications['woke'] | null = null;
  replayed: Notifications['replayed'] | null = null;
  released: Notifications['released'] | null = null;
  loaded: Notifications['loaded'] | null = null;
  storeWritten: Notifications['storeWritten'] | null = null;
  committed: Notifications['committed'] | null = null;
  redirected: Notifications['redirected'] | null = null;
  squashed: Notifications['squashed'] | null = null;
  recovered: Notifications['recovered'] | null = null;
  corrects: Decisions['corrects'] | null = null;
  admits: Decisions['admits'] | null = null;
  preschedule: Decisions['preschedule'] | null = null;
  feedQueues: Decisions['feedQueues'] | null = null;
  driveRequest: Decisions['driveRequest'] | null = null;
  preempts: Decisions['preempts'] | null = null;
  pick: Decisions['pick'] | null = null;
  confirms: Decisions['confirms'] | null = null;
  expectsHit: Decisions['expectsHit'] | null = null;
  expectsDelay: Decisions['expectsDelay'] | null = null;
  guessesAgain: Decisions['guessesAgain'] | null = null;
  readsMemory: Decisions['readsMemory'] | null = null;
  announcesAddress: Decisions['announcesAddress'] | null = null;
  /** A mechanism's own rules. Only a run with the checker starts them. */
  readonly rules: Rule[] = [];

  listen(listeners: Partial<Notifications>): void {
    for (const [name, listener] of Object.entries(listeners) as [keyof Notifications, Listener][]) {
      const earlier: Listener | null = this[name];
      const inTurn: Listener = (first, second, third) => {
        earlier?.(first, second, third);
        listener(first, second, third);
      };
      Object.assign(this, { [name]: earlier ? inTurn : listener });
    }
  }

  decide({ admits, expectsHit, ...decisions }: Partial<Decisions>): void {
    if (admits) this.admits = bothAgree(this.admits, admits);
    if (expectsHit) this.expectsHit = bothAgree(this.expectsHit, expectsHit);
    const taken = (Object.keys(decisions) as (keyof Decisions)[]).find((name) => this[name] !== null);
    if (taken) throw new Error(`two mechanisms both decide "${taken}": one of them must refuse the combination`);
    Object.assign(this, decisions);
  }
}
