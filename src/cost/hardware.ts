/** How the core and each mechanism tell the cost model what they are made of. */
import type { Parameters } from '../core/declarations.js';
import type { Circuit, Circuits } from './circuits.js';

export type { Circuit };

/** The lines of the energy report, and their labels. Each has the column `energy_<component>_pj`. */
export const COMPONENTS = {
  fetch: 'Fetch and decode',
  branch: 'Branch prediction',
  rename: 'Rename',
  wakeup: 'Wakeup',
  select: 'Select',
  payload: 'Queue payload',
  rob: 'Reorder buffer',
  registers: 'Register files',
  alu: 'Integer ALUs',
  multiplier: 'Multipliers',
  fpu: 'FP units',
  bypass: 'Bypass',
  lsq: 'Load and store queues',
  l1d: 'L1 data cache and TLB',
  l2: 'L2 and L3 caches',
  clock: 'Clock network',
  other: 'Latches and other logic',
} as const;

export type Component = keyof typeof COMPONENTS;

/** Counter names, each with the accesses that one count stands for: `{ dispatched: 2 }`. */
export type Activity = Readonly<Partial<Record<string, number>>>;

export interface Structure {
  /** Unique in a machine. Loops refer to it. */
  readonly name: string;
  /** Takes the place of an earlier declaration's structure of this name, in the loops too. */
  readonly replaces?: boolean;
  /** Its delay adds to that of each of these structures, in every loop that passes them. */
  readonly follows?: readonly string[];
  readonly component: Component;
  readonly circuit: Circuit;
  /** Multiplies leakage and area. An access that reaches every copy says so in its activity. Default: 1. */
  readonly copies?: number;
  readonly reads?: Activity;
  readonly writes?: Activity;
  readonly searches?: Activity;
  readonly operations?: Activity;
}

/** A path that feeds itself, so that adding a pipeline register to it costs cycles. */
export interface Loop {
  /** What `clock_limit` says when this loop sets the clock. */
  readonly name: string;
  /** For each pipeline stage of the loop, the structures that a signal passes. */
  readonly stages: readonly (readonly string[])[];
  /** The cycles over which each stage is evenly spread. Default: 1. */
  readonly cyclesPerStage?: number;
}

export interface Hardware {
  readonly structures: readonly Structure[];
  readonly loops?: readonly Loop[];
}

export type HardwareDeclaration = (parameters: Parameters, circuits: Circuits) => Hardware;

/** Each kind of activity, with the energy that it is charged at. */
export const ACCESS_KINDS = [
  ['reads', 'readPj'],
  ['writes', 'writePj'],
  ['searches', 'searchPj'],
  ['operations', 'operationPj'],
] as const;

export function combineHardware(parts: readonly Hardware[]): Required<Hardware> {
  const byName = new Map<string, Structure>();
  for (const structure of parts.flatMap((part) => part.structures)) {
    const { name, replaces = false } = structure;
    if (replaces && !byName.has(name)) throw new Error(`there is no structure "${name}" to replace`);
    if (!replaces && byName.has(name)) throw new Error(`the structure "${name}" is declared twice`);
    byName.set(name, structure);
  }
  return { structures: [...byName.values()], loops: parts.flatMap((part) => part.loops ?? []) };
}

/** The bits that tell `count` things apart. */
export function bitsFor(count: number): number {
  return Math.max(1, Math.ceil(Math.log2(count)));
}
