// Measures the search against the true fronts of a whole grid, and prints the table in docs/search.md.
// Usage: node scripts/validate-search.js [--simulate]   (which first runs the grid again, and rewrites its table)
import { writeFileSync } from 'node:fs';
import { averagePoints } from '../dist/analysis/means.js';
import { readResults } from '../dist/analysis/read-results.js';
import { formatCsv } from '../dist/support/csv.js';
import { packagePath } from '../dist/support/package-root.js';
import { runSweep } from '../dist/sweep/run-sweep.js';
import { Evolution } from '../dist/sweep/search/evolution.js';
import { latinHypercube } from '../dist/sweep/search/latin-hypercube.js';
import { Picker } from '../dist/sweep/search/picker.js';
import { seededRandom } from '../dist/sweep/simulation/clustering.js';
import { loadSweep } from '../dist/sweep/sweep-file.js';
import {
  METRICS,
  median,
  PROBLEMS,
  readKnownGrid,
  rowsTried,
  shuffled,
  TABLE,
  trueFront,
} from './search/known-fronts.js';

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const TARGET = 0.95;

if (process.argv.includes('--simulate')) {
  const { folder, failures } = await runSweep(loadSweep(packagePath('sweeps', 'validation', 'search-grid.yaml')));
  if (failures.length > 0) throw new Error(`${failures[0].label}: ${failures[0].error}`);
  const { axes, rows } = averagePoints(readResults(folder), METRICS);
  const cellsOf = (row) => [...axes.map((axis) => row[axis]), ...METRICS.map((name) => +row[name].toPrecision(5))];
  writeFileSync(TABLE, formatCsv([[...axes, ...METRICS], ...rows.map(cellsOf)]));
}

const grid = readKnownGrid();
const budgets = [0.05, 0.15].map((share) => Math.floor(share * grid.rows.length));
const percent = (share) => `${(100 * share).toFixed(1)}%`;

console.log('| objectives | true front | points run | search | Latin hypercube | random |');
console.log('| --- | ---: | ---: | ---: | ---: | ---: |');
for (const [name, goals] of Object.entries(PROBLEMS)) {
  const { size, shareOf } = trueFront(grid.rows, goals);
  const spec = { ...goals, budget: budgets.at(-1), population: 20 };
  const searches = SEEDS.map((seed) => rowsTried(new Evolution(grid, { ...spec, seed }), grid));
  for (const budget of budgets) {
    const methods = [
      searches.map((rows) => rows.slice(0, budget)),
      SEEDS.map((seed) => latinHypercube(new Picker(grid, seededRandom(seed)), budget).map(grid.rowAt)),
      SEEDS.map((seed) => shuffled(grid.rows, seededRandom(seed)).slice(0, budget)),
    ].map((tries) => tries.map(shareOf));
    const cells = methods.map((shares) => `${percent(median(shares))} (${percent(Math.min(...shares))})`);
    const run = `${budget} (${Math.round((100 * budget) / grid.rows.length)}%)`;
    console.log(`| ${[name, size, run, ...cells].join(' | ')} |`);
    const [search, , random] = methods.map(median);
    if (budget === spec.budget && (search < TARGET || search <= random)) process.exitCode = 1;
  }
}
