/** Results of a paper that come from no simulation. `reproduce` stores them beside its sweeps', as `<name>.csv`. */
import { join } from 'node:path';
import { writeAtomically } from '../../support/atomic-write.js';
import { formatCsv, readCsv } from '../../support/csv.js';
import { typedRows } from '../read-results.js';
import type { Row, Table } from '../table.js';
import { daxpyTable } from './diaz/daxpy.js';
import { depthTable } from './henry/depth.js';
import { patternTable, routeTable } from './henry/patterns.js';
import { moveTable } from './koizumi/moves.js';

const TABLES = new Map<string, Record<string, () => Row[]>>([
  ['diaz', { daxpy: daxpyTable }],
  ['henry', { depth: depthTable, patterns: patternTable, routes: routeTable }],
  ['koizumi', { moves: moveTable }],
]);

export function computedTablesOf(paper: string): string[] {
  return Object.keys(TABLES.get(paper) ?? {});
}

export function writeComputedTables(paper: string, folder: string): void {
  for (const [name, compute] of Object.entries(TABLES.get(paper) ?? {})) {
    const rows = compute();
    const columns = Object.keys(rows[0]);
    const cells = rows.map((row) => columns.map((column) => row[column]));
    writeAtomically(join(folder, `${name}.csv`), [formatCsv([columns, ...cells])]);
  }
}

export function readComputedTable(file: string): Table {
  const csv = readCsv(file);
  return { columns: csv.columns, axes: [], rows: typedRows(file, csv, []) };
}
