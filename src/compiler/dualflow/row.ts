/** A segment's places as they are filled, and the destinations that their instructions have yet to name. */
import type { Send, Slot } from '../../isa/distance/isa.js';
import type { Cause } from '../../isa/dualflow/dualflow.js';
import { type Limits, placeOf, sideOf, slotAt } from './convention.js';
import { isWire, type Node, type Wire } from './segment.js';

export interface Place {
  readonly node: Node;
  readonly operands: readonly (Slot | 'zero' | 'sp')[];
  readonly sends: Send[];
}

/** A value that another segment sends to the place that is being filled. */
export interface Arrival {
  readonly wire: Wire;
  readonly side: Slot;
}

export class Row {
  readonly places: Place[] = [];
  /** For each wire, the place of each unnamed destination that could carry it, oldest first. */
  private readonly spare: number[][];

  constructor(
    wireCount: number,
    private readonly limits: Limits,
    /** Whether another segment may send to a slot. */
    private readonly isTaken: (slot: number) => boolean,
  ) {
    this.spare = Array.from({ length: wireCount }, () => []);
  }

  get length(): number {
    return this.places.length;
  }

  /** The places that can still send a wire as far as the next place, once for each destination that they have left. */
  senders(wire: Wire): readonly number[] {
    const spare = this.spare[wire];
    while (spare.length > 0 && spare[0] < this.length - this.limits.reach) spare.shift();
    return spare;
  }

  /** The slots of the next place that this segment can send to. */
  freeSides(arrival?: Arrival): Slot[] {
    return ([0, 1] as const).filter((side) => side !== arrival?.side && !this.isTaken(slotAt(this.length, side)));
  }

  /** The wire that no place could send beyond the next. Each place makes one wire, so there is one at most. */
  expiring(): Wire | undefined {
    const oldest = this.length - this.limits.reach;
    const wire = this.places[oldest]?.node.output;
    return wire !== undefined && this.spare[wire].at(-1) === oldest ? wire : undefined;
  }

  add(node: Node, arrival?: Arrival): void {
    const sides = this.freeSides(arrival);
    const operands = node.inputs.map((input) => {
      if (!isWire(input)) return input;
      if (input === arrival?.wire) return arrival.side;
      const side = sides.shift() as Slot;
      this.send(input, slotAt(this.length, side));
      return side;
    });
    if (node.output !== undefined) this.spare[node.output].push(...Array(this.limits.destinations).fill(this.length));
    this.places.push({ node, operands, sends: [] });
  }

  move(wire: Wire, cause: Cause, arrival?: Arrival): void {
    if (!arrival && this.freeSides().length === 0) this.pad();
    else this.add({ mnemonic: 'mov', inputs: [wire], output: wire, order: 'free', cause }, arrival);
  }

  pad(): void {
    this.add({ mnemonic: 'nop', inputs: [], order: 'free', cause: 'slot_match' });
  }

  /** From the oldest place that reaches the slot, which makes a tree of moves fill level by level. */
  send(wire: Wire, slot: number): void {
    const spare = this.spare[wire];
    const index = spare.findIndex((place) => placeOf(slot) - place <= this.limits.reach);
    if (index < 0) throw new Error(`no place can send wire ${wire} to place ${placeOf(slot)}`);
    const [sender] = spare.splice(index, 1);
    this.places[sender].sends.push({ distance: placeOf(slot) - sender, slot: sideOf(slot) });
  }

  /** Whether `send` could serve all of these places, which ascend. */
  reaches(wire: Wire, places: readonly number[]): boolean {
    const senders = this.senders(wire);
    const unused = senders.length - places.length;
    return unused >= 0 && places.every((place, i) => place - senders[unused + i] <= this.limits.reach);
  }
}
