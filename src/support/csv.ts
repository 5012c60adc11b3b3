/** CSV that is the same on every host, stays text in a spreadsheet, and can be read back after one has saved it. */
import { CsvError, parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { type Cell, cellText } from './cells.js';
import { InputError } from './errors.js';
import { readTextFile } from './text-file.js';

export interface CsvSource {
  readonly columns: string[];
  /** Each as long as `columns`. They can be gone through more than once. */
  readonly rows: Iterable<string[]>;
  /** Spreadsheets that write `1,5` for one and a half separate the cells with something other than a comma. */
  readonly delimiter: string;
}

export interface CsvTable extends CsvSource {
  readonly rows: string[][];
}

const DELIMITERS = [',', ';', '\t'];
const MOST_TITLE_LINES = 10;

/** Text that a spreadsheet would run as a formula. It is written behind an apostrophe, which reading takes off. */
const FORMULA = /^'*[=+\-@\t\r]/;

/** Lines of CSV, each ending in `\n`. Pass the header as the first row. */
export function formatCsv(rows: readonly (readonly Cell[])[]): string {
  const guarded = (cell: Cell): string =>
    typeof cell === 'string' && FORMULA.test(cell) ? `'${cell}` : cellText(cell);
  // Quoting the other delimiters keeps a label in one cell where a spreadsheet splits on those too.
  return stringify(
    rows.map((row) => row.map(guarded)),
    { quoted_match: /[;\t]/ },
  );
}

/** Reads a file with a header line. Commas, semicolons or tabs; blank lines and a `sep=` line are skipped. */
export function readCsv(path: string): CsvTable {
  const { columns, rows, delimiter } = openCsv(path);
  return { columns, rows: [...rows], delimiter };
}

/**
 * As `readCsv`, but splits each row only when it is reached. If the header is known to name the column `landmark`, a
 * title may stand above it.
 */
export function openCsv(path: string, landmark?: string): CsvSource {
  const text = readTextFile(path).replace(/^"?sep=.?"?\n/i, '\n');
  const lines = text.split('\n');
  const isHeader = (line: string): boolean =>
    line.split(/[,;\t]/).some((cell) => cell.replaceAll('"', '').trim().toLowerCase() === landmark);
  lines.fill('', 0, Math.max(0, lines.slice(0, MOST_TITLE_LINES).findIndex(isHeader)));
  const delimiter = delimiterOf(lines.find((line) => /\w/.test(line)) ?? '');
  const [header] = recordsOf(lines, delimiter, path);
  if (!header) throw new InputError(`${path} is empty`);
  const isSpaced = header.cells.length > 1 && header.cells.slice(1).every((name) => name.startsWith(' '));
  const clean = (cell: string): string => unguarded(isSpaced ? cell.replace(/^ /, '') : cell);
  function* rows(): Generator<string[]> {
    const records = recordsOf(lines, delimiter, path);
    records.next();
    for (const { cells, line } of records) {
      const width = header.cells.length;
      if (cells.length < width || cells.slice(width).some((cell) => cell.trim() !== ''))
        throw new InputError(`${path}:${line}: this row has ${cells.length} cells, but the header has ${width}`);
      cells.length = width;
      yield cells.map(clean);
    }
  }
  return { columns: header.cells.map((name) => unguarded(name.trim())), rows: { [Symbol.iterator]: rows }, delimiter };
}

function* recordsOf(lines: string[], delimiter: string, path: string): Generator<{ cells: string[]; line: number }> {
  for (let next = 0; next < lines.length; ) {
    const line = next + 1;
    let record = lines[next++];
    for (let open = hasOpenQuote(record); open && next < lines.length; next++) {
      record += `\n${lines[next]}`;
      open = !hasOpenQuote(lines[next]);
    }
    try {
      const cells = cellsOf(record, delimiter);
      if (cells.some((cell) => cell.trim() !== '')) yield { cells, line };
    } catch (error) {
      if (error instanceof CsvError)
        throw new InputError(`${path}:${line}: a quote in this row is out of place, or is never closed`);
      throw error;
    }
  }
}

function hasOpenQuote(line: string): boolean {
  return line.includes('"') && line.split('"').length % 2 === 0;
}

/** The parser is several times slower than `split`, so it gets a record only as far as its last quote. */
function cellsOf(record: string, delimiter: string): string[] {
  if (!record.includes('"')) return record.split(delimiter);
  const end = record.indexOf(delimiter, record.lastIndexOf('"'));
  const [quoted] = parse(end < 0 ? record : record.slice(0, end), { delimiter });
  return end < 0 ? quoted : quoted.concat(record.slice(end + 1).split(delimiter));
}

function unguarded(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

/** The candidate that is commonest in the header, outside quotes. */
function delimiterOf(line: string): string {
  const header = line.replace(/"[^"]*"/g, '');
  const count = (delimiter: string): number => header.split(delimiter).length;
  return DELIMITERS.reduce((best, delimiter) => (count(delimiter) > count(best) ? delimiter : best));
}
