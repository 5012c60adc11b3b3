/** One line of code, on its way through an ISA's decoder. */
import { suggestion } from '../../support/suggestions.js';
import { type AssembledInstruction, addressOfIndex, CODE_START } from './image.js';
import {
  type DistanceIsa,
  type Instruction,
  type IsaSettings,
  LONGEST_DISTANCE,
  MOST_SENDS,
  type Statement,
} from './isa.js';
import type { ImmediateRange } from './opcodes.js';
import { infoOfOperation } from './operations.js';
import { type Fail, type Line, numberInRange, quoted, splitAtCommas, symbolValue } from './syntax.js';

export interface Surroundings {
  readonly isa: DistanceIsa;
  readonly settings: IsaSettings;
  readonly symbols: ReadonlyMap<string, number>;
  readonly codeEnd: number;
}

export function assembleLine(line: Line, index: number, surroundings: Surroundings): AssembledInstruction {
  const { isa, settings, symbols, codeEnd } = surroundings;
  const { word: mnemonic, fail } = line;
  const mark = line.rest.lastIndexOf('@');
  const cause = mark < 0 ? undefined : line.rest.slice(mark + 1);
  const rest = mark < 0 ? line.rest : line.rest.slice(0, mark).trimEnd();
  if (cause !== undefined && !Object.hasOwn(isa.causes, cause))
    fail(`unknown cause ${quoted(cause)}${suggestion(cause, Object.keys(isa.causes))}`);
  const statement: Statement = {
    mnemonic,
    rest,
    operands: splitAtCommas(rest),
    address: addressOfIndex(index),
    immediate: (text, range) => immediateOf(text, range, symbols, fail),
    target(label) {
      const address = symbols.get(label) ?? fail(`the label ${quoted(label)} is not defined`);
      return address >= CODE_START && address < codeEnd ? address : fail(`no instruction follows ${quoted(label)}`);
    },
    fail,
  };
  const instruction = isa.decode(statement, settings);
  const problem = problemWith(instruction, 2 ** settings.distance_bits - 1);
  if (problem) fail(`${mnemonic} ${problem}`);
  const text = `${mnemonic} ${line.rest}`.replace(/\s+/g, ' ').trimEnd();
  // A spread would give each instruction a hidden class of its own, which slows all that reads them.
  return Object.assign({ text, line: line.number, cause }, instruction);
}

function immediateOf(text: string, range: ImmediateRange, symbols: Surroundings['symbols'], fail: Fail): number {
  const match = /^%(hi|lo)\((.*)\)$/.exec(text);
  if (!match) return numberInRange(text, range.min, range.max, fail);
  if (match[1] !== range.symbolPart) fail(`%${match[1]} cannot stand here`);
  const address = symbolValue(match[2].trim(), symbols, fail);
  const lower = BigInt.asIntN(12, address);
  const value = Number(match[1] === 'lo' ? lower : (address - lower) >> 12n);
  return value >= range.min && value <= range.max ? value : fail(`${quoted(text)} is out of range`);
}

/** What no distance ISA can encode. Completes "<mnemonic> ...". */
function problemWith(instruction: Instruction, longest: number): string | undefined {
  const { operation, operands = [], sends = [], places = 1 } = instruction;
  const info = infoOfOperation(operation);
  if (operands.length !== info.operands) return `takes ${info.operands} operands, not ${operands.length}`;
  if (sends.length > 0 && !info.hasResult) return 'has no result to send';
  if (sends.length > MOST_SENDS) return `has more than ${MOST_SENDS} destinations`;
  if (places !== 1 && operation !== 'nop') return 'takes one place';
  if (!(places >= 1 && places <= LONGEST_DISTANCE)) return `takes from 1 to ${LONGEST_DISTANCE} places, not ${places}`;
  for (const link of [...operands, ...sends]) {
    if (link !== 'sp' && 'distance' in link && !(link.distance >= 1 && link.distance <= longest))
      return `has a distance of ${link.distance}, and distances are from 1 to ${longest}`;
  }
  return undefined;
}
