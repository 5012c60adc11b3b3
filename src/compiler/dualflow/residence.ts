/** Which values cross from block to block in slots, and which through memory. */
import { type Liveness, liveness } from '../ssa/liveness.js';
import type { Block, Instruction, Phi, SsaFunction, Value } from '../ssa/types.js';
import type { Limits } from './convention.js';

/** `relay` is the paper's way: memory only where moves cannot do. `cheapest` also takes it where it saves instructions. */
export const CROSSINGS = ['relay', 'cheapest'] as const;
export type Crossing = (typeof CROSSINGS)[number];

/** A value that a block receives in a slot. */
export interface Lane {
  readonly value: Value;
  readonly phi?: Phi;
}

export const inputOf = ({ value, phi }: Lane, block: Block, predecessor: Block): Value =>
  phi ? phi.inputs[block.predecessors.indexOf(predecessor)] : value;

export class Residence {
  /** Stored where they are made and loaded where they are read, or made again if they are constants. */
  readonly inMemory = new Set<Value>();
  /** Phis whose predecessors leave the input in a stack slot. */
  readonly mailed = new Set<Phi>();
  /** The instructions that read nothing, by their result. */
  readonly constants = new Map<Value, Instruction>();
  private readonly live: Liveness;
  /** The instructions that a value would execute in memory, less those that relay it. */
  private readonly memoryCost: Float64Array;

  constructor(
    fn: SsaFunction,
    private readonly frequency: readonly number[],
    limits: Limits,
    crossing: Crossing,
  ) {
    this.live = liveness(fn);
    this.memoryCost = new Float64Array(fn.valueCount);
    for (const parameter of fn.parameters) this.memoryCost[parameter] = 1;
    for (const parameter of fn.parameters.slice(limits.slotArguments)) this.inMemory.add(parameter);
    for (const block of fn.blocks) this.survey(block);
    if (crossing === 'cheapest') {
      for (const [value, cost] of this.memoryCost.entries()) if (cost < 0) this.inMemory.add(value);
    }
    for (const block of fn.blocks.toSorted((a, b) => frequency[b.index] - frequency[a.index])) {
      this.narrow([block], limits.lanes);
      if (block.terminator.targets.length > 1) this.narrow(block.terminator.targets, limits.lanes, block);
    }
  }

  lanesOf(block: Block): Lane[] {
    if (block.index === 0) return [];
    const values = this.live.liveIn[block.index].filter((value) => !this.inMemory.has(value));
    const phis = block.phis.filter((phi) => !this.mailed.has(phi));
    return [...phis.map((phi) => ({ value: phi.result, phi })), ...values.map((value) => ({ value }))];
  }

  /** Takes one lane from these blocks, and says whether they had any. */
  dropLane(blocks: readonly Block[]): boolean {
    const [cheapest] = this.byCost(blocks);
    if (cheapest) this.demote(cheapest.lane);
    return cheapest !== undefined;
  }

  /** Leaves the blocks `most` lanes. Lanes to which their `sender` gives the same value count as one. */
  private narrow(blocks: readonly Block[], most: number, sender?: Block): void {
    const kept = new Set<Value>();
    for (const { lane, block } of this.byCost(blocks).reverse()) {
      const value = sender ? inputOf(lane, block, sender) : lane.value;
      if (kept.size < most) kept.add(value);
      if (!kept.has(value)) this.demote(lane);
    }
  }

  private byCost(blocks: readonly Block[]): { lane: Lane; block: Block; cost: number }[] {
    const costOf = ({ value, phi }: Lane, block: Block): number =>
      phi ? 2 * this.frequency[block.index] : this.memoryCost[value];
    return blocks
      .flatMap((block) => this.lanesOf(block).map((lane) => ({ lane, block, cost: costOf(lane, block) })))
      .sort((a, b) => a.cost - b.cost);
  }

  private demote({ value, phi }: Lane): void {
    if (phi) this.mailed.add(phi);
    else this.inMemory.add(value);
  }

  /** Adds the block's part of each cost, and puts what lives across one of its calls in memory. */
  private survey(block: Block): void {
    const frequency = this.frequency[block.index];
    const callsBefore = new Map<Value, number>();
    const readFromOutside = new Set<Value>();
    let calls = 0;
    const read = (value: Value): void => {
      if ((callsBefore.get(value) ?? 0) < calls) this.inMemory.add(value);
    };
    const define = (value: Value): void => {
      callsBefore.set(value, calls);
      if (!this.constants.has(value)) this.memoryCost[value] += frequency;
    };
    const consume = (value: Value): void => {
      read(value);
      if (!callsBefore.has(value)) readFromOutside.add(value);
    };
    for (const { result } of block.phis) define(result);
    for (const instruction of block.instructions) {
      const { kind, operands, result } = instruction;
      for (const operand of operands) consume(operand);
      if (kind === 'call') calls++;
      else if (operands.length === 0 && result !== undefined) this.constants.set(result, instruction);
      if (result !== undefined) define(result);
    }
    for (const operand of block.terminator.operands) consume(operand);
    for (const { phis, predecessors } of block.terminator.targets) {
      const edge = predecessors.indexOf(block);
      for (const { inputs } of phis) consume(inputs[edge]);
    }
    for (const value of readFromOutside) this.memoryCost[value] += frequency;
    for (const value of this.live.liveOut[block.index]) {
      read(value);
      if (!callsBefore.has(value)) this.memoryCost[value] -= frequency;
    }
  }
}
