/**
 * An observer that holds the core to the rules of real hardware. It keeps its own records, works out every latency
 * and limit from the parameters again, and shares no scheduling code with the core.
 */

import type { InstructionSource } from '../../isa/instruction-source.js';
import { OpClass, Register } from '../../isa/operation.js';
import { RunError } from '../../support/errors.js';
import type { Core } from '../core.js';
import { hasPrescheduler } from '../parameters/scheduler.js';
import { File } from '../rename.js';
import { OPS } from '../window.js';
import { type Audit, type Fail, type Instruction, isIdle, Ledger, reads, writes } from './ledger.js';
import { MemoryRules } from './memory-rules.js';
import { ResourceRules } from './resource-rules.js';
import { StreamRules } from './stream-rules.js';
import { TimingRules } from './timing-rules.js';

const { queue } = OPS;

/** `reference` is a second run of the core's program, at the same point. The core's window must be empty. */
export function attachChecker(core: Core, reference: InstructionSource): void {
  const checker = new Checker(core, reference);
  const { hooks } = core.context;
  hooks.listen({
    fetched: (slot) => checker.fetched(slot),
    dispatched: (op) => checker.dispatched(op),
    bypassed: (slot) => checker.bypassed(slot),
    joined: (op) => checker.joined(op),
    issued: (op) => checker.issued(op),
    replayed: (op) => checker.replayed(op),
    released: (op) => checker.released(op),
    loaded: (op, store, usableAt) => checker.loaded(op, store, usableAt),
    storeWritten: () => checker.storeWritten(),
    committed: (slot) => checker.committed(slot),
    redirected: (slot) => checker.redirected(slot),
    squashed: (slot) => checker.squashed(slot),
    recovered: () => checker.findLeaks(),
  });
  for (const rule of hooks.rules) hooks.listen(rule(checker.audit));
}

class Checker {
  readonly audit: Audit;
  private readonly ledger: Ledger;
  private readonly timing: TimingRules;
  private readonly memory: MemoryRules;
  private readonly resources: ResourceRules;
  private readonly stream: StreamRules;

  constructor(
    private readonly core: Core,
    reference: InstructionSource,
  ) {
    const { parameters, window } = core.context;
    const describe = (instruction: Instruction): string => this.describe(instruction);
    const fail: Fail = (instruction, problem) => this.fail(instruction, problem);
    this.ledger = new Ledger(window.log);
    this.timing = new TimingRules(parameters, fail, describe);
    this.memory = new MemoryRules(fail, describe);
    this.resources = new ResourceRules(parameters, fail);
    this.stream = new StreamRules(reference, fail);
    this.audit = {
      ledger: this.ledger,
      fail,
      cycle: () => this.cycle,
      latencyOf: (part) => this.timing.latencyOf(part),
    };
  }

  private get cycle(): number {
    return this.core.context.clock.elapsed;
  }

  fetched(slot: number): void {
    this.resources.fetched(this.ledger.fetch(slot, this.cycle), this.cycle);
  }

  dispatched(op: number): void {
    const { window } = this.core.context;
    const slot = window.slotOf(op);
    const instruction = this.ledger.bySlot[slot];
    if (instruction.dispatchedAt === undefined) this.enterWindow(instruction);
    this.ledger.dispatch(op, instruction, op !== window.mainOp(slot));
    if (!hasPrescheduler.holds(this.core.context.parameters)) this.joined(op);
  }

  bypassed(slot: number): void {
    const instruction = this.ledger.bySlot[slot];
    if (!isIdle(instruction)) this.fail(instruction, 'passed by the issue queues, though it has work to do');
    this.enterWindow(instruction);
  }

  private enterWindow(instruction: Instruction): void {
    instruction.dispatchedAt = this.cycle;
    this.timing.dispatched(instruction, this.cycle);
    this.resources.dispatched(instruction, this.cycle);
  }

  joined(op: number): void {
    const part = this.ledger.byOp[op];
    if (part.queuedAt !== undefined) this.fail(part.instruction, 'joined an issue queue twice');
    if (part.instruction.squashed) this.fail(part.instruction, 'joined an issue queue after it had been squashed');
    part.queue = queue[op];
    part.queuedAt = this.cycle;
    part.holdsEntry = true;
    this.resources.queued(part);
  }

  issued(op: number): void {
    const { cycle, timing } = this;
    const part = this.ledger.byOp[op];
    const end = cycle + timing.latencyOf(part);
    timing.issued(part, cycle);
    this.resources.issued(part, cycle, timing.keepsUnit(part) ? end : undefined);
    this.ledger.issue(part, cycle, reads(part.instruction) && !part.isAddress ? undefined : end);
  }

  replayed(op: number): void {
    const part = this.ledger.byOp[op];
    this.resources.replayed(part);
    part.current = undefined;
  }

  released(op: number): void {
    this.resources.released(this.ledger.byOp[op]);
  }

  loaded(op: number, store: number | undefined, time: number): void {
    const usableAt = this.core.context.clock.elapsedAt(time);
    const attempt = this.timing.loaded(this.ledger.byOp[op], usableAt);
    attempt.usableAt = usableAt;
    attempt.read = { at: this.cycle, store };
  }

  storeWritten(): void {
    this.memory.storeWritten(this.cycle);
    this.resources.storeWritten(this.cycle);
  }

  committed(slot: number): void {
    const instruction = this.ledger.bySlot[slot];
    if (instruction !== this.ledger.inFlight[0]) this.fail(instruction, 'committed out of order');
    this.stream.committed(instruction);
    this.timing.committed(instruction, this.cycle);
    this.resources.committed(instruction, this.cycle);
    if (reads(instruction))
      this.memory.loadCommitted(instruction, this.timing.latencyOf(instruction.parts[instruction.parts.length - 1]));
    if (writes(instruction)) this.memory.storeCommitted(instruction);
    this.ledger.commit(instruction);
  }

  redirected(slot: number): void {
    const branch = this.ledger.bySlot[slot];
    if (branch.opClass !== OpClass.Branch) this.fail(branch, 'redirected fetch, though it is not a branch');
    this.timing.redirected(branch, this.cycle);
  }

  squashed(slot: number): void {
    const instruction = this.ledger.bySlot[slot];
    if (instruction !== this.ledger.inFlight.at(-1)) this.fail(instruction, 'was squashed before a younger one');
    this.resources.squashed(instruction);
    this.ledger.squash(instruction);
  }

  /** After a squash, the core's own books must show just what the survivors hold. */
  findLeaks(): void {
    const { context, rename, queues, ordering, stores } = this.core;
    const { resources, ledger } = this;
    const renamed = (file: string, free: number): number =>
      context.parameters.number(`core.${file}_registers`) - Register.FirstFp - free;
    const survivingEntries = ledger.inFlight.flatMap(({ parts }) => parts).filter((part) => part.holdsEntry).length;
    const books: [what: string, core: number, expected: number][] = [
      ['integer registers', renamed('int', rename.free[File.Int]), resources.inUse('core.int_registers')],
      ['FP registers', renamed('fp', rename.free[File.Fp]), resources.inUse('core.fp_registers')],
      ['reorder buffer entries', context.window.size, resources.inUse('core.rob')],
      ['issue queue entries', queues.free.reduce((used, free) => used - free, queues.capacity), survivingEntries],
      ['load queue entries', ordering.loads, resources.inUse('core.load_queue')],
      ['store queue entries', (stores.tail - stores.sent) | 0, resources.inUse('core.store_queue')],
    ];
    for (const [what, held, expected] of books) {
      if (held !== expected)
        this.fail(
          ledger.inFlight.at(-1),
          `was followed by a squash that leaked ${what}: ${held} are taken, and ${expected} should be`,
        );
    }
  }

  private describe({ pc }: Instruction): string {
    return `"${this.core.source.disassemble(pc)}" at ${this.core.source.describe(pc)}`;
  }

  private fail(instruction: Instruction | undefined, problem: string): never {
    throw new RunError(
      `check failed in cycle ${this.cycle}: ${instruction ? this.describe(instruction) : 'the core'} ${problem}`,
    );
  }
}
