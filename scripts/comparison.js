// Runs the sweeps of sweeps/comparison, or those named, and keeps the columns that notebooks/comparison.ipynb reads.
// The whole results, with their reports, are too large to commit, and stay in a folder beside each CSV.
import { readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { sweep } from '../dist/index.js';
import { packagePath } from '../dist/support/package-root.js';
import { readTextFile } from '../dist/support/text-file.js';

const LAST_HEADLINE_COLUMN = 'area_mm2';
const ALSO_KEPT = ['power_w', 'leakage_w', 'scheduler_loop_ps', 'alu_loop_ps'];

const sweeps = packagePath('sweeps', 'comparison');
const named = process.argv.slice(2);
for (const name of named.length > 0 ? named : readdirSync(sweeps).map((file) => basename(file, '.yaml'))) {
  const out = packagePath('results', 'comparison', name);
  const { failures } = await sweep(join(sweeps, `${name}.yaml`), { out });
  if (failures.length > 0) {
    console.error(
      `failed: ${failures.length} runs of ${name}. The first is ${failures[0].label}: ${failures[0].error}`,
    );
    process.exit(1);
  }
  const rows = parse(readTextFile(join(out, 'results.csv')));
  const [columns] = rows;
  const kept = columns.map((column, at) => at <= columns.indexOf(LAST_HEADLINE_COLUMN) || ALSO_KEPT.includes(column));
  writeFileSync(`${out}.csv`, stringify(rows.map((row) => row.filter((_, at) => kept[at]))));
}
