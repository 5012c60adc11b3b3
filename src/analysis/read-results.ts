/** Reads results.csv into typed rows, with the help of its manifest if that is beside it. */
import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { type CsvSource, openCsv } from '../support/csv.js';
import { InputError } from '../support/errors.js';
import { MANIFEST_FILE, type Manifest, RESULTS_FILE, readManifest } from '../sweep/manifest.js';
import { arranged, likelyAxes, properNames } from './results-columns.js';
import { rowsFrom, type Sheet, tableFrom } from './sheet.js';
import { describePoint, groupBy, type Row, type SweepFacts, type Table, type Value } from './table.js';
import { typedCells } from './typed-cells.js';

export function readResults(path: string): Table {
  return tableFrom(readSheet(path));
}

/** `path` is a results folder or a CSV file. With a manifest, the rows gain the workload's `category`. */
export function readSheet(path: string, known?: Manifest): Sheet {
  if (!existsSync(path)) throw new InputError(`${path} does not exist`);
  const file = statSync(path).isDirectory() ? join(path, RESULTS_FILE) : path;
  if (!existsSync(file)) throw new InputError(`${path} is not a results folder: it has no ${RESULTS_FILE}`);
  const stored = openCsv(file, 'workload');
  const beside = known ?? (existsSync(join(dirname(file), MANIFEST_FILE)) ? readManifest(dirname(file)) : undefined);
  const sweepAxes = beside?.axes.map(({ name }) => name) ?? [];
  const names = properNames(file, stored.columns, sweepAxes);
  const manifest = beside && isOfSweep(file, names, sweepAxes) ? beside : undefined;
  const axes = manifest ? sweepAxes : likelyAxes(names);
  const csv = arranged({ ...stored, columns: names }, axes, manifest ? ['category'] : []);
  const sheet = { columns: csv.columns, axes, cells: typedCells(file, csv, axes, manifest) };
  refuseRepeats(file, sheet, manifest ? '' : `. Without ${MANIFEST_FILE}, the axes must stand before "status"`);
  if (!manifest) return sheet;

  if (!names.includes('category')) {
    const categories = new Map<unknown, string | undefined>(manifest.workloads.map((w) => [w.name, w.category]));
    for (const row of sheet.cells) row[row.length - 1] = categories.get(row[0]) ?? null;
  }
  return { ...sheet, baseline: manifest.baseline, sweep: factsOf(manifest, sheet.cells.length) };
}

function factsOf({ axes, workloads, points, search, sample, partial }: Manifest, present: number): SweepFacts {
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

/** A CSV under another name may be a copy of results.csv, or a stranger in the same folder. */
function isOfSweep(file: string, columns: string[], axes: string[]): boolean {
  const absent = axes.find((axis) => !columns.includes(axis));
  if (basename(file) !== RESULTS_FILE) return !absent && likelyAxes(columns).length <= axes.length;
  if (absent) throw new InputError(`${file} has no column "${absent}", which is an axis of its sweep`);
  return true;
}

export function typedRows(file: string, csv: CsvSource, axes: readonly string[], manifest?: Manifest): Row[] {
  return rowsFrom({ columns: csv.columns, cells: typedCells(file, csv, axes, manifest) });
}

function refuseRepeats(file: string, sheet: Sheet, advice: string): void {
  const identity = ['workload', ...sheet.axes];
  const rows = rowsFrom(sheet, identity);
  const repeat = groupBy(rows, identity).find((group) => group.length > 1)?.[1];
  if (!repeat) return;
  const place = `${file}, row ${rows.indexOf(repeat) + 2}`;
  throw new InputError(`${place}: a second row for ${describePoint(repeat, identity)}${advice}`);
}
