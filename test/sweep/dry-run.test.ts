import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Cache } from '../../src/sweep/cache.js';
import { describeDryRun } from '../../src/sweep/dry-run.js';
import { Timings } from '../../src/sweep/timings.js';
import { probedSweep } from './probe.js';
import { chain } from './programs.js';

const GRID = 'grid: {core.rob: {from: 32, to: 131, step: 1}}';

function setUp(yaml: string, files = {}) {
  const place = probedSweep(yaml, files);
  return { ...place, dryRun: (options = { jobs: 1 }) => [...describeDryRun(place.load(), options)].join('\n') };
}

test('the estimate counts the fast-forward once, and both warm-ups in every run', () => {
  const region = 'region: {skip: 6017M, functional_warmup: 17M, warmup: 2M, measure: 2M}';
  const { dryRun, path } = setUp(`workloads: a.elf\n${region}\n${GRID}\nslurm: {max_running: 50}`);
  // A minute, 3 s a run, and 6.4 s for the rest.
  expect(dryRun()).toMatch(/\(0 cached, 100 to simulate\)\nEstimated time: 6 min 7 s on 1 processor\n.*typical speed/);
  expect(dryRun({ slurm: true })).toContain('6 min 1 s of processor time, or 1 min 13 s with 50 tasks at once');
  expect(existsSync(path('cache'))).toBe(false);
});

test('a program that runs whole is counted first, until its runs have been timed', () => {
  const { dryRun, load } = setUp(`workloads: a.elf\n${GRID}`, { 'a.elf': chain(200_000) });
  expect(dryRun()).toContain('Estimated time: 1 min 47 s');
  const timings = new Timings(new Cache());
  for (const seconds of [4, 8]) timings.record(load().workloads[0], seconds);
  timings.save();
  expect(dryRun()).toMatch(/Estimated time: 10 min 5 s.*earlier runs/s);
  expect(dryRun({ slurm: true })).toContain('typical speed');
});

test('a search is followed as far as the cache knows it', async () => {
  const { dryRun, run } = setUp(
    `workloads: a.elf\n${GRID}\nsearch: {objectives: [ipc, area_mm2], budget: 12, population: 4}`,
  );
  expect(dryRun()).toMatch(/up to 12 points.*\(0 cached, 4 to simulate\).*up to 8 more points\nEstimated/s);
  expect(await run()).toMatchObject({ runs: 12, simulated: 12 });
  expect(dryRun()).toMatch(/\(12 cached, 0 to simulate\)$/);
});
