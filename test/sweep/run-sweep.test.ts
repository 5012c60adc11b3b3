import { existsSync, readdirSync, readFileSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { simulate } from '../../src/index.js';
import { readCsv } from '../../src/support/csv.js';
import { readManifest } from '../../src/sweep/manifest.js';
import { planSweep, runSweep } from '../../src/sweep/run-sweep.js';
import { loadSweep } from '../../src/sweep/sweep-file.js';
import { scratch } from '../support/scratch.js';
import { chain, complaining, faulting } from './programs.js';

const SWEEP = `
workloads: [long.elf, short.elf]
region: {skip: 2k, functional_warmup: 1k, warmup: 500}
grid:
  design:
    "=ideal, really": {scheduler.wakeup: atomic}
    two-cycle: {scheduler.wakeup: pipelined}
  core.rob: [32, 64]`;

function setUp(files = {}) {
  const place = scratch({ 's.yaml': SWEEP, 'long.elf': chain(3000), 'short.elf': chain(500), ...files });
  const load = () => loadSweep(place.path('s.yaml'));
  const run = (out = 'out', options = {}) =>
    runSweep(load(), { out: place.path(out), jobs: 1, progress: false, ...options });
  const text = (file = 'out/results.csv') => readFileSync(place.path(file), 'utf8');
  const records = (file = 'out/results.csv') => {
    const { columns, rows } = readCsv(place.path(file));
    return rows.map((row) => Object.fromEntries(columns.map((column, index) => [column, row[index]])));
  };
  const entries = (kind: string) =>
    readdirSync(place.path('cache', kind), { recursive: true })
      .map((name) => place.path('cache', kind, name))
      .filter((path) => statSync(path).isFile());
  return { ...place, load, run, text, records, entries };
}

test('a row for each point and workload, in grid order, equal to a run on its own', async () => {
  const { run, records, path, entries } = setUp();
  expect(await run()).toMatchObject({ runs: 8, simulated: 8, cached: 0, failures: [] });
  const rows = records();
  const first = ['workload', 'design', 'core.rob', 'status', 'error', 'instructions', 'cycles', 'ipc'];
  expect(Object.keys(rows[0]).slice(0, first.length)).toEqual(first);
  expect(rows.map((row) => `${row.design} ${row['core.rob']} ${row.workload}`).slice(0, 5)).toEqual([
    '=ideal, really 32 long',
    '=ideal, really 32 short',
    '=ideal, really 64 long',
    '=ideal, really 64 short',
    'two-cycle 32 long',
  ]);
  expect(rows[4].cycles / rows[0].cycles).toBeCloseTo(2, 1);
  expect(entries('checkpoints')).toHaveLength(2);

  const alone = await simulate({
    workload: path('long.elf'),
    set: { scheduler: { wakeup: 'pipelined' }, 'core.rob': 32 },
    region: { skip: '2k', functional_warmup: 1000, warmup: 500 },
  });
  expect(rows[4]).toMatchObject(Object.fromEntries(Object.entries(alone).map(([key, value]) => [key, `${value}`])));

  const { parameters, points } = readManifest(path('out'));
  expect(points[2].at).toEqual({ design: 'two-cycle', 'core.rob': 32 });
  expect(points[2].parameters).toMatchObject({ 'scheduler.wakeup': 'pipelined', 'core.load_queue': 16 });
  expect(parameters).toHaveProperty(['core.width']);
  expect(parameters).not.toHaveProperty(['core.rob']);
});

test('the files are the same bytes for any number of workers', async () => {
  const { run, text, path } = setUp();
  await run('one');
  process.env.SCHEDLAB_CACHE = path('another cache');
  expect(await run('two', { jobs: 3 })).toMatchObject({ simulated: 8 });
  expect(readdirSync(path('two'))).toEqual(['histograms.csv', 'manifest.json', 'results.csv']);
  for (const file of readdirSync(path('one'))) expect(text(`two/${file}`)).toBe(text(`one/${file}`));
});

test('a second run simulates nothing, and torn entries are simulated again', async () => {
  const { run, text, entries, path } = setUp();
  await run();
  const first = text();
  expect(await run()).toMatchObject({ simulated: 0, cached: 8 });
  for (const file of [...entries('runs').slice(0, 3), ...entries('checkpoints')])
    truncateSync(file, statSync(file).size - 9);
  expect(await run()).toMatchObject({ simulated: 3, cached: 5 });
  expect(text()).toBe(first);
  expect(existsSync(path('out/previous'))).toBe(false);
});

test('a changed program, input, region or parameter is never served from the cache', async () => {
  const yaml = 'workloads: {program: short.elf, args: [a], files: [data]}\nregion: {measure: 1k}\nset: {core.rob: 32}';
  const { run, load, write } = setUp({ 's.yaml': yaml, 'data/in.txt': 'one' });
  await run();
  const changes = [
    ['short.elf', chain(501), chain(500)],
    ['data/in.txt', 'two', 'one'],
    ['s.yaml', yaml.replace('[a]', '[b]'), yaml],
    ['s.yaml', yaml.replace('1k', '2k'), yaml],
    ['s.yaml', yaml.replace('32', '33'), yaml],
  ];
  for (const [file, changed, original] of changes) {
    write(file, changed);
    expect(planSweep(load()).cached).toBe(0);
    write(file, original);
    expect(planSweep(load()).cached).toBe(1);
  }
});

test('a program that is rebuilt while the sweep runs fails, and poisons nothing', async () => {
  const { load, write, path, records } = setUp();
  const sweep = load();
  write('short.elf', chain(600));
  await runSweep(sweep, { out: path('out'), progress: false });
  expect(records()[1].error).toMatch(/changed while the sweep ran/);
  expect(planSweep(sweep).cached).toBe(4);
});

test('points that differ only in an ignored parameter are simulated once', async () => {
  const yaml = 'workloads: short.elf\ngrid: {scheduler.queues: [unified, split], scheduler.fp.entries: [8, 16]}';
  expect(await setUp({ 's.yaml': yaml }).run()).toMatchObject({ runs: 4, simulated: 3 });
});

test('a changed cost constant changes the energy, and simulates nothing', async () => {
  const { run, write, records } = setUp({
    's.yaml': 'workloads: short.elf\ntechnology: t.yaml',
    't.yaml': 'alu_pj: 10',
  });
  await run();
  const [before] = records();
  write('t.yaml', 'alu_pj: 110');
  expect(await run()).toMatchObject({ simulated: 0 });
  expect(records()[0].energy_per_instruction_pj - before.energy_per_instruction_pj).toBeCloseTo(100, -1);
});

test('each failure is a row with its cause, and the rest go on', async () => {
  const { run, records } = setUp({
    's.yaml': `workloads:
      - fault.elf
      - {name: early, program: short.elf, region: {skip: 10M}}
      - {program: complains.elf, region: {skip: 100, functional_warmup: 0}}
      - short.elf`,
    'fault.elf': faulting(),
    'complains.elf': complaining(),
  });
  expect((await run()).failures.map(({ label }) => label)).toEqual(['fault', 'early', 'complains']);
  expect(records()).toMatchObject([
    { status: 'failed', error: expect.stringMatching(/0x1[\da-f]{4}/), ipc: '', exit_code: '' },
    { status: 'failed', error: expect.stringMatching(/ended after 5,004 instructions.*before its region/), ipc: '' },
    {
      status: 'failed',
      error: expect.stringContaining('exited with code 3 (its last message: no input)'),
      exit_code: '3',
    },
    { status: 'ok', error: '', instructions: '5004', exit_code: '0' },
  ]);
  expect(Number(records()[2].ipc)).toBeGreaterThan(0.5);
});

test("a different sweep's results are set aside, not overwritten", async () => {
  const { run, write, text, path } = setUp({ 's.yaml': 'workloads: short.elf' });
  await run();
  const first = text();
  write('s.yaml', 'workloads: short.elf\nset: {core.width: 1}');
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  await run('out', { progress: true });
  expect(stderr).toHaveBeenCalledWith(expect.stringMatching(/held different results, which are now in .*previous/));
  stderr.mockRestore();
  expect(text()).not.toBe(first);
  expect(text('out/previous/1/results.csv')).toBe(first);
  write('s.yaml', 'workloads: short.elf');
  await run('out', { overwrite: true });
  expect(readdirSync(path('out/previous'))).toEqual(['1']);
});

test("a folder with someone else's manifest is refused before anything runs", async () => {
  const { run, folder } = setUp({ 'out/manifest.json': '{"name": "an app"}' });
  await expect(run()).rejects.toThrow(/the results cannot go to/);
  expect(existsSync(join(folder, 'cache'))).toBe(false);
});
