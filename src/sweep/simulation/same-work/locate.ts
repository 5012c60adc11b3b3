/** Finds the RISC-V program's landmarks in another build of it, and from them the boundaries. */
import { type Image, instructionAt } from '../../../isa/distance/image.js';
import type { InstructionSource } from '../../../isa/instruction-source.js';
import { eventOf, type Landmark, type Place, SEARCH_RADIUS } from './landmarks.js';
import { StoreTracer } from './stores.js';

/** Bounds on how many times longer one build is than the other over a stretch, and on how far a store is moved. */
const MOST_GROWTH = 16;
const MOST_REORDERING = 64;

/** Of a boundary's landmarks that are found, this share must agree with each other, and at least two. */
const QUORUM = 0.5;

/** One moment, as an instruction count in each build. */
export interface Sighting {
  readonly riscv: number;
  readonly here: number;
}

/** For each boundary, the landmarks that `source` passes. */
export function sight(source: InstructionSource, landmarks: readonly (readonly Landmark[])[]): Sighting[][] {
  const events = new Map<string, { seen: number; awaited: Map<number, Landmark[]> }>();
  const addresses: number[] = [];
  const image = source.image as Image;
  for (const landmark of landmarks.flat()) {
    const address = addressOf(landmark.place, image);
    if (address === undefined) continue;
    const key = eventOf(address, landmark.bytes);
    const event = events.get(key) ?? { seen: 0, awaited: new Map<number, Landmark[]>() };
    event.awaited.set(landmark.ordinal, [...(event.awaited.get(landmark.ordinal) ?? []), landmark]);
    events.set(key, event);
    // Nothing tells a pointer from a number, so either will do.
    const pointer = landmark.pointee && addressOf(landmark.pointee, image);
    if (pointer) events.set(eventOf(address, Buffer.from(Uint32Array.of(pointer, 0).buffer).toString('hex')), event);
    addresses.push(address);
  }

  const found = new Map<Landmark, number>();
  const tracer = new StoreTracer(source, addresses);
  const runOn = (instructions: number): void =>
    tracer.runTo(source.instructionCount + instructions, ({ position, address, bytes }) => {
      const event = events.get(eventOf(address, bytes));
      if (event) for (const landmark of event.awaited.get(++event.seen) ?? []) found.set(landmark, position);
    });
  // Some landmarks never come, so the search ends a safe way past most of the last ones.
  const last = landmarks.findLast((some) => some.length > 0) ?? [];
  const foundOfLast = (): number => last.filter((landmark) => found.has(landmark)).length;
  while (source.exitCode === null && 2 * foundOfLast() < last.length) runOn(SEARCH_RADIUS);
  if (foundOfLast() < last.length) runOn(MOST_GROWTH * SEARCH_RADIUS);

  return landmarks.map((some) =>
    some.flatMap((landmark) => {
      const here = found.get(landmark);
      return here === undefined ? [] : { riscv: landmark.position, here };
    }),
  );
}

/** A function's static variable is `name.1` to GCC, and `function_name` in the compiled program. */
function addressOf({ symbol, offset }: Place, image: Image): number | undefined {
  const [, local] = /^(.+)\.\d+$/.exec(symbol) ?? [];
  const matches = [...image.symbols].filter(
    ([name, address]) => (local ? name.endsWith(`_${local}`) : name === symbol) && !instructionAt(image, address),
  );
  return matches.length === 1 ? matches[0][1] + offset : undefined;
}

export interface Location {
  readonly position: number;
  /** The RISC-V instructions between the landmarks on either side, which is the most that it can be off by. */
  readonly gap: number;
}

/** Where `boundary` is in the other build, between the nearest sightings that agree. Undefined if too few do. */
export function locate(boundary: number, sightings: readonly Sighting[]): Location | undefined {
  const agreed = agreeing(sightings);
  if (agreed.length < Math.max(2, QUORUM * sightings.length)) return undefined;
  const before = agreed.findLast(({ riscv }) => riscv <= boundary);
  const after = agreed.find(({ riscv }) => riscv > boundary);
  const nearest = before ?? agreed[0];
  const growth =
    before && after ? (after.here - before.here) / (after.riscv - before.riscv) : nearest.here / nearest.riscv;
  return {
    position: Math.max(0, Math.round(nearest.here + growth * (boundary - nearest.riscv))),
    gap: (after?.riscv ?? boundary) - (before?.riscv ?? 0),
  };
}

/** A store that one compiler has removed or added shifts an ordinal, and its sighting then fits no chain of the rest. */
export function agreeing(sightings: readonly Sighting[]): Sighting[] {
  const chains: Sighting[][] = [];
  const longest = (some: readonly Sighting[][]): Sighting[] =>
    some.reduce((best, chain) => (chain.length > best.length ? chain : best), []);
  for (const next of sightings) {
    chains.push([...longest(chains.filter((chain) => canFollow(chain[chain.length - 1], next))), next]);
  }
  return longest(chains);
}

function canFollow(earlier: Sighting, later: Sighting): boolean {
  const [riscv, here] = [later.riscv - earlier.riscv, later.here - earlier.here];
  return here >= riscv / MOST_GROWTH - MOST_REORDERING && here <= MOST_GROWTH * (riscv + MOST_REORDERING);
}
