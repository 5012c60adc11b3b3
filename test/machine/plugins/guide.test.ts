import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readResults } from '../../../src/analysis/read-results.js';
import { packagePath } from '../../../src/support/package-root.js';
import { scratch } from '../../support/scratch.js';

const guide = readFileSync(packagePath('docs', 'plugins.md'), 'utf8');
const blocks = (language) =>
  [...guide.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(([, code]) => code);
const [plugin] = blocks('js');

test("the guide's plug-in is under 60 lines, and its commands do what it says", () => {
  expect(plugin.split('\n').length).toBeLessThan(60);
  const { schedlab, path } = scratch({ 'fan-out.js': plugin, 'fan-out.yaml': blocks('yaml')[0] });
  const [run, sweep] = blocks('sh').map((line) => schedlab(...line.trim().split(' ').slice(1)));
  expect(run).toMatchObject({ status: 0, stderr: '' });
  expect(sweep.status, sweep.stderr).toBe(0);

  const { rows } = readResults(path('results', 'fan-out'));
  const [oldest, narrow, wide] = rows.filter(({ workload }) => workload === 'chess');
  expect(oldest.promotions ?? null).toBeNull();
  expect(narrow.promotions).toBeGreaterThan(0);
  expect(new Set([oldest.cycles, narrow.cycles, wide.cycles]).size).toBe(3);
  for (const [less, more] of [
    [oldest, narrow],
    [narrow, wide],
  ]) {
    expect(more.energy_select_pj).toBeGreaterThan(less.energy_select_pj);
    expect(more.area_mm2).toBeGreaterThan(less.area_mm2);
    expect(more.scheduler_loop_ps).toBeGreaterThan(less.scheduler_loop_ps);
  }
});
