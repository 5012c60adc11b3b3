// Measures the search against the true fronts of whole grids, and prints the tables in docs/search.md.
// Usage: node scripts/validate-search.js [--simulate [--jobs N]] [grid]...
// --simulate first runs the grids again, and rewrites their tables in reference/search.
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { averagePoints } from '../dist/analysis/means.js';
import { readResults } from '../dist/analysis/read-results.js';
import { formatCsv } from '../dist/support/csv.js';
import { runSweep } from '../dist/sweep/run-sweep.js';
import * as known from './search/known-fronts.js';

const { GRIDS, METHODS, METRICS, SEEDS, median } = known;
const TARGET = { hypervolume: 0.95, runs: 0.15 };
const OPTIONS = { simulate: { type: 'boolean' }, jobs: { type: 'string' } };
const { values: options, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
const names = positionals.length > 0 ? positionals : GRIDS;

for (const name of options.simulate ? names : []) {
  const { folder, failures } = await runSweep(known.sweepOf(name), { jobs: Number(options.jobs) || undefined });
  if (failures.length > 0) throw new Error(`${failures[0].label}: ${failures[0].error}`);
  const { axes, rows } = averagePoints(readResults(folder), METRICS);
  const cellsOf = (row) => [...axes.map((axis) => row[axis]), ...METRICS.map((metric) => +row[metric].toPrecision(5))];
  writeFileSync(known.tableOf(name), formatCsv([[...axes, ...METRICS], ...rows.map(cellsOf)]));
}

const grids = names.map((name) => [name, known.readKnownGrid(name)]);
const percent = (share) => `${(100 * share).toFixed(1)}%`;
console.log('| grid | objectives | true front | points run | search | Latin hypercube | random |');
console.log('| --- | --- | ---: | ---: | ---: | ---: | ---: |');
for (const [name, grid] of grids) {
  for (const [problem, goals] of Object.entries(known.problemsOf(name))) {
    const { size, shareOf } = known.trueFront(grid.rows, goals);
    for (const part of [0.05, TARGET.runs]) {
      const budget = Math.floor(part * grid.rows.length);
      const shares = Object.values(METHODS).map((method) =>
        SEEDS.map((seed) => shareOf(method(grid, { ...goals, budget, seed }))),
      );
      const cells = shares.map((some) => `${percent(median(some))} (${percent(Math.min(...some))})`);
      console.log(`| ${[name, problem, size, `${budget} (${100 * part}%)`, ...cells].join(' | ')} |`);
      const [search, , random] = shares.map(median);
      if (part === TARGET.runs && (search < TARGET.hypervolume || search <= random)) process.exitCode = 1;
    }
  }
}

console.log('\n| grid | metric | points run | search | Latin hypercube |');
console.log('| --- | --- | ---: | ---: | ---: |');
for (const [name, grid] of grids) {
  const spec = { ...known.problemsOf(name)['BIPS, energy'], budget: Math.floor(0.05 * grid.rows.length) };
  const tries = [METHODS.search, METHODS.hypercube].map((method) =>
    SEEDS.map((seed) => method(grid, { ...spec, seed })),
  );
  for (const metric of Object.keys(spec.objectives)) {
    const errorOf = known.shareError(grid.rows, metric);
    const errors = tries.map((samples) => samples.map((rows) => 100 * errorOf(rows)));
    const cells = errors.map((some) => `${median(some).toFixed(1)} (${Math.max(...some).toFixed(1)})`);
    console.log(`| ${[name, `\`${metric}\``, `${spec.budget} (5%)`, ...cells].join(' | ')} |`);
  }
}
