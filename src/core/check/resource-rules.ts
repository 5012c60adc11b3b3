import type { Parameters } from '../declarations.js';
import { slotsPerEntry } from '../entry-sharing.js';
import { type Fail, type Instruction, type Part, writes } from './ledger.js';
import { type Limit, Limits } from './limits.js';

const isKept = ({ holdsEntry, keptElsewhere = false }: Part): boolean => holdsEntry || keptElsewhere;

/** No width, port, unit or capacity is exceeded. */
export class ResourceRules {
  private readonly limits: Limits;
  private readonly robFromFetch: boolean;
  private readonly slotsPerEntry: number;
  private readonly held = new Map<string, number>();
  private readonly usedThisCycle = new Map<string, number>();
  private cycle = -1;
  private selectCycle = -1;
  /** The operations that keep a unit, and the cycle in which each lets go. */
  private readonly keepers = new Map<Part, number>();

  constructor(
    parameters: Parameters,
    private readonly fail: Fail,
  ) {
    this.limits = new Limits(parameters);
    this.robFromFetch = parameters.choice('core.rob_allocation') === 'fetch';
    this.slotsPerEntry = slotsPerEntry(parameters);
  }

  /** How many of a capacity, named by its parameter, are in use. */
  inUse(name: string): number {
    return this.held.get(name) ?? 0;
  }

  fetched(instruction: Instruction, cycle: number): void {
    this.use(cycle, [this.limits.of('core.fetch_width')], instruction);
    if (this.robFromFetch) this.take([this.limits.of('core.rob')], instruction);
  }

  dispatched(instruction: Instruction, cycle: number): void {
    const { limits } = this;
    this.use(cycle, [limits.of('core.rename_width')], instruction);
    this.take(limits.window(instruction), instruction);
    if (!this.robFromFetch) this.take([limits.of('core.rob')], instruction);
    if (writes(instruction)) this.take([limits.of('core.store_queue')], instruction);
  }

  queued(part: Part): void {
    const inSlots = ({ name, size }: Limit): Limit => ({
      name,
      size: name === 'scheduler.entries' ? size * this.slotsPerEntry : size,
    });
    this.take(this.limits.entries(part).map(inSlots), part.instruction);
  }

  /** `keepsUnitUntil` is undefined for a pipelined operation. */
  issued(part: Part, cycle: number, keepsUnitUntil: number | undefined): void {
    if (!isKept(part)) this.fail(part.instruction, 'was issued from a queue entry that it had given up');
    if (cycle !== this.selectCycle) this.beginSelect(cycle);
    this.use(cycle, [...this.limits.slots(part), ...this.limits.units(part)], part.instruction);
    if (keepsUnitUntil !== undefined) this.keepers.set(part, keepsUnitUntil);
  }

  replayed(part: Part): void {
    if (!isKept(part)) this.fail(part.instruction, 'was replayed after it had given up its queue entry');
    this.keepers.delete(part);
  }

  released(part: Part): void {
    if (!part.holdsEntry) this.fail(part.instruction, 'gave up its queue entry twice');
    part.holdsEntry = false;
    this.giveBack(this.limits.entries(part));
  }

  committed(instruction: Instruction, cycle: number): void {
    if (instruction.parts.some((part) => part.holdsEntry)) this.fail(instruction, 'leaked its queue entry at commit');
    this.use(cycle, [this.limits.of('core.commit_width')], instruction);
    this.giveBack([this.limits.of('core.rob'), ...this.limits.window(instruction)]);
  }

  storeWritten(cycle: number): void {
    this.use(cycle, [this.limits.of('memory.l1d.write_ports')], undefined);
    this.giveBack([this.limits.of('core.store_queue')]);
  }

  squashed(instruction: Instruction): void {
    const { limits } = this;
    const dispatched = instruction.dispatchedAt !== undefined;
    if (dispatched || this.robFromFetch) this.giveBack([limits.of('core.rob')]);
    if (!dispatched) return;
    this.giveBack(limits.window(instruction));
    if (writes(instruction)) this.giveBack([limits.of('core.store_queue')]);
    for (const part of instruction.parts) this.keepers.delete(part);
  }

  private use(cycle: number, limits: readonly Limit[], instruction: Instruction | undefined): void {
    if (cycle !== this.cycle) this.beginCycle(cycle);
    this.add(this.usedThisCycle, limits, instruction);
  }

  private beginCycle(cycle: number): void {
    this.cycle = cycle;
    this.usedThisCycle.clear();
  }

  /** Not at the start of the cycle: a squash that comes before select frees its units in time for it. */
  private beginSelect(cycle: number): void {
    this.selectCycle = cycle;
    for (const [part, until] of this.keepers) {
      if (until <= cycle) this.keepers.delete(part);
      else this.use(cycle, this.limits.units(part), part.instruction);
    }
  }

  private take(limits: readonly Limit[], instruction: Instruction): void {
    this.add(this.held, limits, instruction);
  }

  private giveBack(limits: readonly Limit[]): void {
    for (const { name } of limits) this.held.set(name, this.inUse(name) - 1);
  }

  private add(tally: Map<string, number>, limits: readonly Limit[], instruction: Instruction | undefined): void {
    for (const { name, size } of limits) {
      const used = (tally.get(name) ?? 0) + 1;
      if (used > size) this.fail(instruction, `exceeded ${name}, which has room for ${size}`);
      tally.set(name, used);
    }
  }
}
