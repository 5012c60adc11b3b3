/** From the SSA form to trees of blocks: gives every live value a phi at each join, and spills what cannot stay. */
import { OPPOSITE_BRANCH } from '../../isa/distance/opcodes.js';
import { reversePostorder } from '../ssa/cfg.js';
import { splitCriticalEdges } from '../ssa/edit.js';
import { liveness } from '../ssa/liveness.js';
import { findLoops } from '../ssa/loops.js';
import type { Block, Call, FrameAddress, Operation, SsaFunction, Value } from '../ssa/types.js';
import { adopt, type CodeBlock, type CodeFunction, type Definition, newBlock, newNode, newPhi } from './code.js';
import { parameterDistance, passValues, RESULT_DISTANCE, RETURN_ADDRESS_DISTANCE } from './convention.js';
import { Frame } from './frame.js';
import { Held, type Storage } from './held.js';
import { type JoinPlan, JoinPlanner } from './join-plan.js';

/** Ordering a join's phis takes quadratic time. */
const MOST_PHIS = 64;
const NEVER = 2 ** 30;

/**
 * Gives each edge into a join a block that leads to no other join. A loop's closing branch keeps its edge, and takes
 * that edge's code before it, as in the paper. Returns the blocks that it added.
 */
export function separateEdges(fn: SsaFunction): ReadonlySet<Block> {
  const rank = new Map(reversePostorder(fn).map((block, i) => [block, i]));
  const rankOf = (block: Block): number => rank.get(block) ?? NEVER;
  const closesInnermostLoop = (from: Block, to: Block): boolean =>
    rankOf(to) <= rankOf(from) &&
    !from.terminator.targets.some((other) => rankOf(other) > rankOf(to) && rankOf(other) <= rankOf(from));
  const kept = new Map(
    fn.blocks.map((from) => [from, from.terminator.targets.find((to) => closesInnermostLoop(from, to))]),
  );
  splitCriticalEdges(fn, (from, to) => kept.get(from) !== to);
  return new Set(fn.blocks.filter((block) => !rank.has(block)));
}

/** `fn` has been through `separateEdges`, which gave `edgeBlocks`. */
export function lower(fn: SsaFunction, edgeBlocks: ReadonlySet<Block>, longest: number): CodeFunction {
  return new Lowering(fn, edgeBlocks, longest).run();
}

class Lowering {
  private readonly storage: Storage;
  private readonly planner: JoinPlanner;
  /** A value like any other, but for its number. */
  private readonly returnAddress: Value;
  private readonly liveIn: Set<Value>[];
  private readonly liveOut: Set<Value>[];
  /** The code of each SSA block: calls cut it into several. */
  private readonly pieces: CodeBlock[][];
  private readonly ends: (Held | undefined)[] = [];
  private readonly plans: (JoinPlan | undefined)[] = [];
  private readonly passed: [CodeBlock, Definition[]][] = [];
  private pressure = 0;

  constructor(
    private readonly fn: SsaFunction,
    private readonly edgeBlocks: ReadonlySet<Block>,
    longest: number,
  ) {
    const constants = new Map<Value, Operation | FrameAddress>();
    for (const each of fn.blocks.flatMap(({ instructions }) => instructions)) {
      if (each.kind !== 'call' && each.operands.length === 0) constants.set(each.result as Value, each);
    }
    // A fixed region must be able to reach every value, after each has been relayed.
    const capacity = (longest - 3) >> 1;
    this.storage = { frame: new Frame(fn.frameBytes), capacity, constants };
    const forest = findLoops(fn);
    this.planner = new JoinPlanner(fn, forest, Math.min(capacity - 3, MOST_PHIS));
    this.pieces = fn.blocks.map((block) => [newBlock(forest.depth[block.index], block)]);
    this.returnAddress = fn.valueCount;
    const { liveIn, liveOut } = liveness(fn);
    this.liveIn = liveIn.map((values) => new Set(values));
    this.liveOut = liveOut.map((values) => new Set(values));
    const returning = new Set(fn.blocks.filter(({ terminator }) => terminator.kind === 'return'));
    for (const block of returning) {
      this.liveIn[block.index].add(this.returnAddress);
      for (const predecessor of block.predecessors) {
        this.liveOut[predecessor.index].add(this.returnAddress);
        returning.add(predecessor);
      }
    }
  }

  run(): CodeFunction {
    for (const block of reversePostorder(this.fn)) this.lowerBlock(block, this.enter(block));
    const frameBytes = this.storage.frame.finish();
    for (const [block, values] of this.passed) passValues(block, values);
    return { blocks: this.pieces.flat(), frameBytes, pressure: this.pressure };
  }

  private enter(block: Block): Held {
    const [code] = this.pieces[block.index];
    const live = this.liveIn[block.index];
    if (block.predecessors.length > 1) return this.enterJoin(block, code);
    if (block.predecessors.length === 1) {
      const [{ index, terminator }] = block.predecessors;
      const end = this.ends[index] as Held;
      const last = this.pieces[index].at(-1) as CodeBlock;
      const isByJump = terminator.kind === 'branch' && last !== end.block && last.fixed[0].target === block.label;
      adopt(isByJump ? last : end.block, code);
      return end.continuedIn(code, live);
    }
    const held = new Held(this.storage, code);
    if (live.has(this.returnAddress)) held.placed.set(this.returnAddress, newPhi(code, RETURN_ADDRESS_DISTANCE));
    this.fn.parameters.forEach((value, i) => {
      if (live.has(value)) held.placed.set(value, newPhi(code, parameterDistance(i)));
    });
    this.storage.frame.open(code);
    return held;
  }

  private enterJoin(block: Block, code: CodeBlock): Held {
    const arrivals = block.predecessors.map(({ index }) => this.ends[index]);
    const plan = this.planner.plan(block, this.liveIn[block.index], arrivals);
    this.plans[block.index] = plan;
    const placed = new Map(plan.placed.map((value) => [value, newPhi(code)]));
    arrivals.forEach((held, edge) => {
      if (held) this.connect(held, block, edge, []);
    });
    const { frame } = this.storage;
    const onStack = block.phis.map(({ result }) => result).filter((result) => !placed.has(result));
    for (const result of onStack) {
      const slot = this.arrivalSlot(block, result);
      if (slot !== result) frame.store(code, result, frame.load(code, slot));
    }
    return new Held(this.storage, code, placed, new Set([...plan.stored, ...onStack]));
  }

  /** Where edges leave the input of a phi that has no place: in a second slot, if its last value is still needed. */
  private arrivalSlot({ predecessors }: Block, phi: Value): Value {
    return predecessors.some(({ index }) => this.liveOut[index].has(phi)) ? -phi : phi;
  }

  /** Puts everything where the plan of `join` has it, and leaves `alsoNeeded` in places too. */
  private connect(held: Held, join: Block, edge: number, alsoNeeded: readonly Value[]): void {
    const { placed, stored } = this.plans[join.index] as JoinPlan;
    const inputs = new Map(join.phis.map(({ result, inputs }) => [result, inputs[edge]]));
    const wanted = placed.map((value) => inputs.get(value) ?? value);
    const nextUse = (value: Value): number => (wanted.includes(value) ? 0 : NEVER);
    for (const value of stored) {
      held.save(value);
      if (!wanted.includes(value) && !alsoNeeded.includes(value)) held.placed.delete(value);
    }
    for (const [result, input] of inputs) {
      if (placed.includes(result)) continue;
      const [data] = held.gather([input], nextUse);
      this.storage.frame.store(held.block, this.arrivalSlot(join, result), data as Definition);
      if (!wanted.includes(input) && held.isSafe(input)) held.placed.delete(input);
    }
    const definitions = held.gather([...wanted, ...alsoNeeded], nextUse);
    this.pressure = Math.max(this.pressure, held.placed.size);
    const [code] = this.pieces[join.index];
    held.block.join = code;
    code.predecessors[edge] = held.block;
    code.phis.forEach((phi, i) => {
      phi.inputs[edge] = definitions[i] as Definition;
    });
  }

  private lowerBlock(block: Block, held: Held): void {
    const { instructions, terminator } = block;
    const lastReads = [...terminator.operands, ...(terminator.kind === 'return' ? [this.returnAddress] : [])];
    /** Where each value is still to be read, the soonest last. */
    const uses = new Map<Value, number[]>();
    for (let at = instructions.length; at >= 0; at--) {
      for (const value of instructions[at]?.operands ?? lastReads) {
        if (!uses.get(value)?.push(at)) uses.set(value, [at]);
      }
    }
    const nextUse = (value: Value): number => uses.get(value)?.at(-1) ?? NEVER;
    const isLive = (value: Value): boolean => nextUse(value) < NEVER || this.liveOut[block.index].has(value);
    for (const instruction of instructions) {
      const operands = held.gather(instruction.operands, nextUse);
      this.pressure = Math.max(this.pressure, held.placed.size + 1);
      for (const value of instruction.operands) {
        uses.get(value)?.pop();
        if (!isLive(value)) held.placed.delete(value);
      }
      const result =
        instruction.kind === 'call'
          ? this.call(block, held, instruction, operands as Definition[])
          : held.emit(instruction, operands);
      if (result && instruction.result !== undefined && isLive(instruction.result))
        held.placed.set(instruction.result, result);
    }
    for (const target of terminator.targets) {
      if (this.plans[target.index]) this.connect(held, target, target.predecessors.indexOf(block), lastReads);
    }
    this.terminate(block, held.block, held.gather(lastReads, nextUse));
    this.ends[block.index] = held;
  }

  private call(block: Block, held: Held, source: Call, operands: Definition[]): Definition | undefined {
    for (const value of held.placed.keys()) held.save(value);
    held.placed.clear();
    const code = held.block;
    const { callee: target } = source;
    code.fixed = [
      newNode(code, target ? 'jal' : 'jalr', { operands: target ? [] : operands.splice(-1), target, source }),
    ];
    this.passed.push([code, operands]);
    held.block = newBlock(code.loopDepth);
    this.pieces[block.index].push(held.block);
    return source.result === undefined ? undefined : newPhi(held.block, RESULT_DISTANCE);
  }

  private terminate(block: Block, code: CodeBlock, operands: (Definition | undefined)[]): void {
    const { terminator } = block;
    const next = this.fn.blocks[block.index + 1];
    if (terminator.kind === 'return') {
      this.storage.frame.close(code);
      code.fixed = [newNode(code, 'ret', { operands: operands.splice(-1) })];
      this.passed.push([code, operands as Definition[]]);
    } else if (terminator.kind === 'jump') {
      const cause = this.edgeBlocks.has(block) ? 'jump' : undefined;
      const [to] = terminator.targets;
      if (to !== next) code.fixed = [newNode(code, 'j', { target: to.label, cause })];
    } else if (terminator.kind === 'branch') {
      const [first, second] = terminator.targets;
      const inverts = first === next || (second !== next && second.predecessors.length > 1);
      const [taken, other] = inverts ? [second, first] : [first, second];
      const mnemonic = inverts ? OPPOSITE_BRANCH[terminator.opcode] : terminator.opcode;
      code.fixed = [newNode(code, mnemonic, { operands, target: taken.label })];
      if (other === next) return;
      const jump = newBlock(code.loopDepth);
      jump.fixed = [newNode(jump, 'j', { target: other.label })];
      adopt(code, jump);
      this.pieces[block.index].push(jump);
    } else {
      code.fixed = [newNode(code, terminator.kind === 'indirect' ? 'jr' : 'trap', { operands })];
    }
  }
}
