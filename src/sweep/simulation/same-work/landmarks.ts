/**
 * Two compilers give a program different instructions, but the same data. So a point in its work can be named without
 * regard to either: "the third time that this value is stored at this place of this variable".
 */
import { readVariables } from '../../../isa/elf/symbols.js';
import type { InstructionSource, ProgramSpec } from '../../../isa/instruction-source.js';
import { openExecutable } from '../../../isa/linux/executable.js';
import { startProgram } from '../../../isa/program.js';
import { type Store, StoreTracer } from './stores.js';

/** How far from a boundary its landmarks are looked for first, in instructions. */
export const SEARCH_RADIUS = 100_000;
const LANDMARKS_A_SIDE = 48;
/** One compiler may have removed a store, so no single instruction supplies many landmarks. */
const LANDMARKS_A_STORE = 4;

/** An address, in terms that do not depend on the layout. */
export interface Place {
  readonly symbol: string;
  readonly offset: number;
}

export interface Landmark {
  readonly place: Place;
  readonly bytes: string;
  /** What the bytes point to, if they could be a pointer. */
  readonly pointee?: Place;
  /** Which of the stores of these bytes to this place it is, from 1. */
  readonly ordinal: number;
  /** In the RISC-V program. */
  readonly position: number;
}

export interface Survey {
  /** For each boundary, in program order. */
  readonly landmarks: readonly (readonly Landmark[])[];
  /** The RISC-V program's instructions, if it ends within the survey. */
  readonly length?: number;
}

export function withProgram<Result>(program: ProgramSpec, work: (source: InstructionSource) => Result): Result {
  const source = startProgram(program);
  try {
    return work(source);
  } finally {
    source.dispose();
  }
}

export const eventOf = (address: number, bytes: string): string => `${address} ${bytes}`;

/** `boundaries` ascend. The last can be `Infinity`, for the program's end. */
export function survey(program: ProgramSpec, boundaries: readonly number[]): Survey {
  const variables = readVariables(openExecutable(program).elf);
  const placeOf = (at: number): Place | undefined => {
    const variable = variables.find(({ address, size }) => at >= address && at < address + size);
    return variable && { symbol: variable.name, offset: at - variable.address };
  };
  const isPortable = ({ address }: Store): boolean => placeOf(address) !== undefined;

  const { sides, length } = storesAround(program, boundaries, isPortable);
  const chosen = sides.map((near, index) => {
    const boundary = boundaries[index];
    const isBarren = near.some((side) => side.length === 0) && boundary < (length ?? Infinity);
    const [earlier, later] = isBarren ? nearestStores(program, boundary, isPortable) : near;
    return [...earlier.reverse(), ...later];
  });

  const ordinals = ordinalsOf(program, chosen.flat());
  const landmarks = chosen.map((stores) =>
    stores.flatMap(({ address, bytes, position }) => {
      const [place, ordinal] = [placeOf(address), ordinals.get(position)];
      const word = Buffer.from(bytes, 'hex');
      const pointee = word.length === 8 ? placeOf(Number(word.readBigUInt64LE())) : undefined;
      return place && ordinal ? { place, bytes, pointee, ordinal, position } : [];
    }),
  );
  return { landmarks, length };
}

/** Stores before a boundary and after it, the nearest first. */
type Sides = [earlier: Store[], later: Store[]];
type Test = (store: Store) => boolean;

function sidesOf(boundary: number, stores: readonly Store[], isPortable: Test): Sides {
  const earlier = stores.filter(({ position }) => position <= boundary).reverse();
  const later = stores.filter(({ position }) => position > boundary);
  return [varied(earlier, isPortable), varied(later, isPortable)];
}

/** Within `SEARCH_RADIUS`, in one pass that runs at full speed elsewhere. */
function storesAround(
  program: ProgramSpec,
  boundaries: readonly number[],
  isPortable: Test,
): { sides: Sides[]; length?: number } {
  return withProgram(program, (source) => {
    const tracer = new StoreTracer(source);
    let near: Store[] = [];
    const sides = boundaries.map((boundary) => {
      near = near.filter(({ position }) => position > boundary - SEARCH_RADIUS);
      source.run(Math.max(0, boundary - SEARCH_RADIUS - source.instructionCount));
      tracer.runTo(boundary + SEARCH_RADIUS, (store) => near.push(store));
      return sidesOf(boundary, near, isPortable);
    });
    return { sides, length: source.exitCode === null ? undefined : source.instructionCount };
  });
}

/** However far away they are: a program can work on its stack alone for a long time. */
function nearestStores(program: ProgramSpec, boundary: number, isPortable: Test): Sides {
  return withProgram(program, (source) => {
    const tracer = new StoreTracer(source);
    let near: Store[] = [];
    while (source.exitCode === null && (near.at(-1)?.position ?? 0) <= boundary) {
      near = near.slice(-LANDMARKS_A_SIDE);
      tracer.runTo(source.instructionCount + SEARCH_RADIUS, (store) => isPortable(store) && near.push(store));
    }
    return sidesOf(boundary, near, isPortable);
  });
}

/** The first few of `stores`, spread over the instructions that make them. */
function varied(stores: readonly Store[], isPortable: Test): Store[] {
  const uses = new Map<number, number>();
  const chosen: Store[] = [];
  for (const store of stores) {
    const used = uses.get(store.pc) ?? 0;
    if (used === LANDMARKS_A_STORE || !isPortable(store)) continue;
    uses.set(store.pc, used + 1);
    if (chosen.push(store) === LANDMARKS_A_SIDE) break;
  }
  return chosen;
}

/** By position. */
function ordinalsOf(program: ProgramSpec, stores: readonly Store[]): Map<number, number> {
  const seen = new Map(stores.map(({ address, bytes }) => [eventOf(address, bytes), 0]));
  const wanted = new Map(stores.map(({ position, address, bytes }) => [position, eventOf(address, bytes)]));
  const ordinals = new Map<number, number>();
  const end = stores.reduce((last, { position }) => Math.max(last, position), 0);
  withProgram(program, (source) => {
    const tracer = new StoreTracer(
      source,
      stores.map(({ address }) => address),
    );
    tracer.runTo(end, ({ position, address, bytes }) => {
      const event = eventOf(address, bytes);
      const count = seen.get(event);
      if (count === undefined) return;
      seen.set(event, count + 1);
      if (wanted.get(position) === event) ordinals.set(position, count + 1);
    });
  });
  return ordinals;
}
