/** Assembly text to an image: everything but the instructions themselves, which their ISA decodes. */
import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { InputError } from '../../support/errors.js';
import { suggestion } from '../../support/suggestions.js';
import { DataSection, LARGEST_ALIGNMENT } from './data-section.js';
import { addressOfIndex, DATA_CEILING, ENTRY_LABEL, type Image } from './image.js';
import type { DistanceIsa } from './isa.js';
import { assembleLine } from './statement.js';
import { type Line, linesOf, numberInRange, quoted } from './syntax.js';

const MOST_INSTRUCTIONS = 1 << 20;

/** Throws an `InputError` that names `file` and the line. */
export function assemble(isa: DistanceIsa, text: string, file: string = `program.${isa.name}`): Image {
  const lines = linesOf(text, file);
  checkFormat(isa, lines.next().value, file);
  const layout = new Layout(isa);
  for (const line of lines) layout.add(line);

  const { settings, code, symbols, sections } = layout;
  const codeEnd = addressOfIndex(code.length);
  const entry = symbols.get(ENTRY_LABEL);
  if (entry === undefined || entry === codeEnd)
    throw new InputError(`${file}: no instruction has the label ${ENTRY_LABEL}, at which a program starts`);
  let end = codeEnd;
  const starts = sections.map(({ size, labels }) => {
    const start = Math.ceil(end / LARGEST_ALIGNMENT) * LARGEST_ALIGNMENT;
    for (const [label, offset] of labels) symbols.set(label, start + offset);
    end = start + size;
    return start;
  });
  if (end > DATA_CEILING) throw new InputError(`${file}: its data is over the limit of ${DATA_CEILING >> 20} MB`);
  return {
    isa,
    name: basename(file),
    digest: createHash('sha256').update(text).digest('hex'),
    settings,
    code: code.map((line, index) => assembleLine(line, index, { isa, settings, symbols, codeEnd })),
    segments: sections.map((section, index) => section.segmentAt(starts[index], symbols)),
    symbols,
    entry,
  };
}

export const formatLine = ({ name, version }: DistanceIsa): string => `.format ${name} ${version}`;

function checkFormat(isa: DistanceIsa, first: Line | undefined, file: string): void {
  if (!first) throw new InputError(`${file} is empty`);
  const [name, version] = first.rest.split(/\s+/);
  if (first.word !== '.format' || version === undefined) first.fail(`the first line must be "${formatLine(isa)}"`);
  if (name !== isa.name) first.fail(`the format is ${quoted(name)}, but the file's name says ${isa.name}`);
  if (version !== String(isa.version))
    first.fail(`the file has version ${version}, but this schedlab reads version ${isa.version}`);
}

/** The first pass, which sorts lines into sections and gives each label its offset. */
class Layout {
  readonly settings: Record<string, number>;
  readonly code: Line[] = [];
  /** Those of the code. */
  readonly symbols = new Map<string, number>();
  readonly sections = [new DataSection('.rodata'), new DataSection('.data'), new DataSection('.bss')];
  private readonly definedOn = new Map<string, number>();
  /** Undefined in `.text`. */
  private section: DataSection | undefined;

  constructor(private readonly isa: DistanceIsa) {
    this.settings = Object.fromEntries(Object.entries(isa.settings).map(([name, range]) => [name, range.default]));
  }

  add(line: Line): void {
    const { word, rest, fail } = line;
    for (const label of line.labels) this.define(label, line);
    if (word === '') return;
    const section = this.sections.find(({ name }) => name === word);
    const setting = word.slice(1);
    if (section || word === '.text') {
      if (rest !== '') fail(`nothing can follow ${word}`);
      this.section = section;
    } else if (word.startsWith('.') && Object.hasOwn(this.settings, setting)) {
      if (this.code.length > 0) fail(`${word} must come before the first instruction`);
      const { min, max } = this.isa.settings[setting];
      this.settings[setting] = numberInRange(rest, min, max, fail);
    } else if (this.section) {
      this.section.add(line);
    } else if (word.startsWith('.')) {
      const known = [...Object.keys(this.settings).map((name) => `.${name}`), ...this.sections.map(({ name }) => name)];
      fail(`${quoted(word)} is not a directive of .text${suggestion(word, known)}`);
    } else if (this.code.push(line) > MOST_INSTRUCTIONS) {
      fail(`the program is over the limit of ${MOST_INSTRUCTIONS} instructions`);
    }
  }

  private define(label: string, { number, fail }: Line): void {
    const earlier = this.definedOn.get(label);
    if (earlier !== undefined) fail(`the label ${quoted(label)} is already defined, on line ${earlier}`);
    this.definedOn.set(label, number);
    if (this.section) this.section.labels.set(label, this.section.size);
    else this.symbols.set(label, addressOfIndex(this.code.length));
  }
}
