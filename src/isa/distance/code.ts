/**
 * An image's instructions as entries of the RISC-V interpreter. What depends on the instruction alone is filled in
 * here, once. The places of its operands and of its result differ each time it runs, and the router fills those in.
 */
import { allocateOrThrow, PAGE_WORDS, release, views } from '../memory/arena.js';
import { Control, Info, OpClass } from '../operation.js';
import { type Code, entryFields, Span } from '../riscv/code-cache.js';
import { Op } from '../riscv/op.js';
import { addressOfIndex, CODE_START, type Image } from './image.js';
import { INSTRUCTION_BYTES, type Instruction } from './isa.js';
import { infoOfOperation } from './operations.js';
import { semanticsOf } from './semantics.js';

const { low, high } = views;
const { opOf, destOf, firstOf, secondOf, immediateOf, nextOf, targetOf, alignmentOf } = entryFields;
const { pcOf, infoOf, spanOf, decodedOpOf } = entryFields;

/** After the interpreter's fields come two 64-bit values: the operands that no other instruction produces. */
export const enum Entry {
  OwnOperands = 14,
  Words = 18,
}

/** Of an instruction that cannot run. */
export const UNRUNNABLE_INFO = OpClass.System | (INSTRUCTION_BYTES << Info.LengthShift);

export class DecodedCode implements Code {
  /** The entry of the first instruction. The others follow, and then one for running off the end. */
  readonly first: number;
  readonly count: number;
  /** Serves every address that has no instruction. */
  private readonly stray: number;
  private readonly words: number;
  private nextSpare: number;

  constructor({ code }: Image) {
    const jumpsToNext = code.filter(({ immediate }, index) => immediate === addressOfIndex(index + 1)).length;
    // A power of two, so that the arena can hand the block to the next program.
    this.words = Math.max(PAGE_WORDS, 2 ** Math.ceil(Math.log2((code.length + 2 + jumpsToNext) * Entry.Words)));
    this.first = allocateOrThrow(this.words);
    this.count = code.length;
    this.stray = this.entryAt(code.length + 1);
    this.nextSpare = code.length + 2;
    for (const [index, instruction] of code.entries()) this.fill(index, instruction);
    for (const index of [code.length, code.length + 1]) {
      const entry = this.prepare(index);
      opOf[entry] = Op.Unfetchable;
      infoOf[entry] = UNRUNNABLE_INFO;
    }
  }

  /** -1 where there is no instruction. */
  indexOf(pc: number): number {
    const index = (pc - CODE_START) >> 2;
    return (pc & 3) === 0 && index >= 0 && index < this.count ? index : -1;
  }

  entryAt(index: number): number {
    return (this.first + index * Entry.Words) | 0;
  }

  find(pc: number): number {
    const index = this.indexOf(pc);
    if (index >= 0) return this.entryAt(index);
    pcOf[this.stray] = pc;
    return this.stray;
  }

  refresh(entry: number): Op {
    return opOf[entry];
  }

  fetch(): undefined {
    return undefined;
  }

  clear(): void {
    release(this.first, this.words);
  }

  private prepare(index: number): number {
    const entry = this.entryAt(index);
    pcOf[entry] = addressOfIndex(index);
    firstOf[entry] = entry + Entry.OwnOperands;
    secondOf[entry] = entry + Entry.OwnOperands + 2;
    // Takes what an instruction with no result writes.
    destOf[entry] = this.stray + Entry.OwnOperands + 2;
    return entry;
  }

  private fill(index: number, instruction: Instruction): void {
    const { opClass, control = Control.None, bytes = 1 } = infoOfOperation(instruction.operation);
    const { op, immediate, second } = semanticsOf(instruction);
    const entry = this.prepare(index);
    opOf[entry] = decodedOpOf[entry] = op;
    immediateOf[entry] = immediate;
    nextOf[entry] = entry + Entry.Words;
    spanOf[entry] = control === Control.None ? INSTRUCTION_BYTES : Span.EndsBlock;
    infoOf[entry] =
      opClass |
      (instruction.operation === 'nop' ? Info.Idle : 0) |
      (control << Info.ControlShift) |
      (control > Control.Conditional ? Info.Taken : 0) |
      (INSTRUCTION_BYTES << Info.LengthShift) |
      (Math.log2(bytes) << Info.AccessShift);
    setWord(secondOf[entry], second);
    for (const [side, operand] of (instruction.operands ?? []).entries()) {
      if (operand !== 'sp' && 'constant' in operand) setWord(entry + Entry.OwnOperands + 2 * side, operand.constant);
    }
    if (control === Control.None) alignmentOf[entry] = bytes - 1;
    else targetOf[entry] = op === Op.Jalr ? entry : this.targetEntry(index, immediate);
  }

  /** A branch to the very next instruction gets a second entry for it, to tell taken from not taken. */
  private targetEntry(index: number, target: number): number {
    if (target !== addressOfIndex(index + 1)) return this.find(target);
    const twin = this.entryAt(this.nextSpare++);
    pcOf[twin] = target;
    return twin;
  }
}

function setWord(place: number, value: number): void {
  low[place] = value;
  high[place] = value >> 31;
}
