import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readResults } from '../../../src/analysis/read-results.js';
import { runSweep } from '../../../src/sweep/run-sweep.js';
import { runSearch } from '../../../src/sweep/search/run-search.js';
import { loadSweep } from '../../../src/sweep/sweep-file.js';
import { scratch } from '../../support/scratch.js';
import { chain, faulting } from '../programs.js';

const GRID = `grid:
  core.width: [1, 2, 4]
  core.rob: [8, 16, 32]
  scheduler.wakeup: [atomic, pipelined]
  scheduler.cascading: [off, window]
`;
const search = (budget) => `search: {objectives: [ipc, area_mm2], budget: ${budget}, population: 4, seed: 3}`;

function setUp() {
  const { path, write } = scratch({ 'a.out': chain(30), 'bad.out': faulting() });
  const file = (keys, workloads = 'a.out') => write('s.yaml', `workloads: [${workloads}]\n${GRID}${keys}`);
  const run = async (keys, { out = 'out', jobs = 1 } = {}) => {
    const summary = await runSweep(loadSweep(file(keys)), { out: path(out), jobs, progress: false });
    return { ...summary, csv: readFileSync(path(out, 'results.csv'), 'utf8') };
  };
  const cachedRuns = () =>
    readdirSync(path('cache', 'runs'), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name));
  return { path, file, run, cachedRuns };
}

test('a search gives one CSV for any number of jobs, and after losing any of its runs', async () => {
  const { path, run, cachedRuns } = setUp();
  const first = await run(search(14));
  expect(first).toMatchObject({ runs: 14, simulated: 14, failures: [] });
  rmSync(path('cache'), { recursive: true });
  expect(await run(search(14), { jobs: 3, out: 'parallel' })).toMatchObject({ simulated: 14, csv: first.csv });
  for (const file of cachedRuns().slice(0, 5)) rmSync(file);
  expect(await run(search(14), { out: 'resumed' })).toMatchObject({ simulated: 5, cached: 9, csv: first.csv });
});

test('a larger budget, the whole grid and a sample share their runs, and agree on them', async () => {
  const { run } = setUp();
  const rowsOf = ({ folder }) => readResults(folder).rows;
  await run(search(6));
  const longer = await run(search(10), { out: 'longer' });
  expect(longer).toMatchObject({ simulated: 4, cached: 6 });
  const whole = await run('skip_refused: true', { out: 'whole' });
  expect(whole).toMatchObject({ runs: 27, cached: 10 });
  const sample = await run('sample: 12', { out: 'sample' });
  expect(sample).toMatchObject({ runs: 12, simulated: 0 });
  expect(rowsOf(whole)).toEqual(expect.arrayContaining([...rowsOf(longer), ...rowsOf(sample)]));
});

test('a point with a failed workload is kept as rows, and is never scored', async () => {
  const { path, file } = setUp();
  const said = [];
  const sweep = loadSweep(file(search(6), 'a.out, bad.out'));
  const rowsOf = ({ points }) =>
    points.flatMap(() => [
      { status: 'ok', ipc: 1, area_mm2: 1 },
      { status: 'failed', ipc: 1, area_mm2: 1 },
    ]);
  await runSearch(
    sweep,
    async (generation) => rowsOf(generation),
    (message) => said.push(message),
  );
  expect(said).toContain('note: 6 of 6 points failed or lack a metric, and cannot be on the front');
  const { runs, failures } = await runSweep(sweep, { out: path('out'), jobs: 1, progress: false });
  expect([runs, failures.length]).toEqual([12, 6]);
});
