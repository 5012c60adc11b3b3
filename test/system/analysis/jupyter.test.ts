import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { toSvg } from '../../../src/analysis/figures/render.js';
import { averagePoints } from '../../../src/analysis/means.js';
import { outputsOf } from '../../../src/analysis/notebook/ipynb.js';
import { PLOTLY_TYPE } from '../../../src/analysis/notebook/show.js';
import { paretoFront } from '../../../src/analysis/pareto.js';
import { readResults } from '../../../src/analysis/read-results.js';
import { packagePath } from '../../../src/support/package-root.js';
import { scratchFolder } from '../../analysis/made-up-results.js';
import { headlessJupyter } from './headless-jupyter.js';

test('in real Jupyter, the first notebook goes from one run to the front of a sweep', async () => {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(packagePath(), join(cwd, 'node_modules', 'schedlab'));
  const jupyter = headlessJupyter();
  const options = { cwd, env: { ...process.env, ...jupyter.env, SCHEDLAB_CACHE: scratchFolder() }, encoding: 'utf8' };
  const { status, stderr } = spawnSync(process.execPath, [packagePath('bin', 'schedlab.js'), 'notebook'], options);
  expect(status, stderr).toBe(0);
  expect(readdirSync(join(cwd, 'notebooks')).sort()).toEqual(['getting-started.ipynb', 'results']);

  const cells = jupyter.executed();
  const joined = (type) => outputsOf(cells, type).map((lines) => [lines].flat().join(''));
  const [, atomic, pipelined] = /atomic +(\S+).*\npipelined +(\S+)/.exec(joined('text/plain')[0]);
  expect(Number(pipelined)).toBeLessThan(Number(atomic));

  const results = readResults(join(cwd, 'notebooks', 'results', 'getting-started'));
  const objectives = { bips: 'max', energy_per_instruction_pj: 'min' };
  const front = paretoFront(averagePoints(results, Object.keys(objectives)).rows, objectives);
  const figure = outputsOf(cells, PLOTLY_TYPE).at(-1);
  expect(figure.data.find(({ name }) => name === 'Pareto front').x).toEqual(
    front.map(({ bips }) => bips).sort((a, b) => a - b),
  );
  // Jupyter sorts the keys of a figure, from which the picture's ids are made.
  const withoutIds = (svg) => svg.replace(/f[\da-f]{6}-/g, '');
  expect(withoutIds(joined('image/svg+xml').at(-1))).toBe(withoutIds(await toSvg(figure)));
});
