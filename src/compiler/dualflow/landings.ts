/**
 * Chooses the slot in which each block receives each value. A producer cannot know which way a branch will go, so what
 * it sends for one side lands on the other too. The block that runs most chooses first, and puts its slots under its
 * readers; the others receive in the same slots where they want the same values, and keep clear of the rest.
 */
import type { Slot } from '../../isa/distance/isa.js';
import type { Block, Value } from '../ssa/types.js';
import { type Limits, placeOf, sideOf, slotAt } from './convention.js';
import { type Demand, type Landing, Placement } from './placement.js';
import { inputOf, type Lane, type Residence } from './residence.js';
import type { Arrival } from './row.js';
import { type Segment, type Wire, wiresOf } from './segment.js';
import { jumpedTarget } from './select.js';

/** How the predecessor numbers a slot of its successor: a jump between them takes a place. */
const shiftOf = (from: Block, to: Block): number => (jumpedTarget(from) === to ? slotAt(1, 0) : 0);

export class Landings {
  /** For each block, what it sends to the slots after its end. */
  private readonly outgoing: Map<number, Value>[];
  private readonly arrivals = new Map<Segment, Map<number, Arrival>>();
  private readonly openings = new Map<Block, Segment>();
  /** For each block, how many places all of its successors are sure to have. */
  private readonly room: number[];

  constructor(
    blocks: readonly Block[],
    segments: readonly Segment[],
    private readonly residence: Residence,
    private readonly limits: Limits,
  ) {
    this.outgoing = blocks.map(() => new Map());
    for (const segment of segments) if (!segment.conventionIn) this.openings.set(segment.block, segment);
    const leastLength = (block: Block): number => {
      const { nodes, last, received, sent } = this.openings.get(block) as Segment;
      const passed = new Set(sent.values());
      return nodes.length + (last ? 1 : 0) + [...received.values()].filter((wire) => passed.has(wire)).length;
    };
    this.room = blocks.map(({ terminator }) =>
      terminator.targets.reduce((least, target) => Math.min(least, leastLength(target)), limits.lanes),
    );
  }

  /** False if some value finds no slot within reach. */
  choose(block: Block): boolean {
    const segment = this.openings.get(block) as Segment;
    const arrivals = new Map<number, Arrival>();
    this.arrivals.set(segment, arrivals);
    const landing = this.landingOf(segment);
    const placement = new Placement(segment, landing, this.limits);
    const lanes = new Map(
      this.residence.lanesOf(block).map((lane) => [segment.received.get(lane.value) as Wire, lane]),
    );
    const waiting = new Set([...lanes.keys()].filter((wire) => placement.readerCount(wire) > 0));
    const suits = (wire: Wire, slot: number): boolean => this.suits(block, lanes.get(wire) as Lane, slot);
    const land = (place: number, arrival: Arrival): void => {
      arrivals.set(place, arrival);
      waiting.delete(arrival.wire);
    };

    for (const slot of [...landing.taken].sort((a, b) => a - b)) {
      const wire = [...waiting].find((each) => suits(each, slot));
      if (wire !== undefined && !arrivals.has(placeOf(slot))) land(placeOf(slot), { wire, side: sideOf(slot) });
    }
    const room = block.predecessors.reduce((least, { index }) => Math.min(least, this.room[index]), Infinity);
    for (let place = 0; waiting.size > 0; place++) {
      if (place >= this.limits.reach - 2) return false;
      if (!arrivals.has(place)) {
        const offers = [...waiting].flatMap((wire) => {
          const side = ([0, 1] as Slot[]).find((each) => suits(wire, slotAt(place, each)));
          return side === undefined ? [] : [{ wire, side }];
        });
        const promised = [...arrivals].filter(([later]) => later > place).map(([, { wire }]) => wire);
        const stalled = !placement.next || wiresOf(placement.next).some((wire) => promised.includes(wire));
        const arrival = pick(segment, placement, offers, stalled || place + waiting.size + promised.length >= room);
        if (arrival) land(place, arrival);
      }
      placement.step();
    }

    for (const predecessor of block.predecessors) {
      for (const [place, { wire, side }] of arrivals) {
        const value = inputOf(lanes.get(wire) as Lane, block, predecessor);
        this.outgoing[predecessor.index].set(slotAt(place, side) + shiftOf(predecessor, block), value);
      }
    }
    return true;
  }

  landingOf(segment: Segment): Landing {
    const { block, conventionIn, received } = segment;
    if (conventionIn) {
      const arrivals = new Map<number, Arrival>();
      for (const [slot, value] of conventionIn) {
        if (value !== undefined) arrivals.set(placeOf(slot), { wire: received.get(value) as Wire, side: sideOf(slot) });
      }
      return { arrivals, taken: new Set(conventionIn.keys()), followsBranch: false };
    }
    const slots = block.predecessors.flatMap((from) =>
      [...this.outgoing[from.index].keys()].map((slot) => slot - shiftOf(from, block)),
    );
    return {
      arrivals: this.arrivals.get(segment) as Map<number, Arrival>,
      taken: new Set(slots.filter((slot) => slot >= 0)),
      followsBranch: block.predecessors.some(({ terminator }) => terminator.targets.length > 1),
    };
  }

  demandsOn({ block, conventionOut, sent }: Segment): Demand[] {
    return [...(conventionOut ?? this.outgoing[block.index])].map(([slot, value]) => ({
      slot,
      wire: sent.get(value) as Wire,
    }));
  }

  /** No predecessor may send anything else to the slot. */
  private suits(block: Block, lane: Lane, slot: number): boolean {
    return block.predecessors.every((from) => {
      const value = this.outgoing[from.index].get(slot + shiftOf(from, block));
      return value === undefined || value === inputOf(lane, block, from);
    });
  }
}

/** The value to receive in the next place. Until time presses, it is only one that the next instruction reads. */
function pick(
  segment: Segment,
  placement: Placement,
  offers: readonly Arrival[],
  pressed: boolean,
): Arrival | undefined {
  const needsMove = ({ wire }: Arrival): boolean => placement.readerCount(wire) > 1;
  const isDirect = (arrival: Arrival): boolean => placement.takesDirectly(arrival);
  const wanted = offers.filter(({ wire }) => wiresOf(placement.next).includes(wire));
  const choice = wanted.find(needsMove) ?? (wanted.length > 1 ? wanted[0] : wanted.find(isDirect));
  if (choice || !pressed) return choice;
  const passed = new Set(segment.sent.values());
  return (
    offers.find((arrival) => needsMove(arrival) || passed.has(arrival.wire)) ??
    offers.find(isDirect) ??
    offers.find(({ wire }) => !wiresOf(segment.last).includes(wire)) ??
    offers[0]
  );
}
