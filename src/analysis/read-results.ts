/** Reads results.csv into typed rows, with the help of its manifest if that is beside it. */
import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { type CsvSource, openCsv } from '../support/csv.js';
import { InputError } from '../support/errors.js';
import { MANIFEST_FILE, type Manifest, RESULTS_FILE, readManifest } from '../sweep/manifest.js';
import { rowsFrom, type Sheet, tableFrom } from './sheet.js';
import { axesOf, describePoint, groupBy, type Row, type SweepFacts, type Table, type Value } from './table.js';
import { typedCells } from './typed-cells.js';

export function readResults(path: string): Table {
  return tableFrom(readSheet(path));
}

/** `path` is a results folder or a CSV file. With a manifest, the rows gain the workload's `category`. */
export function readSheet(path: string, known?: Manifest): Sheet {
  if (!existsSync(path)) throw new InputError(`${path} does not exist`);
  const file = statSync(path).isDirectory() ? join(path, RESULTS_FILE) : path;
  if (!existsSync(file)) throw new InputError(`${path} is not a results folder: it has no ${RESULTS_FILE}`);
  const csv = withoutEmptyColumns(openCsv(file, 'workload'));
  const { columns } = csv;
  checkHeader(file, columns);
  const manifest = manifestFor(file, columns, known);
  const axes = manifest?.axes.map(({ name }) => name) ?? axesOf(columns);
  const cells = typedCells(file, csv, axes, manifest);
  refuseRepeats(file, { columns, cells }, ['workload', ...axes]);
  if (!manifest) return { columns, axes, cells };

  const sheet = { columns, axes, cells, baseline: manifest.baseline, sweep: factsOf(manifest, cells.length) };
  if (columns.includes('category')) return sheet;
  const categories = new Map<unknown, string | undefined>(manifest.workloads.map((w) => [w.name, w.category]));
  const workload = columns.indexOf('workload');
  return {
    ...sheet,
    columns: [...columns, 'category'],
    cells: cells.map((row) => row.concat(categories.get(row[workload]) ?? null)),
  };
}

function factsOf({ axes, workloads, points, ...rest }: Manifest, present: number): SweepFacts {
  const { search, sample, partial } = rest as { search?: SweepFacts['search']; sample?: object; partial?: true };
  const values = new Map<string, readonly Value[]>(axes.map(({ name, values }) => [name, values]));
  return {
    workloads: workloads.map(({ name, category }) => ({ workload: name, category: category ?? null })),
    values: values.set(
      'workload',
      workloads.map(({ name }) => name),
    ),
    runs: { planned: points.length * workloads.length, present },
    unfinished: Boolean(partial),
    scattered: Boolean(search ?? sample),
    search,
  };
}

function withoutEmptyColumns(csv: CsvSource): CsvSource {
  const used = csv.columns.map((name) => name !== '');
  if (used.every(Boolean)) return csv;
  for (const row of csv.rows) for (const [index, cell] of row.entries()) used[index] ||= cell.trim() !== '';
  const keep = (cells: string[]): string[] => cells.filter((_, index) => used[index]);
  return { ...csv, columns: keep(csv.columns), rows: Array.from(csv.rows, keep) };
}

function checkHeader(file: string, columns: string[]): void {
  const absent = ['workload', 'status'].find((column) => !columns.includes(column));
  if (absent) throw new InputError(`${file} is not a table of results: its first line has no column "${absent}"`);
  const repeated = columns.find((column, index) => columns.indexOf(column) < index);
  if (repeated !== undefined) throw new InputError(`${file} has two columns named "${repeated}"`);
}

/** A CSV under another name may be a copy of results.csv, or a stranger in the same folder. */
function manifestFor(file: string, columns: string[], known?: Manifest): Manifest | undefined {
  if (!existsSync(join(dirname(file), MANIFEST_FILE))) return undefined;
  const manifest = known ?? readManifest(dirname(file));
  const absent = manifest.axes.find(({ name }) => !columns.includes(name));
  if (basename(file) !== RESULTS_FILE)
    return absent || axesOf(columns).length > manifest.axes.length ? undefined : manifest;
  if (absent) throw new InputError(`${file} has no column "${absent.name}", which is an axis of its sweep`);
  return manifest;
}

export function typedRows(file: string, csv: CsvSource, axes: readonly string[], manifest?: Manifest): Row[] {
  return rowsFrom({ columns: csv.columns, cells: typedCells(file, csv, axes, manifest) });
}

function refuseRepeats(file: string, sheet: Pick<Sheet, 'columns' | 'cells'>, identity: string[]): void {
  const rows = rowsFrom(sheet, identity);
  const repeat = groupBy(rows, identity).find((group) => group.length > 1)?.[1];
  if (repeat)
    throw new InputError(
      `${file}, row ${rows.indexOf(repeat) + 2}: a second row for ${describePoint(repeat, identity)}`,
    );
}
