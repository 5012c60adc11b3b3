/**
 * STRAIGHT (Koizumi et al., section 2). An operand names the instruction that made it by its distance, so no register
 * is ever overwritten. Each instruction takes the place that the register pointer gives it, with a result or without.
 */
import { suggestion } from '../../support/suggestions.js';
import {
  type DistanceIsa,
  type Instruction,
  LONGEST_DISTANCE,
  MOST_DISTANCE_BITS,
  type Operand,
  type Operation,
  type Statement,
} from '../distance/isa.js';
import { BRANCHES, type BranchOpcode, type ImmediateRange, OPCODES, type Opcode } from '../distance/opcodes.js';
import { infoOfOperation } from '../distance/operations.js';
import { quoted } from '../distance/syntax.js';

export const CAUSES = {
  move_c: 'RMOVs of type C, which copy a value that several phis take.',
  move_l: 'RMOVs of type L, which carry a value round a loop of several joins.',
  move_s: 'RMOVs of type S, which carry a value from a phi back to itself.',
  move_d: 'RMOVs of type D, for values that two paths make in opposite orders.',
  move_b: 'RMOVs of type B, for values from before a branch that no lengths of its arms suit.',
  move_f: 'RMOVs of type F: those of fixed regions.',
  relay: 'Moves that keep a value within the longest distance.',
  argument: 'Moves that put an argument or a result where the calling convention has it.',
  nop: 'NOPs that make a path one place longer.',
  rpinc: 'RPINCs that make a path several places longer.',
  spill: 'Stores and loads of values that wait on the stack, their addresses, and constants that are made again.',
  stack: 'SPADDis that open and close a frame.',
  jump: 'Jumps that end the code of an edge.',
} as const;
export type Cause = keyof typeof CAUSES;

const RENAMED = {
  j: 'jump',
  jr: 'jump-indirect',
  jal: 'call',
  jalr: 'call-indirect',
  ret: 'return',
  write: 'write',
  exit: 'exit',
  trap: 'trap',
  nop: 'nop',
} as const satisfies Record<string, Operation>;

/** In lower case. There is no `li`: it is `addi` of `$zero`. */
export type Mnemonic = Exclude<Opcode, 'li'> | BranchOpcode | keyof typeof RENAMED | 'rmov' | 'rpinc' | 'spaddi';

const OPERATIONS: ReadonlyMap<string, Operation> = new Map([
  ...[...Object.keys(OPCODES), ...Object.keys(BRANCHES)]
    .filter((name) => name !== 'li')
    .map((name) => [name, name as Operation] as const),
  ...Object.entries(RENAMED),
  ['rmov', 'addi'],
  ['rpinc', 'nop'],
  ['spaddi', 'addi'],
]);

export const STACK_STEP: ImmediateRange = { min: -(2 ** 23), max: 2 ** 23 - 1 };
const PLACES: ImmediateRange = { min: 1, max: LONGEST_DISTANCE };

/** As the paper writes it: in capitals, but for the `i` of an immediate. */
export function spell(mnemonic: string): string {
  const capitals = mnemonic.toUpperCase();
  return mnemonic === 'lui' ? capitals : capitals.replace(/I(?=[WU]?$)/, 'i');
}

function operandOf(text: string, { fail }: Statement): Operand {
  if (text === '$zero') return { constant: 0 };
  const [, distance] = /^\[\s*(\d{1,9})\s*\]$/.exec(text) ?? fail(`expected [distance] or $zero, not ${quoted(text)}`);
  return { distance: Number(distance) };
}

function decode(statement: Statement): Instruction {
  const { operands: words, immediate, target, fail } = statement;
  const mnemonic = statement.mnemonic.toLowerCase();
  const operation =
    OPERATIONS.get(mnemonic) ??
    fail(
      `unknown instruction ${quoted(statement.mnemonic)}${suggestion(spell(mnemonic), [...OPERATIONS.keys()].map(spell))}`,
    );
  const read = (count: number, last?: 'number' | 'label'): Operand[] => {
    const form = [...new Array<string>(count).fill('[distance]'), ...(last ? [last] : [])];
    if (words.length !== form.length) fail(`expected "${`${spell(mnemonic)} ${form.join(', ')}`.trimEnd()}"`);
    return words.slice(0, count).map((word) => operandOf(word, statement));
  };
  if (mnemonic === 'rmov') return { operation, operands: read(1), immediate: 0 };
  if (mnemonic === 'rpinc') return { operation, operands: read(0, 'number'), places: immediate(words[0], PLACES) };
  if (mnemonic === 'spaddi') {
    read(0, 'number');
    return { operation, operands: ['sp'], immediate: immediate(words[0], STACK_STEP), movesStack: true };
  }
  const { operands: count, immediate: range } = infoOfOperation(operation);
  if (range) return { operation, operands: read(count, 'number'), immediate: immediate(words[count], range) };
  if (mnemonic !== 'j' && mnemonic !== 'jal' && !Object.hasOwn(BRANCHES, mnemonic))
    return { operation, operands: read(count) };
  return { operation, operands: read(count, 'label'), immediate: target(words[count]) };
}

export const STRAIGHT: DistanceIsa = {
  name: 'straight',
  version: 1,
  settings: { distance_bits: { min: 2, max: MOST_DISTANCE_BITS, default: 7 } },
  causes: CAUSES,
  decode,
};
