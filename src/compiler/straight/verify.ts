/**
 * Proves that a function's STRAIGHT code means what its SSA form does: along every path, each distance reaches the
 * value that the source reads. It follows values through moves, stack slots and the calling convention.
 */
import { isBranchOpcode, OPPOSITE_BRANCH } from '../../isa/distance/opcodes.js';
import {
  type Block,
  type Call,
  type Instruction,
  type Operation,
  type SsaFunction,
  type Terminator,
  type Value,
  ZERO,
} from '../ssa/types.js';
import { Holdings, type Names } from '../verify/holdings.js';
import { copyOf, Proof, type State } from '../verify/proof.js';
import { parameterDistance, RESULT_DISTANCE, RETURN_ADDRESS_DISTANCE } from './convention.js';
import { type Emitted, isLabel, type Listing } from './listing.js';

const RETURN_ADDRESS = 'the return address';
/** Addresses are counted from the stack pointer at the function's entry. */
const STACK = 'stack ';
const NUMBER = 'number ';

const ENDINGS: Readonly<Record<string, Terminator['kind']>> = { ret: 'return', jr: 'indirect', trap: 'unreachable' };

type Reach = (point: number, state: State) => void;

/** Throws a `VerificationError`. */
export function verifyFunction(fn: SsaFunction, listing: Listing, longest: number): void {
  const proof = new Proof(fn);
  const points = new Map<string | undefined, number>();
  listing.lines.forEach((line, at) => {
    if (isLabel(line) && points.set(line.label, at) && fn.blocks[line.index] !== line) proof.fail('a label is foreign');
  });
  if (listing.lines[0] !== fn.blocks[0]) proof.fail('it does not start with its entry');
  const [places, slots, stackPointer] = [new Holdings(), new Holdings(), new Holdings()];
  places.set(-RETURN_ADDRESS_DISTANCE, [RETURN_ADDRESS]);
  fn.parameters.forEach((value, i) => void places.set(-parameterDistance(i), [value]));
  stackPointer.set(0, [`${STACK}0`]);
  const initial = { block: fn.blocks[0], effects: 0, holdings: [places, slots, stackPointer] };
  proof.solve(0, initial, (point, state, reach) => new Walk(proof, listing, points, longest, state, reach).from(point));
}

/** The code from one label to where control leaves its block. */
class Walk {
  /** By place: the block's first instruction has place 0. */
  private places: Holdings;
  private readonly slots: Holdings;
  private readonly stackPointer: Holdings;
  private now = 0;

  constructor(
    private readonly proof: Proof,
    private readonly listing: Listing,
    private readonly points: ReadonlyMap<string | undefined, number>,
    private readonly longest: number,
    private readonly state: State,
    private readonly reach: Reach,
  ) {
    [this.places, this.slots, this.stackPointer] = state.holdings;
  }

  from(point: number): void {
    const { terminator } = this.state.block;
    /** Where the source goes if the code jumps or falls through now. */
    let successor = terminator.kind === 'jump' ? terminator.targets[0] : undefined;
    let hasBranched = false;
    for (let at = point + 1, ended = false; !ended; at++) {
      const line = this.listing.lines[at] ?? this.proof.fail('it runs off its end');
      if (isLabel(line)) {
        this.go(line.label, successor);
        return;
      }
      const { mnemonic, target } = line;
      this.proof.place = `${this.state.block.label}+${at - point - 1} (${mnemonic})`;
      this.ensure(!hasBranched || mnemonic === 'j', 'only a jump can follow a branch');
      hasBranched = isBranchOpcode(mnemonic);
      ended = mnemonic === 'j' || mnemonic in ENDINGS;
      if (mnemonic === 'j') {
        this.now++;
        this.go(target, successor);
      } else if (ended) this.finish(line);
      else if (hasBranched) successor = this.branch(line);
      else this.step(line);
    }
  }

  private ensure(holds: boolean, rule: string): void {
    if (!holds) this.proof.fail(rule);
  }

  private read(distance: number): Names {
    this.ensure(distance >= 0 && distance <= this.longest, 'a distance is too long');
    return distance === 0 ? [ZERO] : this.places.get(this.now - distance);
  }

  private expectOperands({ distances }: Emitted, wanted: readonly (Value | string)[]): void {
    this.ensure(distances.length === wanted.length, 'it has the wrong number of operands');
    distances.forEach((distance, i) => void this.proof.expect(this.read(distance), wanted[i]));
  }

  private numberIn(names: Names, prefix: string): number {
    const name = names.find((each) => typeof each === 'string' && each.startsWith(prefix));
    return Number(String(name ?? this.proof.fail('an address of the stack is not known')).slice(prefix.length));
  }

  private expectStack(offset: number): void {
    this.ensure(this.numberIn(this.stackPointer.get(0), STACK) === offset, 'the stack pointer is wrong');
  }

  private go(label: string | undefined, successor: Block | undefined): void {
    const point = this.points.get(label);
    if (point === undefined || !successor || successor.label !== label) this.proof.fail(`it must not go to ${label}`);
    const near = this.places.copy((place) => (this.now - place <= this.longest ? place - this.now : undefined));
    const rest = copyOf({ ...this.state, holdings: [this.slots, this.stackPointer] });
    const state = { ...rest, holdings: [near, ...rest.holdings] };
    this.proof.enter(state, successor);
    this.reach(point, state);
  }

  /** Returns the block that must come next when it is not taken. */
  private branch(line: Emitted): Block {
    const { terminator } = this.state.block;
    if (terminator.kind !== 'branch') this.proof.fail('the source has no branch here');
    const inverted = line.mnemonic === OPPOSITE_BRANCH[terminator.opcode];
    this.ensure(inverted || line.mnemonic === terminator.opcode, 'it is the wrong comparison');
    this.expectOperands(line, terminator.operands);
    this.now++;
    this.go(line.target, terminator.targets[inverted ? 1 : 0]);
    return terminator.targets[inverted ? 0 : 1];
  }

  private finish(line: Emitted): void {
    const { kind, operands, targets } = this.state.block.terminator;
    this.ensure(kind === ENDINGS[line.mnemonic], `the source ends in ${kind}`);
    this.proof.leave(this.state);
    this.expectOperands(line, kind === 'return' ? [RETURN_ADDRESS] : operands);
    this.now++;
    for (const target of targets) this.go(target.label, target);
    if (kind !== 'return') return;
    this.expectStack(0);
    for (const value of operands) this.proof.expect(this.read(RESULT_DISTANCE), value);
  }

  private step(line: Emitted): void {
    const { source, mnemonic, immediate } = line;
    if (source) this.proof.perform(this.state, source);
    if (source?.kind === 'call') this.call(line, source);
    else if (mnemonic === 'rpinc' && !source) this.now += immediate as number;
    else {
      this.places.set(this.now, source ? this.carryOut(line, source) : this.transport(line));
      this.now++;
    }
  }

  private call(line: Emitted, { callee, operands, result }: Call): void {
    this.ensure(line.mnemonic === (callee ? 'jal' : 'jalr') && line.target === callee, 'it is the wrong call');
    this.expectOperands(line, callee ? [] : operands.slice(-1));
    this.expectStack(-this.listing.frameBytes);
    this.now++;
    (callee ? operands : operands.slice(0, -1)).forEach((value, i) => {
      this.proof.expect(this.read(parameterDistance(i)), value);
    });
    this.places = new Holdings();
    if (result !== undefined) this.places.set(this.now - RESULT_DISTANCE, [result]);
  }

  private carryOut(line: Emitted, source: Exclude<Instruction, Call>): Names {
    if (source.kind === 'frame') {
      this.ensure(line.mnemonic === 'spaddi' && line.immediate === 0, 'it is the wrong operation');
      this.ensure(this.listing.frameBytes >= this.proof.fn.frameBytes, 'the frame is too small');
      this.expectStack(-this.listing.frameBytes);
    } else {
      this.ensure(isSameOperation(line, source), 'it is the wrong operation');
      this.expectOperands(line, source.opcode === 'li' ? [ZERO] : source.operands);
    }
    return source.result === undefined ? [] : [source.result];
  }

  /** An instruction that the source does not have. Returns the names of its result. */
  private transport({ mnemonic, distances, immediate }: Emitted): Names {
    const operands = distances.map((distance) => this.read(distance));
    this.ensure(
      operands.every((names) => names.length > 0),
      'an operand is no one value on every path',
    );
    const number = immediate as number;
    switch (mnemonic) {
      case 'nop':
        return [];
      case 'rmov':
        return operands[0];
      case 'spaddi':
        this.stackPointer.set(0, [`${STACK}${this.numberIn(this.stackPointer.get(0), STACK) + number}`]);
        return this.stackPointer.get(0);
      case 'lui':
        return [`${NUMBER}${number * 4096}`];
      case 'add':
        return [`${STACK}${this.numberIn(operands[0], STACK) + this.numberIn(operands[1], NUMBER)}`];
      case 'ld':
        return this.slots.get(this.slotAt(operands[0], number));
      case 'sd':
        this.slots.set(this.slotAt(operands[0], number), operands[1]);
        return [];
      default:
        return this.proof.fail('it stands for no instruction of the function');
    }
  }

  private slotAt(base: Names, offset: number): number {
    const address = this.numberIn(base, STACK) + offset;
    const lowest = this.proof.fn.frameBytes - this.listing.frameBytes;
    this.ensure(address >= lowest && address < 0 && address % 8 === 0, 'it is outside the slots of the frame');
    return address;
  }
}

function isSameOperation({ mnemonic, immediate }: Emitted, source: Operation): boolean {
  return mnemonic === (source.opcode === 'li' ? 'addi' : source.opcode) && immediate === source.immediate;
}
