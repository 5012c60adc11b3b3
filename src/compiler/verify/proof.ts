/**
 * The part of a verifier that no ISA affects. A verifier walks the emitted code beside the SSA function that it came
 * from, and tracks which SSA values each location holds on every path. The back end only says which SSA instruction
 * each emitted one stands for, and where each SSA block starts. Neither is trusted: a wrong note fails the proof.
 *
 * It proves that each operand is the value that the source reads, that control follows the source's edges, and that
 * stores and calls happen once each and in order, with every load between the same two of them as in the source.
 */
import { OPCODES } from '../../isa/distance/opcodes.js';
import { OpClass } from '../../isa/operation.js';
import type { Block, Instruction, SsaFunction } from '../ssa/types.js';
import type { Holdings, Name, Names } from './holdings.js';

/** The compiler has a bug: what it emitted does not mean what its source does. */
export class VerificationError extends Error {}

/** What is known on reaching an emitted instruction. */
export interface State {
  /** The SSA block that is being carried out. */
  block: Block;
  /** How many of that block's stores, calls and volatile loads are done. */
  effects: number;
  readonly holdings: readonly Holdings[];
}

export function copyOf({ block, effects, holdings }: State): State {
  return { block, effects, holdings: holdings.map((each) => each.copy()) };
}

const classOf = (instruction: Instruction): OpClass | undefined =>
  instruction.kind === 'operation' ? OPCODES[instruction.opcode].opClass : undefined;

function hasEffect(instruction: Instruction): boolean {
  if (instruction.kind !== 'operation') return instruction.kind === 'call';
  return instruction.volatile === true || classOf(instruction) === OpClass.Store;
}

export class Proof {
  /** The emitted instruction under examination, for messages. */
  place = '';
  private readonly home = new Map<Instruction, { block: Block; effectsBefore: number }>();
  private readonly effectCount = new Map<Block, number>();

  constructor(readonly fn: SsaFunction) {
    for (const block of fn.blocks) {
      let effectsBefore = 0;
      for (const instruction of block.instructions) {
        this.home.set(instruction, { block, effectsBefore });
        if (hasEffect(instruction)) effectsBefore++;
      }
      this.effectCount.set(block, effectsBefore);
    }
  }

  fail(cause: string): never {
    throw new VerificationError(`${this.fn.file}: the code of ${this.fn.name} is wrong at ${this.place}: ${cause}`);
  }

  /** An operand, of which `found` is known, must be `wanted`. */
  expect(found: Names, wanted: Name): void {
    if (found.includes(wanted)) return;
    const spell = (name: Name): string => (typeof name === 'number' ? `v${name}` : name);
    const instead = found.length > 0 ? found.map(spell).join(' = ') : 'no one value on every path';
    this.fail(`an operand should be ${spell(wanted)}, and is ${instead}`);
  }

  /** Notes that `instruction` executes. One that neither reads memory nor has an effect may do so anywhere, and often. */
  perform(state: State, instruction: Instruction): void {
    const home = this.home.get(instruction) ?? this.fail('it stands for no instruction of the function');
    if (!hasEffect(instruction) && classOf(instruction) !== OpClass.Load) return;
    if (home.block !== state.block || home.effectsBefore !== state.effects) {
      this.fail('it is out of order with a store or a call');
    }
    if (hasEffect(instruction)) state.effects++;
  }

  /** The block ends here, by an edge or a return. */
  leave(state: State): void {
    if (state.effects !== this.effectCount.get(state.block)) this.fail(`${state.block.label} skips a store or a call`);
  }

  /** Follows the SSA edge to `block`: its phis become names of their inputs, all at once. */
  enter(state: State, block: Block): void {
    this.leave(state);
    const edge = block.predecessors.indexOf(state.block);
    if (edge < 0) this.fail(`${state.block.label} does not lead to ${block.label}`);
    state.block = block;
    state.effects = 0;
    if (block.phis.length === 0) return;
    const heirs = new Map<Name, Names>();
    for (const { result, inputs } of block.phis) heirs.set(inputs[edge], [...(heirs.get(inputs[edge]) ?? []), result]);
    const retired = new Set(block.phis.map(({ result }) => result));
    for (const holdings of state.holdings) holdings.rename(retired, heirs);
  }

  /**
   * Walks from `entry` until nothing more is lost at any join. `walk` checks the straight code from a point, on a state
   * of its own, and passes each point that can come next to `reach`, which keeps the state that it is given. Knowledge
   * only shrinks, so a check that fails on the way would fail at the end too. Lower points are walked first.
   */
  solve(
    entry: number,
    initial: State,
    walk: (point: number, state: State, reach: (point: number, state: State) => void) => void,
  ): void {
    const known = new Map([[entry, initial]]);
    const pending = new Set([entry]);
    const reach = (point: number, state: State): void => {
      const before = known.get(point);
      if (!before) known.set(point, state);
      else if (before.block !== state.block || before.effects !== state.effects) {
        this.fail('paths join at different places of the source');
      } else if (!before.holdings.map((each, i) => each.meet(state.holdings[i])).includes(true)) return;
      pending.add(point);
    };
    // Sweeps, so that a loop with many latches is walked once for all of them.
    for (let last = -1; pending.size > 0; ) {
      let next = Infinity;
      for (const point of pending) if (point > last && point < next) next = point;
      last = pending.delete(next) ? next : -1;
      if (last >= 0) walk(next, copyOf(known.get(next) as State), reach);
    }
  }
}
