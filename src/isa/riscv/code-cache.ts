import type { AddressSpace } from '../memory/address-space.js';
import { allocateOrThrow, field, PAGE_WORDS, release } from '../memory/arena.js';
import { Access } from '../memory/mappings.js';
import { accessBytesOf, Info, OpClass, Register, Sources } from '../operation.js';
import { decode, type Instruction, infoWord, lengthOfInstruction } from './decode.js';
import { Op } from './op.js';

/** A decoded instruction is a record in the arena, called an entry. Its registers are places in the arena too. */
export const entryFields = {
  opOf: field(0),
  destOf: field(1),
  firstOf: field(2),
  secondOf: field(3),
  /** For FP work, a `FloatImmediate`; for a direct jump or branch, the target's address. */
  immediateOf: field(4),
  /** The entry of the instruction that follows in memory. */
  nextOf: field(5),
  /** One word with three uses. The entry that a jump or branch goes to: for `jalr`, the last that it went to. */
  targetOf: field(6),
  /** The size of a memory access, less one. */
  alignmentOf: field(6),
  /** The addend of a fused multiply-add. */
  thirdOf: field(6),
  pcOf: field(7),
  infoOf: field(8),
  sourcesOf: field(9),
  /** How much of a block's allowance of bytes the instruction uses up: its length, or `Span.EndsBlock`. */
  spanOf: field(10),
  /** The instruction as it was fetched. */
  bitsOf: field(11),
  /** The operation, also where `opOf` stays `Stale`. */
  decodedOpOf: field(12),
};
const ENTRY_WORDS = 13;

export const enum Span {
  EndsBlock = 1 << 30,
}

export const enum FloatImmediate {
  RoundingMask = 7,
  Single = 8,
}

/** Where the interpreter gets its entries from. */
export type Code = Pick<CodeCache, 'find' | 'refresh' | 'fetch' | 'clear'>;

const { opOf, destOf, firstOf, secondOf, immediateOf, nextOf, targetOf, alignmentOf, thirdOf } = entryFields;
const { pcOf, infoOf, sourcesOf, spanOf, bitsOf, decodedOpOf } = entryFields;

const BLOCK_WORDS = ENTRY_WORDS * PAGE_WORDS;
const RECENT_COUNT = 4096;

/** Decodes a guest's instructions as they are first reached, and links each to its successors. */
export class CodeCache {
  private readonly entries = new Map<number, number>();
  /** A direct-mapped cache of `entries`. */
  private readonly recent = new Int32Array(RECENT_COUNT);
  private blocks: number[] = [];
  private nextFree = 0;
  private blockEnd = 0;
  /** Serves every address that is not executable, so that wild jumps do not fill the cache. */
  private stray = 0;

  /** `registers` is the place of x0; the register after the last takes what is written to x0. */
  constructor(
    private readonly memory: AddressSpace,
    private readonly registers: number,
  ) {}

  /** The entry for `pc`, good until the next call. */
  find(pc: number): number {
    const recent = this.recent[(pc >> 1) & (RECENT_COUNT - 1)];
    return recent !== 0 && pcOf[recent] === pc ? recent : this.findSlowly(pc);
  }

  /**
   * Brings a `Stale` entry up to date and returns its operation. An entry in writable memory stays `Stale`, and so is
   * checked each time it runs: nothing that the guest executes depends on what was decoded earlier.
   */
  refresh(entry: number): Op {
    const pc = pcOf[entry];
    const bits = this.fetch(pc);
    if (bits === undefined) {
      this.fillUndecodable(entry, Op.Unfetchable, 2);
      return Op.Unfetchable;
    }
    const length = lengthOfInstruction(bits);
    if (bits !== bitsOf[entry] || decodedOpOf[entry] === Op.Stale || decodedOpOf[entry] === Op.Unfetchable) {
      const instruction = decode(bits);
      bitsOf[entry] = bits;
      if (instruction) this.fill(entry, instruction);
      else this.fillUndecodable(entry, Op.Illegal, length);
      const access = this.memory.accessAt(pc) | this.memory.accessAt(pc + length - 1);
      if (!(access & Access.Write)) opOf[entry] = decodedOpOf[entry];
    }
    return decodedOpOf[entry];
  }

  /** The 16 or 32 bits of the instruction at `pc`; undefined if they are not executable. */
  fetch(pc: number): number | undefined {
    if (!this.isExecutable(pc)) return undefined;
    const first = this.memory.halfword(pc);
    if (lengthOfInstruction(first) === 2) return first;
    if (!this.isExecutable(pc + 2)) return undefined;
    return first | (this.memory.halfword(pc + 2) << 16);
  }

  clear(): void {
    if (this.blocks.length === 0) return;
    for (const block of this.blocks) release(block, BLOCK_WORDS);
    this.blocks = [];
    this.entries.clear();
    this.recent.fill(0);
    this.nextFree = this.blockEnd = this.stray = 0;
  }

  private isExecutable(pc: number): boolean {
    return (pc & 1) === 0 && (this.memory.accessAt(pc) & Access.Execute) !== 0;
  }

  private findSlowly(pc: number): number {
    if (this.isExecutable(pc)) {
      const entry = this.link(pc);
      this.recent[(pc >> 1) & (RECENT_COUNT - 1)] = entry;
      return entry;
    }
    this.stray ||= this.create(pc);
    pcOf[this.stray] = pc;
    return this.stray;
  }

  private link(pc: number): number {
    let entry = this.entries.get(pc);
    if (entry === undefined) {
      entry = this.create(pc);
      this.entries.set(pc, entry);
    }
    return entry;
  }

  private create(pc: number): number {
    if (this.nextFree === this.blockEnd) {
      this.nextFree = allocateOrThrow(BLOCK_WORDS);
      this.blockEnd = this.nextFree + BLOCK_WORDS;
      this.blocks.push(this.nextFree);
    }
    const entry = this.nextFree;
    this.nextFree += ENTRY_WORDS;
    pcOf[entry] = pc;
    return entry;
  }

  private fill(entry: number, instruction: Instruction): void {
    const { encoding, bits, length, dest, first, second, third, immediate } = instruction;
    const { op, opClass } = encoding;
    const pc = pcOf[entry];
    this.fillRegisters(entry, dest, first, second, third);
    decodedOpOf[entry] = op;
    infoOf[entry] = infoWord(instruction);
    immediateOf[entry] = immediate;
    spanOf[entry] = opClass === OpClass.Branch ? Span.EndsBlock : length;
    nextOf[entry] = this.link((pc + length) | 0);
    if (op === Op.Jalr) {
      targetOf[entry] = entry;
    } else if (opClass === OpClass.Branch) {
      const target = (pc + immediate) | 0;
      immediateOf[entry] = target;
      // A branch to the very next instruction gets a second entry for it, to tell taken from not taken.
      targetOf[entry] = immediate === length ? this.create(target) : this.link(target);
    } else if (op >= Op.Fadd && op <= Op.FmvFromX) {
      if (!(bits & (1 << 25))) immediateOf[entry] |= FloatImmediate.Single;
    } else {
      alignmentOf[entry] = accessBytesOf(infoOf[entry]) - 1;
    }
  }

  private fillUndecodable(entry: number, op: Op, length: number): void {
    this.fillRegisters(entry, Register.None, Register.None, Register.None, Register.None);
    decodedOpOf[entry] = op;
    infoOf[entry] = OpClass.System | (length << Info.LengthShift);
    immediateOf[entry] = 0;
  }

  private fillRegisters(entry: number, dest: number, first: number, second: number, third: number): void {
    destOf[entry] = this.registers + 2 * (dest === Register.None ? Register.Count : dest);
    firstOf[entry] = this.registers + 2 * first;
    secondOf[entry] = this.registers + 2 * second;
    thirdOf[entry] = this.registers + 2 * third;
    sourcesOf[entry] = first | (second << Sources.Bits) | (third << (2 * Sources.Bits));
  }
}
