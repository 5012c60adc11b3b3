/** Gives the cells of a CSV their types, in one pass, whatever a spreadsheet did to their spelling. */
import type { CsvSource } from '../support/csv.js';
import { InputError } from '../support/errors.js';
import type { Manifest } from '../sweep/manifest.js';
import { isTextMetric } from './labels.js';
import type { Cells } from './sheet.js';
import { type DecimalMark, decimalMarkOf, parseNumber } from './spreadsheet-numbers.js';
import type { Value } from './table.js';

/** Gives a cell's value, or undefined if the text cannot be one. */
type CellReader = { read: (text: string) => Value | null | undefined; expected: string };

const TEXT: CellReader = { read: (text) => text, expected: 'text' };

export function typedCells(file: string, csv: CsvSource, axes: readonly string[], manifest?: Manifest): Cells[] {
  const { columns } = csv;
  const mark = decimalMark(file, csv, (column) => !isText(column) && !axes.includes(column));
  const number: CellReader = {
    read: (text) => parseNumber(text, mark) ?? (text.trim() ? parseNumber(text.trim(), mark) : null),
    expected: 'a number',
  };
  const refuse = (row: number, index: number, text: unknown, { expected }: CellReader): never => {
    throw new InputError(`${file}, row ${row + 2}: ${columns[index]} is "${text}", but must be ${expected}`);
  };
  const readers = columns.map((column) => {
    const known = knownValues(column, manifest);
    if (known) return oneOf(known, mark);
    return isText(column) || axes.includes(column) ? TEXT : number;
  });

  // The type of these shows only when all their cells have been seen.
  const unsettled = new Set(axes.filter((axis) => !knownValues(axis, manifest)).map((axis) => columns.indexOf(axis)));
  const rows: Cells[] = [];
  for (const texts of csv.rows) {
    const cells: Cells = texts;
    for (let index = 0; index < texts.length; index++) {
      const value = readers[index].read(texts[index]);
      if (value !== undefined) cells[index] = value;
      else if (readers[index] === number) unsettled.add(index);
      else refuse(rows.length, index, texts[index], readers[index]);
    }
    rows.push(cells);
  }

  for (const index of unsettled) {
    const filled = rows.map((cells) => cells[index]).filter((cell) => String(cell ?? '').trim() !== '');
    // One number makes a metric's column numeric, so that a damaged cell is reported and does not turn it to text.
    const numeric =
      readers[index] === number
        ? filled.some((cell) => typeof cell === 'number')
        : filled.every((cell) => number.read(String(cell)) !== undefined);
    const flags = filled.every((cell) => /^\s*(true|false)\s*$/i.test(String(cell)));
    const reader = numeric ? number : flags ? oneOf([true, false], mark) : TEXT;
    for (const [row, cells] of rows.entries()) {
      if (typeof cells[index] === 'number') continue;
      const text = String(cells[index] ?? '');
      const value = reader !== TEXT && text.trim() === '' ? null : reader.read(text);
      cells[index] = value === undefined ? refuse(row, index, text, reader) : value;
    }
  }
  return rows;
}

function isText(column: string): boolean {
  return ['workload', 'status', 'error', 'category'].includes(column) || isTextMetric(column);
}

function knownValues(column: string, manifest?: Manifest): readonly Value[] | undefined {
  if (column === 'status') return ['ok', 'failed'];
  if (column === 'workload') return manifest?.workloads.map(({ name }) => name);
  return manifest?.axes.find(({ name }) => name === column)?.values;
}

/** A spreadsheet rewrites `true` as `TRUE`, `0.5` as `0,5` and the label `08` as `8`. */
function oneOf(values: readonly Value[], mark: DecimalMark): CellReader {
  const spellings = new Map<string, Value | undefined>(values.map((value) => [String(value), value]));
  const folded = (text: string): string => text.normalize().replace(/\s+/g, ' ').trim().toLowerCase();
  const respelled = (text: string): Value | undefined => {
    const number = parseNumber(text.trim(), mark)?.toPrecision(8);
    const alike = values.filter(
      (value) =>
        folded(String(value)) === folded(text) ||
        (number !== undefined && parseNumber(String(value), '.')?.toPrecision(8) === number),
    );
    return alike.length === 1 ? alike[0] : undefined;
  };
  const listed = values.length > 12 ? [...values.slice(0, 12), '...'] : values;
  return {
    read: (text) => spellings.get(text) ?? spellings.set(text, respelled(text)).get(text),
    expected: `one of ${listed.join(', ')}`,
  };
}

function decimalMark(file: string, csv: CsvSource, isMetric: (column: string) => boolean): DecimalMark {
  const metrics = csv.columns.flatMap((column, index) => (isMetric(column) ? [index] : []));
  function* cells(): Generator<string> {
    for (const row of csv.rows) for (const index of metrics) yield row[index].trim();
  }
  const { mark, ambiguous } = decimalMarkOf(cells());
  // In a file that commas separate, a number with a point in it is plain.
  if (ambiguous === undefined || (csv.delimiter === ',' && ambiguous.includes('.'))) return mark;
  throw new InputError(
    `${file}: cannot tell whether "${ambiguous}" has decimals or thousands. Save it without thousands separators and with every decimal`,
  );
}
