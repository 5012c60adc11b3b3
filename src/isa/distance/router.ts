/**
 * Turns distances into places of a ring of results, as the front end of a distance machine does. That needs no value,
 * so a whole block is routed first, and then the RISC-V interpreter executes it.
 */
import { allocateOrThrow, bytesAt, release, views } from '../memory/arena.js';
import { Info, type OperationLog, Register, Sources } from '../operation.js';
import { entryFields } from '../riscv/code-cache.js';
import { type DecodedCode, Entry } from './code.js';
import { STACK_TOP } from './image.js';
import { From, Route } from './routes.js';

const { low, high } = views;
const { destOf, firstOf, secondOf, infoOf, sourcesOf } = entryFields;

/** Places count in twos, which makes them word offsets, and leaves a bit for `Mark.Twice`. They wrap round at 2^32. */
const enum Ring {
  /** Twice the longest distance, so that no result overwrites its own operand. */
  Places = 2048,
  Words = 2 * Places,
  Mask = Words - 1,
  Reach = 2 * Sources.Mask,
}

/** The router's block of the arena: three rings of two words a place. */
const enum State {
  Results = 0,
  /** The place whose result the ring holds here, and that result's number. */
  Makers = Ring.Words,
  /** For each slot, the place that sent to it last. One that is out of reach sent to an earlier turn of the ring. */
  Senders = 2 * Ring.Words,
  Words = 3 * Ring.Words,
}

const enum Mark {
  Twice = 1,
}

/** What an instruction overwrote. */
const enum Undo {
  Place,
  StackPointer,
  Number,
  Maker,
  MakerNumber,
  Senders,
  Words = Senders + 4,
}

/** Why an operand has no value. */
export const enum Lack {
  None,
  NoResult,
  NothingSent,
  SentTwice,
}

export interface RouterState {
  readonly place: number;
  readonly stackPointer: number;
  readonly number: number;
  readonly rings: string;
}

const STATIC_INFO = (1 << Info.DestShift) - 1;

export class Router {
  /** Of the last instruction routed. If it lacks an operand, it must not execute. */
  lack = Lack.None;
  /** Starts out of reach of the zeros that the rings hold. */
  private place: number = Ring.Words;
  private stackPointer = STACK_TOP;
  /** Of the newest result. Results are numbered in a cycle as long as the longest distance, and the core sees those. */
  private number: number = Register.None;
  private readonly state = allocateOrThrow(State.Words);
  private undoLog = new Int32Array(0);
  private slotMask = 0;

  constructor(
    private readonly code: DecodedCode,
    private readonly routes: Int32Array,
  ) {}

  attach({ capacity, mask }: OperationLog): void {
    this.undoLog = new Int32Array(capacity * Undo.Words);
    this.slotMask = mask;
  }

  /**
   * Routes up to `limit` instructions of the block that starts at `index`, and returns how many. Unless `firstSlot` is
   * negative, it can be undone, and the entries say what the core needs to know.
   */
  route(index: number, limit: number, firstSlot: number): number {
    const { routes, state } = this;
    let at = (index * Route.Words) | 0;
    const count = Math.min(limit, routes[at + Route.BlockLength]) | 0;
    let entry = this.code.entryAt(index);
    this.lack = Lack.None;
    for (let done = 0; done < count; done++) {
      const { place } = this;
      const first = routes[at + Route.First];
      const second = routes[at + Route.Second];
      const a = first === From.Itself ? 0 : this.find(first, entry + Entry.OwnOperands);
      const b = second === From.Itself ? 0 : this.find(second, entry + Entry.OwnOperands + 2);
      if (a !== 0) firstOf[entry] = a;
      if (b !== 0) secondOf[entry] = b;
      if (firstSlot >= 0) this.remember(at, (firstSlot + done) & this.slotMask);

      const emptyPlaces = routes[at + Route.EmptyPlaces];
      if (emptyPlaces === 0) {
        const result = (state + (place & Ring.Mask)) | 0;
        this.number = this.number === Sources.Mask ? 1 : this.number + 1;
        destOf[entry] = result;
        low[result + State.Makers] = place;
        high[result + State.Makers] = this.number;
        this.place = (place + 2) | 0;
        this.stackPointer = (this.stackPointer + routes[at + Route.StackStep]) | 0;
        for (let send = routes[at + Route.SendCount] - 1; send >= 0; send--) {
          const slot = (place + routes[at + Route.Sends + send]) | 0;
          const sender = (state + State.Senders + (slot & Ring.Mask)) | 0;
          low[sender] = ((slot & ~1) - (low[sender] & ~1)) >>> 0 <= Ring.Reach ? place | Mark.Twice : place;
        }
      } else {
        this.place = (place + 2 * emptyPlaces) | 0;
      }

      if (firstSlot >= 0) {
        sourcesOf[entry] = this.numberAt(first, a) | (this.numberAt(second, b) << Sources.Bits);
        infoOf[entry] = (infoOf[entry] & STATIC_INFO) | (emptyPlaces === 0 ? this.number << Info.DestShift : 0);
      }
      if (this.lack !== Lack.None) return done + 1;
      at += Route.Words;
      entry += Entry.Words;
    }
    return count;
  }

  /** Undoes the newest instruction that has not been undone. `index` is -1 if there was none at its address. */
  undo(index: number, slot: number): void {
    if (index < 0) return;
    const { routes, undoLog, state } = this;
    const at = index * Route.Words;
    const record = slot * Undo.Words;
    const place = undoLog[record + Undo.Place];
    const maker = state + State.Makers + (place & Ring.Mask);
    this.place = place;
    this.stackPointer = undoLog[record + Undo.StackPointer];
    this.number = undoLog[record + Undo.Number];
    low[maker] = undoLog[record + Undo.Maker];
    high[maker] = undoLog[record + Undo.MakerNumber];
    for (let send = 0; send < routes[at + Route.SendCount]; send++) {
      const sender = state + State.Senders + ((place + routes[at + Route.Sends + send]) & Ring.Mask);
      low[sender] = undoLog[record + Undo.Senders + send];
    }
  }

  save(): RouterState {
    const { place, stackPointer, number } = this;
    return { place, stackPointer, number, rings: Buffer.from(bytesAt(this.state, 4 * State.Words)).toString('base64') };
  }

  restore({ place, stackPointer, number, rings }: RouterState): void {
    this.place = place | 0;
    this.stackPointer = stackPointer | 0;
    this.number = number | 0;
    bytesAt(this.state, 4 * State.Words).set(Buffer.from(rings, 'base64'));
  }

  dispose(): void {
    release(this.state, State.Words);
  }

  /** Where in the arena an operand is. `own` is the instruction's own room for it. */
  private find(from: number, own: number): number {
    const { place, state } = this;
    if (from > 0) {
      const maker = (place - 2 * from) | 0;
      const result = (state + (maker & Ring.Mask)) | 0;
      if (low[result + State.Makers] !== maker) this.lack = Lack.NoResult;
      return result;
    }
    if (from === From.StackPointer) {
      low[own] = this.stackPointer;
      return own;
    }
    const sender = low[state + State.Senders + (place & Ring.Mask) + (From.LeftSlot - from)];
    if ((place - (sender & ~1)) >>> 0 > Ring.Reach) this.lack = Lack.NothingSent;
    else if (sender & Mark.Twice) this.lack = Lack.SentTwice;
    return (state + (sender & Ring.Mask & ~1)) | 0;
  }

  private numberAt(from: number, result: number): number {
    return from === From.Itself || from === From.StackPointer ? Register.None : high[result + State.Makers];
  }

  private remember(at: number, slot: number): void {
    const { routes, undoLog, state, place } = this;
    const record = slot * Undo.Words;
    const maker = state + State.Makers + (place & Ring.Mask);
    undoLog[record + Undo.Place] = place;
    undoLog[record + Undo.StackPointer] = this.stackPointer;
    undoLog[record + Undo.Number] = this.number;
    undoLog[record + Undo.Maker] = low[maker];
    undoLog[record + Undo.MakerNumber] = high[maker];
    for (let send = 0; send < routes[at + Route.SendCount]; send++) {
      const sender = state + State.Senders + ((place + routes[at + Route.Sends + send]) & Ring.Mask);
      undoLog[record + Undo.Senders + send] = low[sender];
    }
  }
}
