/**
 * Dualflow (Goshima et al., "Proposal of the Dualflow Architecture"). An instruction names no source. It finds its
 * operands in the left and right slots of its own place, and names the slots of later places that get its result:
 *
 *     sub 1L, 2R          left minus right, to the left slot of the next place and the right slot of the one after
 *     sub R, L, 1L        operands are spelled out when they are not L and then R
 *     ld sp, 16, 3L       `sp` and `zero` need no slot
 */
import { suggestion } from '../../support/suggestions.js';
import {
  type DistanceIsa,
  type Instruction,
  MOST_SENDS,
  type Operand,
  type Operation,
  type Send,
  type Statement,
} from '../distance/isa.js';
import { BRANCHES, type ImmediateRange, OPCODES, SHORT_IMMEDIATE } from '../distance/opcodes.js';
import { infoOfOperation } from '../distance/operations.js';

export const CAUSES = {
  block_relay: 'Moves that carry a value through a basic block, or into one that follows no branch.',
  slot_match: 'Moves and nops that let both sides of a branch receive in the same slots.',
  fanout: 'Moves that reach more consumers than one instruction can name.',
  distance_relay: 'Moves that reach a consumer past the longest distance.',
  stack_transfer: 'Loads and stores that take a value through memory, as across a call.',
  remade: 'Constants and addresses that are made again, and not kept.',
} as const;
export type Cause = keyof typeof CAUSES;

/** Of whatever adds to `sp`, so that one instruction reaches any word of a frame. */
export const STACK_IMMEDIATE: ImmediateRange = { min: -(2 ** 19), max: 2 ** 19 - 1 };

const LEFT: Operand = { slot: 0 };
const RIGHT: Operand = { slot: 1 };
const ZERO: Operand = { constant: 0 };
const OPERANDS = new Map<string, Operand>([
  ['L', LEFT],
  ['R', RIGHT],
  ['zero', ZERO],
  ['sp', 'sp'],
]);

interface Form {
  readonly operation: Operation;
  /** How many operands may be spelled out. */
  readonly written: number;
  readonly argument?: ImmediateRange | 'label';
  /** What a shorthand stands for. */
  readonly expand?: (operands: Operand[], argument: number) => Partial<Instruction>;
}

function plain(operation: Operation, argument?: 'label'): Form {
  const info = infoOfOperation(operation);
  return { operation, written: info.operands, argument: argument ?? info.immediate };
}

const onStack = (movesStack: boolean): Form => ({
  operation: 'addi',
  written: 0,
  argument: STACK_IMMEDIATE,
  expand: () => ({ operands: ['sp'], movesStack }),
});

const FORMS = new Map<string, Form>([
  ...Object.keys(OPCODES).map((name) => [name, plain(name as Operation)] as const),
  ...Object.keys(BRANCHES).map((name) => [name, plain(name as Operation, 'label')] as const),
  ...(['nop', 'trap', 'write', 'exit'] as const).map((name) => [name, plain(name)] as const),
  ['imm', plain('li')],
  ['mov', { operation: 'addi', written: 1 }],
  ['frame', onStack(false)],
  ['spadd', onStack(true)],
  ['b', plain('jump', 'label')],
  ['jr', plain('jump-indirect')],
  ['call', plain('call', 'label')],
  ['callr', plain('call-indirect')],
  ['ret', plain('return')],
  // The two shorthands of the paper's Figure 4.
  ['bneg', { operation: 'blt', written: 1, argument: 'label', expand: ([value]) => ({ operands: [value, ZERO] }) }],
  [
    'subr',
    {
      operation: 'sub',
      written: 1,
      argument: SHORT_IMMEDIATE,
      expand: ([value], constant) => ({ operands: [{ constant }, value], immediate: 0 }),
    },
  ],
]);

/** Commas and spaces both separate, except inside `%lo(name + 8)`. */
const WORD = /%\w+\([^)]*\)|[^\s,]+/g;
const DESTINATION = /^(\d{1,9})([LR])$/;

function takeSends(words: string[], most: number, { mnemonic, fail }: Statement): Send[] {
  const sends: Send[] = [];
  for (const word of words) {
    const [, digits, side] = DESTINATION.exec(word) ?? fail(`expected a destination such as 2L or 1R, not "${word}"`);
    const send: Send = { distance: Number(digits), slot: side === 'L' ? 0 : 1 };
    if (sends.some(({ distance, slot }) => distance === send.distance && slot === send.slot))
      fail(`${mnemonic} names ${word} twice`);
    if (sends.push(send) > most) fail(`${mnemonic} has more than the ${most} destinations that .destinations allows`);
  }
  return sends;
}

/** Takes them from the front of `words`. A label may be called `L`, so the last word of a branch is never one. */
function takeOperands(words: string[], form: Form, { mnemonic, fail }: Statement): Operand[] {
  const operands: Operand[] = [];
  while (words.length > (form.argument === 'label' ? 1 : 0) && operands.length < form.written) {
    const operand = OPERANDS.get(words[0]);
    if (!operand) break;
    operands.push(operand);
    words.shift();
  }
  if (operands.length === 0) return [LEFT, RIGHT].slice(0, form.written);
  return operands.length === form.written ? operands : fail(`${mnemonic} needs both operands spelled out, or neither`);
}

export const DUALFLOW: DistanceIsa = {
  name: 'dualflow',
  version: 1,
  settings: {
    distance_bits: { min: 4, max: 7, default: 5 },
    destinations: { min: 2, max: MOST_SENDS, default: 2 },
  },
  causes: CAUSES,
  decode(statement, settings) {
    const { mnemonic, rest, fail } = statement;
    const form =
      FORMS.get(mnemonic) ?? fail(`unknown instruction "${mnemonic}"${suggestion(mnemonic, [...FORMS.keys()])}`);
    const words = [...(rest.match(WORD) ?? [])];
    const operands = takeOperands(words, form, statement);
    let immediate = 0;
    if (form.argument) {
      const word = words.shift() ?? fail(`${mnemonic} needs ${form.argument === 'label' ? 'a label' : 'a number'}`);
      if (form.argument === 'label') immediate = statement.target(word);
      else {
        const isOnStack = operands[0] === 'sp' && infoOfOperation(form.operation).bytes !== undefined;
        immediate = statement.immediate(word, isOnStack ? STACK_IMMEDIATE : form.argument);
      }
    }
    const sends = takeSends(words, settings.destinations, statement);
    const instruction = { operation: form.operation, operands, immediate, sends, movesStack: false };
    return Object.assign(instruction, form.expand?.(operands, immediate));
  },
};
