/**
 * Two compilers give a program different instructions, but the same data. So a point in its work can be named without
 * regard to either: "the third time that this value is stored at this place of this variable".
 */
import { type ElfSymbol, readVariables } from '../../../isa/elf/symbols.js';
import type { InstructionSource, ProgramSpec } from '../../../isa/instruction-source.js';
import { openExecutable } from '../../../isa/linux/executable.js';
import { startProgram } from '../../../isa/program.js';
import { type Store, StoreTracer } from './stores.js';

/** How far from a boundary its landmarks may be, in instructions. */
export const SEARCH_RADIUS = 100_000;
const LANDMARKS_A_SIDE = 48;
/** One compiler may have removed a store, so no single instruction supplies many landmarks. */
const LANDMARKS_A_STORE = 4;

export interface Landmark {
  readonly symbol: string;
  readonly offset: number;
  readonly bytes: string;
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
  const variableAt = (address: number): ElfSymbol | undefined =>
    variables.find((variable) => address >= variable.address && address < variable.address + variable.size);
  // A pointer's value depends on the layout.
  const isPortable = ({ address, bytes }: Store): boolean =>
    variableAt(address) !== undefined &&
    (bytes.length < 16 || !variableAt(Number(Buffer.from(bytes, 'hex').readBigUInt64LE())));

  const { chosen, length } = withProgram(program, (source) => {
    const tracer = new StoreTracer(source);
    let near: Store[] = [];
    const chosen = boundaries.map((boundary) => {
      near = near.filter(({ position }) => position > boundary - SEARCH_RADIUS);
      source.run(Math.max(0, boundary - SEARCH_RADIUS - source.instructionCount));
      tracer.runTo(boundary + SEARCH_RADIUS, (store) => near.push(store));
      const earlier = near.filter(({ position }) => position <= boundary).reverse();
      const later = near.filter(({ position }) => position > boundary);
      return [...varied(earlier, isPortable).reverse(), ...varied(later, isPortable)];
    });
    return { chosen, length: source.exitCode === null ? undefined : source.instructionCount };
  });

  const ordinals = ordinalsOf(program, chosen.flat());
  const landmarks = chosen.map((stores) =>
    stores.flatMap(({ address, bytes, position }) => {
      const [variable, ordinal] = [variableAt(address), ordinals.get(position)];
      return variable && ordinal
        ? { symbol: variable.name, offset: address - variable.address, bytes, ordinal, position }
        : [];
    }),
  );
  return { landmarks, length };
}

/** The first few of `stores`, spread over the instructions that make them. */
function varied(stores: readonly Store[], isPortable: (store: Store) => boolean): Store[] {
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
