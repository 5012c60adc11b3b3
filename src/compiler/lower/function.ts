/** Lowers one function of the IR to a draft. */
import {
  type IrBlock,
  type IrFunction,
  type IrInstruction,
  type IrModule,
  locating,
  type Operand,
  refuse,
  type Type,
} from '../llvm/ir.js';
import { layoutOf, wordCount } from '../llvm/layout.js';
import { Draft } from '../optimize/draft.js';
import { dominators, reversePostorderFrom } from '../ssa/cfg.js';
import { type Block, MAX_ARGUMENTS, type Value, ZERO } from '../ssa/types.js';
import { Builder } from './builder.js';
import { lowerCall, parameterWords, receiveWords, sendWords, variableArguments } from './calls.js';
import { checkAlignment } from './data.js';
import { lowerExpression } from './expressions.js';
import { intrinsicOf, lowerIntrinsic } from './intrinsics.js';
import type { Linker } from './linker.js';
import { loadValue, storeValue } from './memory.js';
import { haveSameShape, Scope } from './scope.js';
import { lowerSwitch } from './switch.js';

/** How deep `a && b || c` is taken apart into branches. */
const DEEPEST_LOGIC = 4;

const terminatorOf = ({ instructions }: IrBlock): IrInstruction => instructions[instructions.length - 1];

export function lowerFunction(source: IrFunction, symbol: string, module: IrModule, linker: Linker): Draft {
  const { line } = source;
  const draft = new Draft({
    name: symbol,
    file: module.file,
    line,
    parameters: [],
    returnsValue: false,
    blocks: [],
    valueCount: 1,
    frameBytes: 0,
  });
  const builder = new Builder(draft);
  const scope = new Scope(builder, linker, module, lowerExpression);
  locating(
    module.file,
    () => builder.line,
    () => new FunctionLowering(source, scope).run(),
  );
  return draft;
}

class FunctionLowering {
  private readonly builder: Builder;
  private readonly isMain: boolean;
  private readonly irBlocks = new Map<string, IrBlock>();
  private readonly starts = new Map<IrBlock, Block>();
  /** The block of the IR that each block is a part of. */
  private readonly origins = new Map<Block, string>();
  private readonly useCounts = new Map<string, number>();
  /** The instructions so far of the block being lowered, by their results. */
  private readonly recent = new Map<string, IrInstruction>();
  private readonly objects = new Map<IrInstruction, Value>();
  private incomingArguments?: Value;
  private outgoingArguments = ZERO;

  constructor(
    private readonly source: IrFunction,
    private readonly scope: Scope,
  ) {
    this.builder = scope.builder;
    this.isMain = scope.builder.draft.fn.name === 'main';
  }

  run(): void {
    const { builder, source, scope } = this;
    for (const block of source.blocks) {
      if (this.irBlocks.has(block.label)) refuse(`the label ${block.label} is defined twice`);
      this.irBlocks.set(block.label, block);
    }
    const order = reversePostorderFrom(source.blocks[0], (block) => {
      builder.line = terminatorOf(block).line;
      return terminatorOf(block).labels.map(
        (label) => this.irBlocks.get(label) ?? refuse(`there is no label ${label}`),
      );
    });
    const instructions = order.flatMap((block) => block.instructions);
    for (const operand of instructions.flatMap(({ operands }) => operands)) {
      if (operand.kind === 'local') this.useCounts.set(operand.name, (this.useCounts.get(operand.name) ?? 0) + 1);
    }
    builder.line = source.line;
    this.receiveParameters();
    this.placeObjects(instructions);
    const reached = new Set(order);
    for (const block of source.blocks) if (reached.has(block)) this.starts.set(block, builder.newBlock());
    builder.jump(this.startOf(source.blocks[0].label));
    for (const block of order) this.lowerBlock(block);
    for (const block of order) this.connectPhis(block);

    const { dominates } = dominators(builder.draft.fn);
    for (const { name, from, at, line } of scope.reads) {
      builder.line = line;
      if (!dominates(from, at)) refuse(`%${name} is not defined on every path to this use`);
    }
  }

  private startOf(label: string): Block {
    return this.starts.get(this.irBlocks.get(label) as IrBlock) as Block;
  }

  private receiveParameters(): void {
    const { builder, source, scope } = this;
    const { fn } = builder.draft;
    fn.returnsValue = this.isMain || wordCount(source.result) > 0;
    if (this.isMain) {
      if (source.parameters.some(({ name }) => this.useCounts.has(name)))
        refuse('main reads its parameters, but a compiled program gets no arguments');
      return;
    }
    const count = parameterWords(source);
    fn.parameters = Array.from({ length: Math.min(count, MAX_ARGUMENTS) }, () => builder.newValue());
    const words = receiveWords(scope, fn.parameters, count);
    for (const { name, type } of source.parameters) scope.bind(name, type, words.splice(0, wordCount(type)));
    this.incomingArguments = words[0];
  }

  /** Finds room for the objects of a fixed size, the smallest first so that most are in the frame. */
  private placeObjects(instructions: readonly IrInstruction[]): void {
    const { builder, source } = this;
    const { frame } = this.scope;
    const place = (size: number, alignment: number): Value => {
      const inFrame = frame.reserve(size, alignment);
      if (inFrame === undefined) frame.openSecondStack();
      return inFrame ?? frame.push(builder.constant(size), alignment);
    };
    const fixed: { alloca: IrInstruction; size: number }[] = [];
    const entryEnd = source.blocks[0].instructions.length;
    let argumentBytes = 0;
    instructions.forEach((instruction, position) => {
      builder.line = instruction.line;
      argumentBytes = Math.max(argumentBytes, variableArguments(instruction)?.size ?? 0);
      if (instruction.opcode !== 'alloca') return;
      const [count] = instruction.operands;
      if (position >= entryEnd || (count && count.kind !== 'number')) frame.openSecondStack();
      else
        fixed.push({
          alloca: instruction,
          size: layoutOf(instruction.subject as Type).size * Number(count?.value ?? 1),
        });
    });
    if (argumentBytes > 0) this.outgoingArguments = place(argumentBytes, 16);
    for (const { alloca, size } of fixed.sort((a, b) => a.size - b.size)) {
      builder.line = alloca.line;
      this.objects.set(alloca, place(size, alignmentOf(alloca)));
    }
  }

  private lowerBlock(block: IrBlock): void {
    const { builder, scope } = this;
    const { blocks } = builder.draft.fn;
    const firstNew = blocks.length;
    const start = this.startOf(block.label);
    builder.block = start;
    scope.irBlock++;
    this.recent.clear();
    let isPastPhis = false;
    for (const instruction of block.instructions) {
      const { opcode, line, result, type } = instruction;
      builder.line = line;
      if (opcode === 'phi' && isPastPhis) refuse('a phi must be at the start of its block');
      isPastPhis = opcode !== 'phi';
      const words = this.lowerInstruction(instruction);
      if (result === undefined) continue;
      scope.bind(result, type, words);
      this.recent.set(result, instruction);
    }
    for (const part of [start, ...blocks.slice(firstNew)]) this.origins.set(part, block.label);
  }

  private lowerInstruction(instruction: IrInstruction): readonly Value[] {
    const { builder, scope } = this;
    const { opcode, operands, type, labels, line } = instruction;
    const volatile = instruction.flags.includes('volatile');
    switch (opcode) {
      case 'phi': {
        const words = Array.from({ length: wordCount(type) }, () => builder.newValue());
        builder.block.phis.push(...words.map((result) => ({ result, inputs: [], line })));
        return words;
      }
      case 'alloca':
        return [this.objects.get(instruction) ?? this.allocateNow(instruction)];
      case 'load':
        return loadValue(builder, type, scope.word(operands[0]), volatile);
      case 'call': {
        const intrinsic = intrinsicOf(instruction);
        return intrinsic
          ? lowerIntrinsic(scope, intrinsic, instruction, this.incomingArguments)
          : lowerCall(scope, instruction, this.outgoingArguments);
      }
      case 'store':
        storeValue(builder, operands[0].type, scope.word(operands[1]), scope.words(operands[0]), volatile);
        break;
      case 'br':
        if (labels.length === 1) builder.jump(this.startOf(labels[0]));
        else this.branchOn(operands[0], this.startOf(labels[0]), this.startOf(labels[1]), DEEPEST_LOGIC);
        break;
      case 'switch': {
        if (operands.some((each) => !haveSameShape(each.type, operands[0].type))) refuse('a case has another type');
        const [all, ...cases] = operands.map((each, i) => ({
          value: scope.int(each),
          target: this.startOf(labels[i]),
        }));
        lowerSwitch(scope, all.value, cases, all.target);
        break;
      }
      case 'ret':
        this.lowerReturn(operands[0]);
        break;
      case 'unreachable':
        builder.end({ kind: 'unreachable', operands: [], targets: [] });
        break;
      default:
        return lowerExpression(scope, instruction);
    }
    return [];
  }

  private allocateNow(alloca: IrInstruction): Value {
    const { ints, frame } = this.scope;
    const [count] = alloca.operands;
    const elements = count ? ints.resize(this.scope.int(count), 64) : ints.constant(64, 1);
    const size = ints.binary('mul', elements, BigInt(layoutOf(alloca.subject as Type).size));
    return frame.push(size.words[0], alignmentOf(alloca));
  }

  /** Branches on each side of an `and` or an `or` in turn, as clang does for RISC-V. */
  private branchOn(test: Operand, taken: Block, otherwise: Block, depth: number): void {
    const { builder } = this;
    const isPrivate = test.kind === 'local' && depth > 0 && this.useCounts.get(test.name) === 1;
    const logic = isPrivate ? asLogic(this.recent.get(test.name)) : undefined;
    if (!logic) {
      builder.branch(this.scope.condition(test), taken, otherwise);
      return;
    }
    const second = builder.newBlock();
    if (logic.opcode === 'and') this.branchOn(logic.left, second, otherwise, depth - 1);
    else this.branchOn(logic.left, taken, second, depth - 1);
    builder.block = second;
    this.branchOn(logic.right, taken, otherwise, depth - 1);
  }

  private lowerReturn(operand: Operand | undefined): void {
    const { builder, scope } = this;
    const words = operand ? scope.words(operand) : [];
    if (words.length !== wordCount(this.source.result)) refuse('this is not the type that the function returns');
    scope.frame.beforeReturn();
    const [first = this.isMain ? ZERO : undefined] = sendWords(scope, words, 1);
    builder.end({ kind: 'return', operands: first === undefined ? [] : [first], targets: [] });
  }

  private connectPhis(block: IrBlock): void {
    const { builder, scope } = this;
    const { predecessors, phis } = this.startOf(block.label);
    let first = 0;
    for (const { labels, operands, type, line } of block.instructions.filter(({ opcode }) => opcode === 'phi')) {
      builder.line = line;
      const inputs = new Map<string | undefined, Operand>(labels.map((label, i) => [label, operands[i]]));
      for (const predecessor of predecessors) {
        builder.block = predecessor;
        const input =
          inputs.get(this.origins.get(predecessor)) ?? refuse('this phi lacks a value for an edge into its block');
        const words = scope.words(input);
        if (builder.block !== predecessor || words.length !== wordCount(type))
          refuse("this phi's constant is not supported");
        for (const [i, word] of words.entries()) phis[first + i].inputs.push(word);
      }
      first += wordCount(type);
    }
  }
}

const alignmentOf = ({ alignment, subject }: IrInstruction): number =>
  checkAlignment(alignment ?? layoutOf(subject as Type).alignment);

/** LLVM also writes `a && b` as `select a, b, false`, and `a || b` as `select a, true, b`. */
function asLogic(instruction?: IrInstruction): { opcode: string; left: Operand; right: Operand } | undefined {
  if (!instruction) return undefined;
  const { opcode, operands } = instruction;
  const [left, second, third] = operands;
  if (opcode === 'and' || opcode === 'or') return { opcode, left, right: second };
  if (opcode !== 'select') return undefined;
  if (third.kind === 'zero') return { opcode: 'and', left, right: second };
  return second.kind === 'number' && second.value === 1n ? { opcode: 'or', left, right: third } : undefined;
}
