import { existsSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { plotSheet } from '../../src/analysis/figures/plot.js';
import { readSheet } from '../../src/analysis/read-results.js';
import { readManifest } from '../../src/sweep/manifest.js';
import { PROBED, probedSweep, SCHEDLAB, until } from './probe.js';

test('a running sweep can be plotted, shares its cache with another, and outlives its terminal', async () => {
  const { start, begun, run, text, path, plan } = probedSweep(
    `${PROBED}workloads: a.elf\ngrid: {probe.id: [0, 1, 2, 3, 4]}`,
    { 'hold 2': '' },
  );
  const first = start([...SCHEDLAB, 'sweep', 's.yaml', '--out', 'out', '--jobs', '1']);
  await until(() => text().trim().split('\n').length === 3, 50);
  expect(readManifest(path('out')).partial).toBe(true);
  const { data } = plotSheet(readSheet(path('out')), { x: 'probe.id', y: 'ipc' });
  expect(data[0].y.filter((ipc) => ipc > 0)).toHaveLength(2);

  first.signalGroup('SIGHUP');
  const second = run('second');
  await until(() => begun().length === 4);
  rmSync(path('hold 2'));
  expect(await second).toMatchObject({ cached: 2, failures: [] });
  await until(() => first.state.over || !readManifest(path('out')).partial, 50);
  expect(text()).toBe(text('second/results.csv'));
  expect(plan().missing.size).toBe(0);
  expect(existsSync(path('out/previous'))).toBe(false);
});
