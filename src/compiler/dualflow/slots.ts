/** What the verifier knows of the slots ahead, while it walks one block. */
import type { Send } from '../../isa/distance/isa.js';
import { Holdings, type Names } from '../verify/holdings.js';
import { slotAt } from './convention.js';

/** A slot to which no path has sent anything. Being a name, it survives a join only if every path has it. */
const EMPTY = 'nothing';
const UNSENT: Names = [EMPTY];

/** Slots are numbered from the place that executes next. */
export class Slots {
  private readonly sent = new Map<number, Names>();
  private first = 0;

  constructor(private readonly reach: number) {}

  static from(holdings: Holdings, reach: number): Slots {
    const slots = new Slots(reach);
    for (let slot = 0; slot < slotAt(reach, 0); slot++) {
      if (!holdings.get(slot).includes(EMPTY)) slots.sent.set(slot, holdings.get(slot));
    }
    return slots;
  }

  toHoldings(): Holdings {
    const holdings = new Holdings();
    for (let slot = 0; slot < slotAt(this.reach, 0); slot++) holdings.set(slot, this.get(slot));
    return holdings;
  }

  get(slot: number): Names {
    return this.sent.get(this.first + slot) ?? UNSENT;
  }

  /** A slot that is sent two values holds neither. */
  put(slot: number, names: Names): void {
    this.sent.set(this.first + slot, this.sent.has(this.first + slot) ? [] : names);
  }

  /** Moves past a place, whose result has these names. */
  advance(sends: readonly Send[] = [], names: Names = []): void {
    for (const { distance, slot } of sends) this.put(slotAt(distance, slot), names);
    this.sent.delete(this.first++);
    this.sent.delete(this.first++);
  }

  /** Those to which some path may have sent a value. */
  used(): number[] {
    return [...this.sent.keys()].map((slot) => slot - this.first);
  }
}
