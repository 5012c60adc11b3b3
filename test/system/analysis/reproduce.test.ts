import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { executeCells } from '../../../src/analysis/notebook/execute.js';
import { outputsOf, readNotebook } from '../../../src/analysis/notebook/ipynb.js';
import { PLOTLY_TYPE } from '../../../src/analysis/notebook/show.js';
import { listPapers } from '../../../src/analysis/papers.js';
import { readResults } from '../../../src/analysis/read-results.js';
import { CLAIMS_TYPE } from '../../../src/analysis/reproduction/claims.js';
import { packagePath } from '../../../src/support/package-root.js';
import { scratchFolder } from '../../analysis/made-up-results.js';

test('a quick run on other workloads measures its claims from its own results, and writes nowhere else', () => {
  const cwd = scratchFolder();
  const committed = () =>
    ['notebooks/stark.ipynb', 'results/claims.csv'].map((file) => readFileSync(packagePath(file), 'utf8'));
  const before = committed();
  const command = [packagePath('bin', 'schedlab.js'), 'reproduce', 'stark', '--quick', '--workloads', 'chess'];
  const env = { ...process.env, SCHEDLAB_CACHE: scratchFolder() };
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd, env, encoding: 'utf8' });
  expect(status, stderr).toBe(0);
  expect([readdirSync(cwd), readdirSync(join(cwd, 'results'))]).toEqual([['results'], ['reproduce-chess-quick']]);
  expect(committed()).toEqual(before);

  const results = join(cwd, 'results', 'reproduce-chess-quick', 'results');
  const { rows } = readResults(join(results, 'papers', 'stark', '8-wide'));
  const ipc = (design) => rows.find((row) => row.stations === '16' && row.design === design).ipc;
  const gain = Number((100 * (ipc('ideal') / ipc('baseline') - 1)).toPrecision(4));
  expect(stdout).toMatch(new RegExp(`^ideal-gain .* ${gain} `, 'm'));
  expect(readFileSync(join(results, 'claims.csv'), 'utf8')).toMatch(new RegExp(`^stark,ideal-gain,.*,${gain},`, 'm'));
});

test.concurrent.each(listPapers())(
  "$id's notebook gives its committed claims from the committed results",
  async ({ id }) => {
    const cells = readNotebook(packagePath('notebooks', `${id}.ipynb`));
    const again = await executeCells(cells, { name: id, folder: packagePath('notebooks') });
    expect(outputsOf(again, CLAIMS_TYPE)).toEqual(outputsOf(cells, CLAIMS_TYPE));
  },
);

const others = readdirSync(packagePath('notebooks')).filter(
  (file) => !listPapers().some(({ id }) => file === `${id}.ipynb`),
);

// getting-started simulates, and is executed in Jupyter itself.
test.concurrent.each(others.filter((file) => file.endsWith('.ipynb') && file !== 'getting-started.ipynb'))(
  '%s gives its committed figures from the committed results',
  async (file) => {
    const cells = readNotebook(packagePath('notebooks', file));
    const again = await executeCells(cells, { name: file, folder: packagePath('notebooks') });
    const figures = (executed) => JSON.stringify(outputsOf(executed, PLOTLY_TYPE).map(({ data }) => data));
    expect(figures(again)).toBe(figures(cells));
  },
);
