/** One function, from SSA to lines of assembly with the notes that the verifier checks. */
import type { Cause } from '../../isa/dualflow/dualflow.js';
import { estimateFrequencies } from '../ssa/loops.js';
import type { Block, Instruction, SsaFunction } from '../ssa/types.js';
import { type Limits, placeOf, RETURN_ADDRESS_SLOT, sideOf } from './convention.js';
import { Frame } from './frame.js';
import { Landings } from './landings.js';
import { Placement } from './placement.js';
import { type Crossing, Residence } from './residence.js';
import type { Place } from './row.js';
import type { Segment } from './segment.js';
import { jumpedTarget, Selection } from './select.js';

export interface Line {
  readonly text: string;
  readonly cause?: Cause;
  /** The SSA instruction that it stands for. */
  readonly source?: Instruction;
}

export interface BlockCode {
  readonly body: readonly Line[];
  /** The branches and jumps that end it. */
  readonly ending: readonly Line[];
}

export interface FunctionCode {
  readonly fn: SsaFunction;
  readonly blocks: readonly BlockCode[];
  /** Where its local objects start, from the stack pointer at its entry. */
  readonly localsOffset: number;
}

export function compileFunction(fn: SsaFunction, limits: Limits, crossing: Crossing): FunctionCode {
  const frequency = estimateFrequencies(fn);
  const residence = new Residence(fn, frequency, limits, crossing);
  const byHeat = fn.blocks.slice(1).sort((a, b) => frequency[b.index] - frequency[a.index]);
  for (;;) {
    const frame = new Frame(fn, limits);
    const segments = new Selection(fn, residence, frame, limits).segments();
    const landings = new Landings(fn.blocks, segments, residence, limits);
    const crowded = byHeat.filter((block) => !landings.choose(block)).map(rivalsOf);
    const rows = new Map<Segment, Place[]>();
    for (const segment of crowded.length === 0 ? segments : []) {
      const places = new Placement(segment, landings.landingOf(segment), limits).complete(landings.demandsOn(segment));
      if (places) rows.set(segment, places);
      else crowded.push(segment.block.terminator.targets);
    }
    if (crowded.length === 0) return { fn, blocks: blocksOf(fn, rows), localsOffset: frame.localsOffset };
    // With no lanes left nothing can be crowded, so this ends.
    if (!crowded.map((blocks) => residence.dropLane(blocks)).includes(true))
      throw new Error(`${fn.file}: the values of ${fn.name} find no slots`);
  }
}

/** The blocks that compete with this one for slots, and itself. */
const rivalsOf = (block: Block): Block[] => [
  ...new Set(block.predecessors.flatMap(({ terminator }) => terminator.targets)),
];

function blocksOf(fn: SsaFunction, rows: ReadonlyMap<Segment, Place[]>): BlockCode[] {
  const blocks = fn.blocks.map((): { body: Line[]; ending: Line[] } => ({ body: [], ending: [] }));
  for (const [{ block, last }, places] of rows) {
    const { body, ending } = blocks[block.index];
    for (const place of places) (place.node === last && !last.source ? ending : body).push(lineOf(place));
  }
  for (const block of fn.blocks) {
    const target = jumpedTarget(block);
    if (target) blocks[block.index].ending.push({ text: `b ${target.label}` });
  }
  return blocks;
}

const SIDES = ['L', 'R'] as const;

function lineOf({ node, operands, sends }: Place): Line {
  const { mnemonic, argument, cause, source } = node;
  const usual = operands.every((operand, index) => operand === index);
  const link = { distance: placeOf(RETURN_ADDRESS_SLOT) + 1, slot: sideOf(RETURN_ADDRESS_SLOT) };
  const words = [
    ...(usual ? [] : operands.map((operand) => (typeof operand === 'number' ? SIDES[operand] : operand))),
    ...(argument === undefined ? [] : [argument]),
    ...(source?.kind === 'call' ? [link] : sends).map(({ distance, slot }) => `${distance}${SIDES[slot]}`),
  ];
  return { text: `${mnemonic} ${words.join(', ')}`.trimEnd(), cause, source };
}
