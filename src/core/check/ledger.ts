/** The checker's own record of what is in flight, built from nothing but the core's notifications. */
import { classOf, destOf, Info, OpClass, type OperationLog, Register, sourceOf } from '../../isa/operation.js';
import type { Notifications } from '../notifications.js';

/** One trip of an operation through select. */
export interface Attempt {
  readonly instruction: Instruction;
  readonly at: number;
  /** The first cycle in which a consumer may be selected. Unknown for a load that has not read yet. */
  usableAt: number | undefined;
  /** The attempts whose results it used, or for an operand whose producer had not issued, that producer. */
  inputs: (Attempt | Part)[];
  /** For a load: when it read, and the store that it was forwarded from. */
  read?: { readonly at: number; readonly store: number | undefined };
}

/** An operation: a whole instruction, or half of a split one. */
export interface Part {
  readonly instruction: Instruction;
  readonly isAddress: boolean;
  queue: number;
  /** The cycle in which it took its queue entry. Undefined while it is in the prescheduler. */
  queuedAt: number | undefined;
  producers: Part[];
  holdsEntry: boolean;
  /** Set by the rule of a mechanism that keeps it outside the queue, and can issue it again from there. */
  keptElsewhere?: boolean;
  /** Undefined while it waits. */
  current: Attempt | undefined;
  readonly attempts: Attempt[];
}

export interface Instruction {
  readonly pc: number;
  readonly info: number;
  readonly sources: number;
  readonly address: number;
  readonly opClass: OpClass;
  readonly fetchedAt: number;
  dispatchedAt: number | undefined;
  squashed: boolean;
  /** The address half first. */
  readonly parts: Part[];
  /** The writer of its destination register before it. */
  replaced: Part | undefined;
}

export type Fail = (instruction: Instruction | undefined, problem: string) => never;

/** What the checker shows to a mechanism's own rule. */
export interface Audit {
  readonly ledger: Ledger;
  readonly fail: Fail;
  cycle(): number;
  latencyOf(part: Part): number;
}

/** Its listeners are called after the mechanisms' and the checker's, so the ledger is up to date. */
export type Rule = (audit: Audit) => Partial<Notifications>;

export const isIdle = ({ info }: Instruction): boolean => (info & Info.Idle) !== 0;
export const reads = ({ opClass }: Instruction): boolean => opClass === OpClass.Load || opClass === OpClass.Atomic;
export const writes = ({ opClass }: Instruction): boolean => opClass === OpClass.Store || opClass === OpClass.Atomic;

export class Ledger {
  /** Oldest first. */
  readonly inFlight: Instruction[] = [];
  readonly bySlot: Instruction[] = [];
  readonly byOp: Part[] = [];
  /** By architectural register. */
  readonly writers: (Part | undefined)[] = [];

  constructor(private readonly log: OperationLog) {}

  fetch(slot: number, cycle: number): Instruction {
    const { pc, info, sources, address } = this.log;
    const instruction: Instruction = {
      pc: pc[slot],
      info: info[slot],
      sources: sources[slot],
      address: address[slot],
      opClass: classOf(info[slot]),
      fetchedAt: cycle,
      dispatchedAt: undefined,
      squashed: false,
      parts: [],
      replaced: undefined,
    };
    this.bySlot[slot] = instruction;
    this.inFlight.push(instruction);
    return instruction;
  }

  dispatch(op: number, instruction: Instruction, isAddress: boolean): Part {
    const [addressHalf] = instruction.parts;
    const operands = isAddress ? [0] : addressHalf ? [1, 2] : [0, 1, 2];
    const producers = operands.flatMap((operand) => this.writers[sourceOf(instruction.sources, operand)] ?? []);
    if (addressHalf && reads(instruction)) producers.push(addressHalf);
    const part: Part = {
      instruction,
      isAddress,
      queue: 0,
      queuedAt: undefined,
      producers,
      holdsEntry: false,
      current: undefined,
      attempts: [],
    };
    instruction.parts.push(part);
    this.byOp[op] = part;
    const dest = destOf(instruction.info);
    if (!isAddress && dest !== Register.None) {
      instruction.replaced = this.writers[dest];
      this.writers[dest] = part;
    }
    return part;
  }

  issue(part: Part, cycle: number, usableAt: number | undefined): void {
    const inputs = part.producers.map((producer) => producer.current ?? producer);
    part.current = { instruction: part.instruction, at: cycle, usableAt, inputs };
    part.attempts.push(part.current);
  }

  /** Cuts the links to older instructions, or a run's whole history would stay reachable. */
  commit(instruction: Instruction): void {
    this.inFlight.shift();
    instruction.replaced = undefined;
    for (const part of instruction.parts) {
      part.producers = [];
      part.attempts.length = 0;
    }
  }

  squash(instruction: Instruction): void {
    this.inFlight.pop();
    instruction.squashed = true;
    const dest = destOf(instruction.info);
    if (instruction.dispatchedAt !== undefined && dest !== Register.None) this.writers[dest] = instruction.replaced;
  }
}

/** The producer whose result `attempt` used too early, directly or through others; undefined if there is none. */
export function lateProducer(attempt: Attempt): Instruction | undefined {
  for (const input of attempt.inputs) {
    if (!('at' in input) || input.usableAt === undefined || input.usableAt > attempt.at) return input.instruction;
    const indirect = lateProducer(input);
    if (indirect) return indirect;
  }
  // Proven once is proven for good.
  attempt.inputs = [];
  return undefined;
}
