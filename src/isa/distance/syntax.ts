/** The words of an assembly file: lines, numbers, symbols and strings. */
import { InputError } from '../../support/errors.js';

export type Fail = (problem: string) => never;

export interface Line {
  readonly number: number;
  readonly labels: readonly string[];
  /** A mnemonic or a directive; empty if the line has only labels. */
  readonly word: string;
  readonly rest: string;
  readonly fail: Fail;
}

const NAME = '[A-Za-z_.$][\\w.$]*';
const NUMBER = '(?:0[xX][0-9a-fA-F]{1,16}|\\d{1,20})';
const LABEL = new RegExp(`(${NAME}):\\s*`, 'y');
const SIGNED_NUMBER = new RegExp(`^([+-]?)(${NUMBER})$`);
const SYMBOL = new RegExp(`^(${NAME})\\s*(?:([+-])\\s*(-?${NUMBER}))?$`);

/** Short enough for a message. */
export const quoted = (text: string): string => `"${text.length > 60 ? `${text.slice(0, 60)}...` : text}"`;

/** The lines that hold more than a comment. */
export function* linesOf(text: string, file: string): Generator<Line> {
  for (const [index, written] of text.split('\n').entries()) {
    const code = withoutComment(written).trim();
    if (code === '') continue;
    const labels = [];
    let start = 0;
    LABEL.lastIndex = 0;
    for (let label = LABEL.exec(code); label; label = LABEL.exec(code)) {
      labels.push(label[1]);
      start = LABEL.lastIndex;
    }
    const [word] = code.slice(start).split(/\s/, 1);
    const fail: Fail = (problem) => {
      throw new InputError(`${file}:${index + 1}: ${problem}`);
    };
    yield { number: index + 1, labels, word, rest: code.slice(start + word.length).trim(), fail };
  }
}

function withoutComment(line: string): string {
  let inString = false;
  for (let at = 0; at < line.length; at++) {
    if (line[at] === '#' && !inString) return line.slice(0, at);
    if (line[at] === '"') inString = !inString;
    else if (line[at] === '\\' && inString) at++;
  }
  return line;
}

export const splitAtCommas = (text: string): string[] =>
  text === '' ? [] : text.split(',').map((part) => part.trim());

export function parseNumber(text: string): bigint | undefined {
  const match = SIGNED_NUMBER.exec(text);
  if (!match) return undefined;
  return match[1] === '-' ? -BigInt(match[2]) : BigInt(match[2]);
}

export function numberInRange(text: string, min: number, max: number, fail: Fail): number {
  const value = parseNumber(text);
  if (value === undefined || value < min || value > max)
    fail(`expected a whole number from ${min} to ${max}, not ${quoted(text)}`);
  return Number(value);
}

/** The value of `name`, `name+8` or `name-8`. */
export function symbolValue(text: string, symbols: ReadonlyMap<string, number>, fail: Fail): bigint {
  const [, name, sign, offset = '0'] = SYMBOL.exec(text) ?? fail(`${quoted(text)} is neither a number nor a label`);
  const address = symbols.get(name) ?? fail(`the label ${quoted(name)} is not defined`);
  return BigInt(address) + (sign === '-' ? -1n : 1n) * (parseNumber(offset) as bigint);
}

const ESCAPES: Readonly<Record<string, number>> = { n: 10, r: 13, t: 9, '\\': 92, '"': 34 };

/** A string in double quotes, as UTF-8. */
export function parseString(text: string, fail: Fail): Uint8Array {
  if (text.length < 2 || !text.startsWith('"') || !text.endsWith('"')) fail('expected a string in double quotes');
  const parts = text.slice(1, -1).match(/\\x[0-9a-fA-F]{2}|\\.?|"|[^\\"]+/g) ?? [];
  return Buffer.concat(
    parts.map((part) => {
      if (part === '"' || part === '\\') fail('expected one string in double quotes');
      if (!part.startsWith('\\')) return Buffer.from(part);
      const byte = part.length === 4 ? Number.parseInt(part.slice(2), 16) : ESCAPES[part[1]];
      return Buffer.of(byte ?? fail(`${part} is not an escape: use \\n, \\r, \\t, \\\\, \\" or \\xHH`));
    }),
  );
}
