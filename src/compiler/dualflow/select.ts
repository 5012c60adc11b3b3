/** Cuts blocks at their calls, and gives each instruction its Dualflow form. Inputs and outputs are still values. */
import { OPCODES, OPPOSITE_BRANCH } from '../../isa/distance/opcodes.js';
import { OpClass } from '../../isa/operation.js';
import { formatImmediate } from '../ssa/print.js';
import {
  type Block,
  type Call,
  type FrameAddress,
  type Operation,
  type Phi,
  type SsaFunction,
  type Value,
  ZERO,
} from '../ssa/types.js';
import { argumentOffset, argumentSlot, type Limits, RESULT_SLOT, RETURN_ADDRESS_SLOT } from './convention.js';
import type { Frame } from './frame.js';
import { inputOf, type Residence } from './residence.js';
import type { Input, Node, Segment } from './segment.js';
import { type Draft, type Memory, wire } from './wiring.js';

const inputFor = (value: Value): Input => (value === ZERO ? 'zero' : value);

/** The target that a branch reaches by a jump after it, because neither target is the next block. */
export function jumpedTarget({ index, terminator }: Block): Block | undefined {
  if (terminator.kind !== 'branch' || terminator.targets.some((target) => target.index === index + 1)) return undefined;
  return terminator.targets[1];
}

export class Selection implements Memory {
  private readonly returnAddress: Value;
  private readonly keepsReturnAddress: boolean;

  constructor(
    private readonly fn: SsaFunction,
    private readonly residence: Residence,
    private readonly frame: Frame,
    private readonly limits: Limits,
  ) {
    this.returnAddress = fn.valueCount;
    const [entry] = fn.blocks;
    this.keepsReturnAddress = fn.blocks.length > 1 || entry.instructions.some(({ kind }) => kind === 'call');
  }

  segments(): Segment[] {
    const drafts = this.fn.blocks.flatMap((block) => this.draftsOf(block));
    return this.frame.resolve(drafts.map((draft) => wire(draft, this, this.limits)));
  }

  holds(value: Value): boolean {
    return this.residence.constants.has(value) || this.livesInMemory(value);
  }

  save(value: Value): Node {
    return { ...this.store(value, { from: 'entry', offset: this.frame.offsetOf(value) }), order: 'free' };
  }

  fetch(value: Value): Node {
    const constant = this.residence.constants.get(value) as Operation | FrameAddress | undefined;
    return constant ? { ...this.nodeOf(constant), cause: 'remade' } : this.load(value, value);
  }

  private livesInMemory(value: Value): boolean {
    return value === this.returnAddress ? this.keepsReturnAddress : this.residence.inMemory.has(value);
  }

  private store(value: Value, stack: Node['stack']): Node {
    return { mnemonic: 'sd', inputs: ['sp', value], stack, order: 'fixed', stores: true, cause: 'stack_transfer' };
  }

  private load(output: Value, owner: Value | Phi): Node {
    const stack = { from: 'entry', offset: this.frame.offsetOf(owner) } as const;
    return { mnemonic: 'ld', inputs: ['sp'], output, stack, order: 'load', cause: 'stack_transfer' };
  }

  /** What follows the making of a value. */
  private saves(value: Value | undefined): Node[] {
    const kept = value !== undefined && this.livesInMemory(value) && !this.residence.constants.has(value);
    return kept ? [this.save(value)] : [];
  }

  private draftsOf(block: Block): Draft[] {
    const drafts: Draft[] = [];
    let draft = this.opening(block);
    for (const instruction of block.instructions) {
      if (instruction.kind !== 'call') {
        draft.nodes.push(this.nodeOf(instruction), ...this.saves(instruction.result));
        continue;
      }
      drafts.push(this.endInCall(draft, instruction));
      draft = this.byConvention(block, new Map([[RESULT_SLOT, instruction.result]]));
    }
    return [...drafts, this.endInTerminator(draft)];
  }

  private opening(block: Block): Draft {
    if (block.index === 0) {
      const inSlots = this.fn.parameters.slice(0, this.limits.slotArguments);
      const slots = inSlots.map((value, index) => [argumentSlot(index), value] as const);
      return this.byConvention(block, new Map([[RETURN_ADDRESS_SLOT, this.returnAddress], ...slots]));
    }
    const lanes = this.residence.lanesOf(block);
    const nodes = lanes.flatMap(({ value }) => this.saves(value));
    for (const phi of block.phis) {
      if (this.residence.mailed.has(phi)) nodes.push(this.load(phi.result, phi), ...this.saves(phi.result));
    }
    return { block, received: lanes.map(({ value }) => value), nodes, sent: [] };
  }

  private byConvention(block: Block, conventionIn: ReadonlyMap<number, Value | undefined>): Draft {
    const received = [...conventionIn.values()].filter((value) => value !== undefined);
    return { block, received, conventionIn, nodes: received.flatMap((value) => this.saves(value)), sent: [] };
  }

  private nodeOf(source: Operation | FrameAddress): Node {
    const { operands, result: output } = source;
    const locals = (offset: number): Node['stack'] => ({ from: 'entry', offset: this.frame.localsOffset + offset });
    if (source.kind === 'frame')
      return { mnemonic: 'frame', inputs: [], output, stack: locals(0), order: 'free', source };
    const { opcode, immediate } = source;
    const { opClass, bytes } = OPCODES[opcode];
    const stores = opClass === OpClass.Store || source.volatile === true;
    const order = stores ? 'fixed' : opClass === OpClass.Load ? 'load' : 'free';
    const inputs = operands.map(inputFor);
    const node: Node = { mnemonic: opcode === 'li' ? 'imm' : opcode, inputs, output, order, stores, source };
    if (typeof immediate === 'number' && this.residence.constants.get(operands[0])?.kind === 'frame') {
      if (bytes) return { ...node, inputs: ['sp', ...inputs.slice(1)], stack: locals(immediate) };
      if (opcode === 'addi') return { ...node, mnemonic: 'frame', inputs: [], stack: locals(immediate) };
    }
    return { ...node, argument: formatImmediate(source) };
  }

  private endInCall(draft: Draft, source: Call): Draft {
    const { callee, operands } = source;
    const conventionOut = new Map<number, Value>();
    for (const [index, value] of (callee ? operands : operands.slice(0, -1)).entries()) {
      if (index < this.limits.slotArguments) conventionOut.set(argumentSlot(index), value);
      else draft.nodes.push(this.store(value, { from: 'call', offset: argumentOffset(index, this.limits) }));
    }
    const target = callee
      ? { mnemonic: 'call', inputs: [], argument: callee }
      : { mnemonic: 'callr', inputs: operands.slice(-1) };
    return { ...draft, last: { ...target, order: 'fixed', source }, conventionOut, sent: [...conventionOut.values()] };
  }

  private endInTerminator(draft: Draft): Draft {
    const { block } = draft;
    const { kind, operands, targets } = block.terminator;
    const last = this.transferOf(block);
    if (kind === 'return') {
      const conventionOut = new Map(operands.map((value) => [RESULT_SLOT, value]));
      return { ...draft, last, conventionOut, sent: operands };
    }
    for (const target of targets) {
      for (const phi of target.phis) {
        if (!this.residence.mailed.has(phi)) continue;
        const input = phi.inputs[target.predecessors.indexOf(block)];
        draft.nodes.push(this.store(input, { from: 'entry', offset: this.frame.offsetOf(phi) }));
      }
    }
    const sent = targets.flatMap((target) =>
      this.residence.lanesOf(target).map((lane) => inputOf(lane, target, block)),
    );
    return { ...draft, last, sent };
  }

  private transferOf({ index, terminator }: Block): Node | undefined {
    const node = (mnemonic: string, values: readonly Value[], target?: Block): Node => ({
      mnemonic,
      inputs: values.map(inputFor),
      argument: target?.label,
      order: 'fixed',
    });
    const [first, second] = terminator.targets;
    const fallsIntoFirst = first?.index === index + 1;
    switch (terminator.kind) {
      case 'jump':
        return fallsIntoFirst ? undefined : node('b', [], first);
      case 'branch':
        if (fallsIntoFirst) return node(OPPOSITE_BRANCH[terminator.opcode], terminator.operands, second);
        return node(terminator.opcode, terminator.operands, first);
      case 'indirect':
        return node('jr', terminator.operands);
      case 'return':
        return node('ret', [this.returnAddress]);
      case 'unreachable':
        return node('trap', []);
    }
  }
}
