import { suggestion } from '../../support/suggestions.js';
import { DATA_CEILING, type Segment } from './image.js';
import { type Line, numberInRange, parseNumber, parseString, quoted, splitAtCommas, symbolValue } from './syntax.js';

export const LARGEST_ALIGNMENT = 4096;

const WIDTHS: ReadonlyMap<string, number> = new Map([
  ['.byte', 1],
  ['.half', 2],
  ['.word', 4],
  ['.dword', 8],
]);
const DIRECTIVES = [...WIDTHS.keys(), '.ascii', '.zero', '.balign'];

type Symbols = ReadonlyMap<string, number>;

/** Collects data directives. Their contents are worked out once every label has an address. */
export class DataSection {
  size = 0;
  /** Offsets in the section. */
  readonly labels = new Map<string, number>();
  private readonly pieces: { offset: number; contents: (symbols: Symbols) => Uint8Array }[] = [];

  constructor(readonly name: '.rodata' | '.data' | '.bss') {}

  add(line: Line): void {
    const { word, rest, fail } = line;
    const width = WIDTHS.get(word);
    if (word === '.zero') {
      this.size += numberInRange(rest, 0, DATA_CEILING, fail);
    } else if (word === '.balign') {
      const alignment = numberInRange(rest, 1, LARGEST_ALIGNMENT, fail);
      if (alignment & (alignment - 1)) fail(`an alignment is a power of two, and ${alignment} is not`);
      this.size = Math.ceil(this.size / alignment) * alignment;
    } else if (word === '.ascii') {
      const bytes = parseString(rest, fail);
      this.append(line, bytes.length, () => bytes);
    } else if (width) {
      const items = splitAtCommas(rest);
      if (items.length === 0) fail(`${word} needs a value`);
      this.append(line, width * items.length, (symbols) => encode(items, width, symbols, line));
    } else if (word.startsWith('.')) {
      fail(`unknown directive ${quoted(word)}${suggestion(word, DIRECTIVES)}`);
    } else {
      fail(`the instruction ${quoted(word)} is in ${this.name}. Put .text before it`);
    }
  }

  segmentAt(start: number, symbols: Symbols): Segment {
    const pieces = this.pieces.map(({ offset, contents }) => ({ address: start + offset, bytes: contents(symbols) }));
    return { start, size: this.size, writable: this.name !== '.rodata', pieces };
  }

  private append({ word, fail }: Line, size: number, contents: (symbols: Symbols) => Uint8Array): void {
    if (this.name === '.bss') fail(`.bss holds only zeros. Put ${word} in .data`);
    this.pieces.push({ offset: this.size, contents });
    this.size += size;
  }
}

function encode(items: readonly string[], width: number, symbols: Symbols, { word, fail }: Line): Uint8Array {
  const bytes = new Uint8Array(width * items.length);
  const bits = 8 * width;
  for (const [index, item] of items.entries()) {
    const value = parseNumber(item) ?? symbolValue(item, symbols, fail);
    if (value !== BigInt.asIntN(bits, value) && value !== BigInt.asUintN(bits, value))
      fail(`${quoted(item)} does not fit in a ${word}`);
    for (let byte = 0; byte < width; byte++) bytes[index * width + byte] = Number((value >> BigInt(8 * byte)) & 0xffn);
  }
  return bytes;
}
