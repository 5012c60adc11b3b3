import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratch } from '../../support/scratch.js';
import { chain } from '../../sweep/programs.js';

const SEARCH = `workloads: a.out
grid:
  core.width: [1, 2, 4]
  core.rob: [8, 16, 32]
  scheduler.wakeup: [atomic, pipelined]
  scheduler.cascading: [off, window]
search: {objectives: [ipc, area_mm2], constraints: core.width < 4, budget: 30, population: 4}
`;

test('the command says what it skipped, marks the front inside the constraints, and ranks the axes', () => {
  const { path, schedlab } = scratch({ 'a.out': chain(30), 's.yaml': SEARCH });
  expect(schedlab('sweep', 's.yaml', '--dry-run').stdout).toMatch(/up to 30 points/);
  const { status, stdout, stderr } = schedlab('sweep', 's.yaml', '--jobs', '1');
  expect(status, stderr).toBe(0);
  expect(stderr).toMatch(/skipped 9 refused of 36 points/);
  expect(stderr).toMatch(/found only 27 different machines/);
  const widthsOnFront = [...stdout.matchAll(/^ +(\d) .*\*$/gm)].map(([, width]) => width);
  expect(new Set(widthsOnFront)).toEqual(new Set(['1', '2']));
  const report = readFileSync(path('results', 's', 'report.html'), 'utf8');
  expect(report).toMatch(/<h3>Area<\/h3>.*?<tbody><tr class="clear"><td>core\.width</s);
});
