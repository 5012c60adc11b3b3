/** A function's finished code, which the verifier reads and which prints a line an entry. */
import { type Cause, type Mnemonic, spell } from '../../isa/straight/isa.js';
import { formatAddress } from '../ssa/print.js';
import type { Block, Immediate, Instruction } from '../ssa/types.js';

export interface Emitted {
  readonly mnemonic: Mnemonic;
  /** 0 is `$zero`. */
  readonly distances: readonly number[];
  readonly immediate?: Immediate;
  readonly target?: string;
  /** What it claims to carry out. */
  readonly source?: Instruction;
  readonly cause?: Cause;
}

/** An instruction, or the label of the SSA block that starts there. */
export type Line = Emitted | Block;

export interface Listing {
  readonly lines: readonly Line[];
  readonly frameBytes: number;
}

export const isLabel = (line: Line): line is Block => 'label' in line;

const CAUSE_COLUMN = 32;

export function formatLine(line: Line): string {
  if (isLabel(line)) return `${line.label}:`;
  const { mnemonic, distances, immediate, target, cause } = line;
  const number =
    typeof immediate === 'object' ? `%${mnemonic === 'lui' ? 'hi' : 'lo'}(${formatAddress(immediate)})` : immediate;
  const words = distances.map((distance) => (distance === 0 ? '$zero' : `[${distance}]`));
  if (number !== undefined || target) words.push(`${number ?? target}`);
  const text = `  ${spell(mnemonic)} ${words.join(', ')}`.trimEnd();
  return cause ? `${text.padEnd(CAUSE_COLUMN)} @${cause}` : text;
}
