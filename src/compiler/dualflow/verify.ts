/**
 * Proves a function's assembled code against its SSA source, along every path: each slot that is read was sent the
 * right value and no other, each stack word that is loaded holds the right value, and calls and returns keep the
 * convention. It reads the instructions that the interpreter will run, and trusts none of the back end's notes.
 */
import { type AssembledInstruction, addressOfIndex, CODE_START, type Image } from '../../isa/distance/image.js';
import { INSTRUCTION_BYTES, type Operand } from '../../isa/distance/isa.js';
import { OPCODES, OPPOSITE_BRANCH } from '../../isa/distance/opcodes.js';
import { type Block, type Call, type Operation, type Terminator, type Value, ZERO } from '../ssa/types.js';
import { Holdings, type Name, type Names } from '../verify/holdings.js';
import { Proof, type State } from '../verify/proof.js';
import type { FunctionCode } from './compile-function.js';
import {
  argumentOffset,
  argumentSlot,
  type Limits,
  limitsOf,
  RESULT_SLOT,
  RETURN_ADDRESS_SLOT,
  STACK_ALIGNMENT,
  WORD_BYTES,
} from './convention.js';
import { Slots } from './slots.js';

const RETURN_ADDRESS = 'the return address';
const OWN_RETURN_ADDRESS = "the callee's return address";
/** Stack addresses are named by their offset from the stack pointer at entry. */
const STACK = 'sp+';
/** The stack pointer is the only location of its holdings. */
const POINTER = 0;

type Reach = (point: number, state: State) => void;

export function verifyFunction(code: FunctionCode, image: Image): void {
  new Verifier(code, image).run();
}

class Verifier {
  private readonly proof: Proof;
  private readonly limits: Limits;
  private readonly frameValues = new Set<Value>();
  private state!: State;
  private slots!: Slots;
  private memory!: Holdings;
  private pointer!: Holdings;

  constructor(
    private readonly code: FunctionCode,
    private readonly image: Image,
  ) {
    this.proof = new Proof(code.fn);
    this.limits = limitsOf(image.settings.destinations, image.settings.distance_bits);
    for (const { kind, result } of code.fn.blocks.flatMap((block) => block.instructions)) {
      if (kind === 'frame') this.frameValues.add(result);
    }
  }

  run(): void {
    const { proof, limits } = this;
    const { fn, localsOffset } = this.code;
    const [slots, memory, pointer] = [new Slots(limits.reach), new Holdings(), new Holdings()];
    slots.put(RETURN_ADDRESS_SLOT, [RETURN_ADDRESS]);
    pointer.set(POINTER, [`${STACK}0`]);
    let top = 0;
    for (const [index, parameter] of fn.parameters.entries()) {
      if (index < limits.slotArguments) slots.put(argumentSlot(index), [parameter]);
      else {
        top = argumentOffset(index, limits);
        memory.set(top, [parameter]);
      }
    }
    proof.place = 'its entry';
    if (localsOffset + fn.frameBytes > top || localsOffset % STACK_ALIGNMENT !== 0)
      proof.fail('its locals are misplaced');
    const initial = { block: fn.blocks[0], effects: 0, holdings: [slots.toHoldings(), memory, pointer] };
    proof.solve(0, initial, (_, state, reach) => this.walk(state, reach));
  }

  private walk(state: State, reach: Reach): void {
    this.state = state;
    this.slots = Slots.from(state.holdings[0], this.limits.reach);
    [, this.memory, this.pointer] = state.holdings;
    let index = this.startOf(state.block);
    for (const { source } of this.code.blocks[state.block.index].body) {
      const instruction = this.fetch(index++);
      if (source) this.proof.perform(state, source);
      if (source?.kind === 'call') this.call(instruction, source);
      else if (source?.kind === 'operation') this.slots.advance(instruction.sends, this.operate(instruction, source));
      else if (source) this.slots.advance(instruction.sends, this.frameAddress(instruction, source.result));
      else this.slots.advance(instruction.sends, this.transport(instruction));
    }
    this.terminate(state.block.terminator, index, reach);
  }

  private addressOf(symbol: string): number {
    return this.image.symbols.get(symbol) ?? this.proof.fail(`${symbol} is not defined`);
  }

  private startOf({ index, label }: Block): number {
    return (this.addressOf(index === 0 ? this.code.fn.name : label) - CODE_START) / INSTRUCTION_BYTES;
  }

  private fetch(index: number): AssembledInstruction {
    const instruction = this.image.code[index] ?? this.proof.fail('the code ends');
    this.proof.place = `line ${instruction.line}, "${instruction.text}"`;
    return instruction;
  }

  private require(holds: boolean, problem: string): void {
    if (!holds) this.proof.fail(problem);
  }

  private read(operand: Operand | undefined): Names {
    if (operand === 'sp') return this.pointer.get(POINTER);
    if (operand && 'slot' in operand) return this.slots.get(operand.slot);
    return operand && 'constant' in operand && operand.constant === 0 ? [ZERO] : [];
  }

  private expectOperands({ operands = [] }: AssembledInstruction, wanted: readonly Name[], from = 0): void {
    for (let i = from; i < wanted.length; i++) this.proof.expect(this.read(operands[i]), wanted[i]);
  }

  private stackOffset(operand: Operand | undefined): number | undefined {
    const name = this.read(operand).find((each) => typeof each === 'string' && each.startsWith(STACK));
    return name === undefined ? undefined : Number((name as string).slice(STACK.length));
  }

  /** What its first operand and its immediate add up to, if that is on the stack. */
  private stackAddress({ operands = [], immediate = 0 }: AssembledInstruction): number | undefined {
    const base = this.stackOffset(operands[0]);
    return base === undefined ? undefined : base + immediate;
  }

  private immediateOf({ opcode, immediate = 0 }: Operation): number {
    if (typeof immediate === 'number') return immediate;
    const address = this.addressOf(immediate.symbol) + immediate.offset;
    const lower = (address << 20) >> 20;
    return OPCODES[opcode].immediate?.symbolPart === 'lo' ? lower : (address - lower) / 4096;
  }

  private operate(instruction: AssembledInstruction, source: Operation): Names {
    const { opcode, operands, result } = source;
    this.require(instruction.operation === opcode && !instruction.movesStack, `it should be ${opcode}`);
    const adds = opcode === 'addi' || OPCODES[opcode].bytes !== undefined;
    const address = adds && this.frameValues.has(operands[0]) ? this.stackAddress(instruction) : undefined;
    if (address === undefined)
      this.require(instruction.immediate === this.immediateOf(source), 'its immediate is wrong');
    else this.require(address === this.code.localsOffset + this.immediateOf(source), 'its stack address is wrong');
    this.expectOperands(instruction, operands, address === undefined ? 0 : 1);
    return result === undefined ? [] : [result];
  }

  private frameAddress(instruction: AssembledInstruction, result: Value): Names {
    const adds = instruction.operation === 'addi' && !instruction.movesStack;
    this.require(adds && this.stackAddress(instruction) === this.code.localsOffset, 'it should give the locals');
    return [result];
  }

  /** An instruction of the back end's own. */
  private transport(instruction: AssembledInstruction): Names {
    const { operation, operands = [], immediate, movesStack } = instruction;
    if (operation === 'nop') return [];
    if (operation === 'addi' && immediate === 0) return this.read(operands[0]);
    const address = this.stackAddress(instruction) ?? this.proof.fail('it is no move, and has no stack address');
    if (operation === 'addi') {
      if (movesStack) this.pointer.set(POINTER, [STACK + address]);
      return [STACK + address];
    }
    if (operation === 'ld') return this.memory.get(address);
    const { localsOffset, fn } = this.code;
    const isOwn = address < 0 && (address < localsOffset || address >= localsOffset + fn.frameBytes);
    this.require(operation === 'sd' && isOwn && address % WORD_BYTES === 0, 'it is no store to a word of the frame');
    this.memory.set(address, this.read(operands[1]));
    return [];
  }

  /** The other function counts on finding these, and on every other slot being empty. */
  private handOver(wanted: ReadonlyMap<number, Name>): void {
    for (const [slot, name] of wanted) this.proof.expect(this.slots.get(slot), name);
    this.require(
      this.slots.used().every((slot) => wanted.has(slot)),
      'a stray value is sent into another function',
    );
  }

  private call(instruction: AssembledInstruction, { callee, operands, result }: Call): void {
    const { limits, code } = this;
    const { operation, immediate, sends } = instruction;
    if (callee) this.require(operation === 'call' && immediate === this.addressOf(callee), `it should call ${callee}`);
    else {
      this.require(operation === 'call-indirect', 'it should be an indirect call');
      this.expectOperands(instruction, operands.slice(-1));
    }
    const pointer = this.stackOffset('sp') ?? this.proof.fail('the stack pointer depends on the path');
    const floor = code.fn.frameBytes > 0 ? code.localsOffset : 0;
    this.require(pointer <= floor && pointer % STACK_ALIGNMENT === 0, 'the stack pointer is not below the frame');
    const wanted = new Map<number, Name>([[RETURN_ADDRESS_SLOT, OWN_RETURN_ADDRESS]]);
    for (const [index, value] of (callee ? operands : operands.slice(0, -1)).entries()) {
      if (index < limits.slotArguments) wanted.set(argumentSlot(index), value);
      else this.proof.expect(this.memory.get(pointer + argumentOffset(index, limits)), value);
    }
    this.slots.advance(sends, [OWN_RETURN_ADDRESS]);
    this.handOver(wanted);
    this.memory = this.memory.copy((address) => (address >= pointer ? address : undefined));
    this.slots = new Slots(limits.reach);
    this.slots.put(RESULT_SLOT, result === undefined ? [] : [result]);
  }

  private terminate(terminator: Terminator, index: number, reach: Reach): void {
    if (terminator.kind === 'jump') {
      this.fallInto(terminator.targets[0], index, reach);
      return;
    }
    const instruction = this.fetch(index);
    const { operation, immediate } = instruction;
    this.expectOperands(instruction, terminator.kind === 'return' ? [RETURN_ADDRESS] : terminator.operands);
    this.slots.advance();
    this.proof.leave(this.state);
    if (terminator.kind === 'branch') {
      const inverted = operation === OPPOSITE_BRANCH[terminator.opcode];
      const [taken, untaken] = inverted ? terminator.targets.toReversed() : terminator.targets;
      this.require(inverted || operation === terminator.opcode, `it should be ${terminator.opcode}`);
      this.require(immediate === addressOfIndex(this.startOf(taken)), `it should go to ${taken.label}`);
      this.enter(taken, reach);
      this.fallInto(untaken, index + 1, reach);
    } else if (terminator.kind === 'indirect') {
      this.require(operation === 'jump-indirect', 'it should be an indirect jump');
      for (const target of terminator.targets) this.enter(target, reach);
    } else if (terminator.kind === 'return') {
      this.require(
        operation === 'return' && this.stackOffset('sp') === 0,
        'it should return, with the stack as it was',
      );
      this.handOver(new Map(terminator.operands.map((value) => [RESULT_SLOT, value])));
    } else this.require(operation === 'trap', 'it should trap');
  }

  /** A block may have no instruction, so only a later one counts as reached without a jump. */
  private fallInto(target: Block, index: number, reach: Reach): void {
    const start = this.startOf(target);
    if (index !== start || target.index <= this.state.block.index) {
      const { operation, immediate } = this.fetch(index);
      this.require(operation === 'jump' && immediate === addressOfIndex(start), `it should jump to ${target.label}`);
      this.slots.advance();
    }
    this.enter(target, reach);
  }

  private enter(target: Block, reach: Reach): void {
    const { block, effects } = this.state;
    const state = { block, effects, holdings: [this.slots.toHoldings(), this.memory.copy(), this.pointer.copy()] };
    this.proof.enter(state, target);
    reach(target.index, state);
  }
}
