import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openReport, writeReport } from '../../src/analysis/report.js';
import { packagePath } from '../../src/support/package-root.js';
import { madeUpResults, scratchFolder } from './made-up-results.js';

const summaryTable = (folder) => openReport(folder).summary;

test('the summary gives means, the change from the baseline and the front', () => {
  expect(summaryTable(madeUpResults()).split('\n').slice(0, 7)).toEqual([
    'design  scheduler.entries    IPC  vs base    GHz   BIPS  pJ/instr',
    'fast                   16  1.714    +0.0%  2.000  3.429     116.0  *',
    'fast                   32  3.429    +0.0%  2.000  6.857     132.0  *',
    'slow                   16  0.857   -50.0%  3.000  2.571     116.0',
    'slow                   32  1.714   -50.0%  3.000  5.143     132.0',
    '',
    'Means over 3 workloads: harmonic for IPC and BIPS, arithmetic for the rest.',
  ]);
});

test('the summary has no mean where a workload failed', () => {
  const errorOf = (workload, at) => (workload === 'a' && at.design === 'slow' ? 'fault' : '');
  expect(summaryTable(madeUpResults({ errorOf }))).toMatch(/^slow +16( +-){5} +a failed$/m);
});

test('without a grid, the summary lists the workloads', () => {
  expect(summaryTable(madeUpResults({ axes: {} }))).toMatch(/^c +4.000 .*\n\(mean\) +1.714 /m);
});

test('a long summary keeps the best points, and says so', () => {
  const axes = { 'scheduler.entries': Array.from({ length: 100 }, (_, index) => index + 1) };
  const summary = summaryTable(madeUpResults({ axes, metrics: (_, at) => ({ ipc: at['scheduler.entries'] }) }));
  expect(summary.split('\n')[1]).toMatch(/^ +100 /);
  expect(summary).toContain('10 of 100 points are shown: the best in IPC');
});

test('an unfinished sweep has no mean where a workload has yet to run, even if that is everywhere', () => {
  const folder = madeUpResults({ partial: true });
  const file = join(folder, 'results.csv');
  writeFileSync(file, readFileSync(file, 'utf8').replace(/^c,.*\n/gm, ''));
  expect(summaryTable(folder)).toMatch(/^fast +16( +-){5} +c is missing$/m);
  expect(summaryTable(folder)).toContain('Partial results: 8 of 12 runs.');
  expect(summaryTable(madeUpResults({ partial: true }))).toContain('the sweep has not finished');
});

const SEARCH = {
  objectives: { ipc: 'max', clock_ghz: 'max' },
  constraints: [{ metric: 'energy_per_instruction_pj', relation: '<', bound: 120 }],
  budget: 4,
  population: 2,
  seed: 7,
};

test("a search's summary has the front of its own objectives, within its constraints", () => {
  const rows = summaryTable(madeUpResults({ search: SEARCH }))
    .split('\n')
    .slice(1, 5);
  expect(rows.map((row) => row.split('  ').at(-1))).toEqual([
    '*',
    'outside the constraints',
    '*',
    'outside the constraints',
  ]);
});

test('the report ranks the axes for each objective, and says how the points were chosen', async () => {
  const axes = { design: ['fast', 'slow'], 'scheduler.entries': [16, 64] };
  const page = readFileSync(
    await writeReport(madeUpResults({ axes, search: SEARCH, plots: [{ x: 'design' }] })),
    'utf8',
  );
  const text = page.slice(page.indexOf('id="effects"'), page.indexOf('<script')).replace(/(<[^>]*>|\s)+/g, ' ');
  // IPC changes by 4 and by 2, so the variances of its logarithm are as 4 to 1.
  expect(text).toMatch(/IPC .* scheduler.entries 80.0% \+300.0% 16 64 design 20.0% \+100.0% slow fast /);
  expect(text).toMatch(/Clock .* design 100.0% \+50.0% fast slow scheduler.entries 0.0% \+0.0% /);
  expect(text).toContain('a search for more ipc and more clock_ghz, keeping to energy_per_instruction_pj &#60; 120');
});

test('the report is the same every time, and replaces only its own figures', async () => {
  const folder = madeUpResults({ plots: [{ kind: 'bars' }] });
  mkdirSync(join(folder, 'figures'));
  for (const name of ['plot-2-curves.svg', 'mine.svg']) writeFileSync(join(folder, 'figures', name), '');
  const first = readFileSync(await writeReport(folder), 'utf8');
  expect(readFileSync(await writeReport(folder), 'utf8') === first).toBe(true);
  expect(readdirSync(join(folder, 'figures')).sort()).toEqual(['mine.svg', 'plot-1-bars.png', 'plot-1-bars.svg']);
});

test('a plot that cannot be drawn is reported, and the rest is written', async () => {
  const warnings = [];
  const folder = madeUpResults({ plots: [{ x: 'design', y: 'watts' }, { x: 'design' }] });
  const page = readFileSync(await writeReport(folder, (message) => warnings.push(message)), 'utf8');
  expect(warnings).toEqual([expect.stringContaining('Plot 1 is not drawn: the results have no column "watts"')]);
  expect(page.includes('Plot 1 is not drawn') && page.includes('id="plot-2-curves"')).toBe(true);
});

test('a sweep in which every run failed still gets a report, with default figures', async () => {
  const folder = madeUpResults({ errorOf: () => 'illegal instruction' });
  expect(readFileSync(await writeReport(folder), 'utf8').includes('12 runs failed')).toBe(true);
  expect(readdirSync(join(folder, 'figures'))).toHaveLength(10);
});

test('schedlab report refuses a folder without results', () => {
  const args = [packagePath('bin', 'schedlab.js'), 'report', scratchFolder()];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^schedlab: .* is not a results folder.*\n$/)]);
});
