/**
 * Gives a segment's instructions their places, from first to last, and inserts what the encoding asks for: a move where
 * a value arrives that the instruction of that place cannot take, a tree of moves for many consumers, a relay before a
 * value falls out of reach, and a nop where a slot is taken by what the other side of a branch receives.
 */
import type { Cause } from '../../isa/dualflow/dualflow.js';
import { type Limits, placeOf, sideOf, slotAt } from './convention.js';
import { type Arrival, type Place, Row } from './row.js';
import { type Node, type Segment, type Wire, wiresOf } from './segment.js';

/** What comes into a segment's first places. */
export interface Landing {
  /** By place: one value at most, so that a move can always take it. */
  readonly arrivals: Map<number, Arrival>;
  /** Every slot that a predecessor sends to, whether for this segment or for another. */
  readonly taken: ReadonlySet<number>;
  readonly followsBranch: boolean;
}

/** A slot that the segment must send to, counted from its end. */
export interface Demand {
  readonly slot: number;
  readonly wire: Wire;
}

export class Placement {
  readonly row: Row;
  /** For each wire, the nodes that have yet to read it. The segment's end counts as the node after the last. */
  private readonly readers: number[][];
  /** For each node, the last that must be placed before it, its producers apart. */
  private readonly behind: number[];
  private readonly placed: boolean[];
  private readonly passedOn: ReadonlySet<Wire>;
  /** The first node without a place. */
  private cursor = 0;

  constructor(
    private readonly segment: Segment,
    private readonly landing: Landing,
    private readonly limits: Limits,
  ) {
    const { nodes, last, sent, wireCount } = segment;
    this.row = new Row(wireCount, limits, (slot) => landing.taken.has(slot));
    this.readers = Array.from({ length: wireCount }, () => []);
    this.placed = nodes.map(() => false);
    this.passedOn = new Set(sent.values());
    let lastStore = -1;
    this.behind = nodes.map((node, index) => {
      for (const wire of wiresOf(node)) this.readers[wire].push(index);
      const behind = { free: -1, load: lastStore, fixed: index - 1 }[node.order];
      if (node.stores) lastStore = index;
      return behind;
    });
    for (const wire of [...wiresOf(last), ...this.passedOn]) this.readers[wire].push(nodes.length);
  }

  get next(): Node | undefined {
    return this.segment.nodes[this.cursor];
  }

  readerCount(wire: Wire): number {
    return this.readers[wire].length;
  }

  /** Whether the next place could hold the one reader of an arrival, so that it needs no move. */
  takesDirectly(arrival: Arrival): boolean {
    const [reader, ...others] = this.readers[arrival.wire];
    return others.length === 0 && reader < this.placed.length && this.fits(reader, arrival);
  }

  /** Fills one place. */
  step(): void {
    const { row } = this;
    const arrival = this.arrival();
    if (arrival) {
      if (this.takesDirectly(arrival)) this.place(this.readers[arrival.wire][0], arrival);
      else row.move(arrival.wire, this.causeOfLanding(arrival.wire), arrival);
      return;
    }
    const expiring = this.expiring();
    if (expiring !== undefined) {
      const [reader, ...others] = this.readers[expiring];
      if (this.next && reader === this.cursor && others.length === 0 && this.fits(reader)) this.place(reader);
      else row.move(expiring, 'distance_relay');
      return;
    }
    const scarce = wiresOf(this.next).find((wire) => this.needsTree(wire));
    if (scarce !== undefined) {
      row.move(scarce, 'fanout');
      return;
    }
    // A node that goes early keeps its result in flight for longer, so only the nearest may.
    const end = Math.min(this.placed.length, this.cursor + 1 + (this.limits.reach >> 3));
    let index = this.cursor;
    while (index < end && (this.placed[index] || !this.fits(index))) index++;
    if (index < end) this.place(index);
    else row.pad();
  }

  /** Fills every place. Undefined if the demands are too many and too far for any moves to meet them all at once. */
  complete(demands: readonly Demand[]): Place[] | undefined {
    const { row, landing } = this;
    const sorted = demands.toSorted((a, b) => a.slot - b.slot);
    const lastArrival = Math.max(
      -1,
      ...[...landing.arrivals].map(([place, { wire }]) => (this.readerCount(wire) > 0 ? place : -1)),
    );
    while (this.next || row.length <= lastArrival) {
      if (!this.next && row.length === lastArrival && this.endsOnArrival(sorted)) return row.places;
      this.step();
    }
    for (let tries = 0; tries <= 2 * this.limits.reach; tries++) {
      const unmet = this.unmet(sorted);
      if (unmet.length === 0 && this.canEnd()) return this.end(sorted);
      const expiring = this.expiring();
      if (expiring !== undefined) row.move(expiring, 'distance_relay');
      else if (unmet.length > 0) row.move(unmet[0].wire, unmet[0].cause);
      else row.pad();
    }
    return undefined;
  }

  private arrival(): Arrival | undefined {
    const arrival = this.landing.arrivals.get(this.row.length);
    return arrival && this.readerCount(arrival.wire) > 0 ? arrival : undefined;
  }

  private expiring(): Wire | undefined {
    const wire = this.row.expiring();
    return wire !== undefined && this.readerCount(wire) > 0 ? wire : undefined;
  }

  private causeOfLanding(wire: Wire): Cause {
    return this.landing.followsBranch && !this.passedOn.has(wire) ? 'slot_match' : 'block_relay';
  }

  /** Moves for all the readers close by are made before the first, so that they form a tree and not a chain. */
  private needsTree(wire: Wire): boolean {
    const readers = this.readers[wire];
    const span = (this.limits.reach + 1) >> 2;
    const near = readers.slice(0, span - 1).filter((reader) => reader < this.cursor + span).length;
    const { length } = this.row.senders(wire);
    return length > 0 && length < Math.min(readers.length, near + 1);
  }

  /** A node may not take a wire's last destination from its other readers. */
  private fits(index: number, arrival?: Arrival): boolean {
    const wires = wiresOf(this.segment.nodes[index]).filter((wire) => wire !== arrival?.wire);
    if (this.behind[index] >= this.cursor || wires.length > this.row.freeSides(arrival).length) return false;
    const reads = wires[0] === wires[1] ? 2 : 1;
    return wires.every((wire) => this.row.senders(wire).length >= Math.min(this.readerCount(wire), reads + 1));
  }

  private place(index: number, arrival?: Arrival): void {
    const node = this.segment.nodes[index];
    this.row.add(node, arrival);
    for (const wire of wiresOf(node)) this.readers[wire].splice(this.readers[wire].indexOf(index), 1);
    this.placed[index] = true;
    while (this.placed[this.cursor]) this.cursor++;
  }

  /** The number of places that the segment has if it ends now. */
  private get finalLength(): number {
    return this.row.length + (this.segment.last ? 1 : 0);
  }

  /** No predecessor's value may fly past the segment's end. */
  private canEnd(arrival?: Arrival): boolean {
    const wires = wiresOf(this.segment.last).filter((wire) => wire !== arrival?.wire);
    const inside = [...this.landing.taken].every((slot) => placeOf(slot) < this.finalLength);
    return inside && wires.length <= this.row.freeSides(arrival).length;
  }

  /** Ends here if the last value to arrive is for the branch alone. */
  private endsOnArrival(demands: readonly Demand[]): boolean {
    const arrival = this.arrival() as Arrival;
    if (this.readerCount(arrival.wire) > 1 || this.passedOn.has(arrival.wire)) return false;
    if (!this.canEnd(arrival) || this.unmet(demands, arrival).length > 0) return false;
    this.end(demands, arrival);
    return true;
  }

  /** The wires that need one more move before the segment can end, oldest first. */
  private unmet(demands: readonly Demand[], arrival?: Arrival): { wire: Wire; cause: Cause }[] {
    const { row, segment } = this;
    const wanted = new Map<Wire, number[]>();
    const want = (wire: Wire, place: number): void => void wanted.set(wire, [...(wanted.get(wire) ?? []), place]);
    for (const wire of wiresOf(segment.last)) if (wire !== arrival?.wire) want(wire, row.length);
    for (const { wire, slot } of demands) want(wire, this.finalLength + placeOf(slot));
    const branches = !segment.conventionOut && segment.block.terminator.targets.length > 1;
    return [...wanted]
      .filter(([wire, places]) => !row.reaches(wire, places))
      .sort(([a], [b]) => (row.senders(a).at(-1) ?? 0) - (row.senders(b).at(-1) ?? 0))
      .map(([wire, places]) => {
        const { length } = row.senders(wire);
        if (length >= places.length) return { wire, cause: 'distance_relay' };
        return { wire, cause: branches && length >= this.readerCount(wire) ? 'slot_match' : 'fanout' };
      });
  }

  private end(demands: readonly Demand[], arrival?: Arrival): Place[] {
    const { row, segment } = this;
    if (segment.last) row.add(segment.last, arrival);
    for (const { wire, slot } of demands) row.send(wire, slotAt(row.length + placeOf(slot), sideOf(slot)));
    return row.places;
  }
}
