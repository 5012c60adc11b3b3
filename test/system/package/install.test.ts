/** The package as a user gets it. Needs git, Jupyter, and the npm registry. */
import { execFile } from 'node:child_process';
import { cpSync, existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, test } from 'vitest';
import { outputsOf, writeNotebook } from '../../../src/analysis/notebook/ipynb.js';
import { readResults } from '../../../src/analysis/read-results.js';
import { packagePath } from '../../../src/support/package-root.js';
import { scratchFolder } from '../../analysis/made-up-results.js';
import { headlessJupyter } from '../analysis/headless-jupyter.js';

const FOLDER = 'my étude';
const CHEAPEST_PAPER = 'ogata';
const SWEEP = `workloads: [chess]
region: { skip: 0, functional_warmup: 0, warmup: 1k, measure: 5k }
grid: { core.width: [2, 4] }
plots: [{ x: core.width }]
`;
/** If the types were missing or `any`, the lines that expect an error would be errors themselves. */
const CODE = `import { loadResults, meanOf, show, simulate } from 'schedlab';
const run = await simulate({ workload: 'chess', region: { skip: 0, functional_warmup: 0, warmup: '1k', measure: '5k' } });
const frame = await loadResults('results/widths');
const ipcs: number[] = [run.ipc, meanOf(frame, 'ipc', { 'core.width': 4 })];
// @ts-expect-error
const text: string = run.ipc;
// @ts-expect-error
const rows: string = frame.shape[0];
await show(ipcs.join(' '));
`;

/** `npm run` tells its children where the checkout is, and a user's shell would not. */
const shell = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(SCHEDLAB_|npm_(package|lifecycle|config_local_prefix))/.test(name),
  ),
);

async function run(cwd, [command, ...args], env = {}) {
  const running = promisify(execFile)(command, args, { cwd, env: { ...shell, ...env }, maxBuffer: 2 ** 26 });
  const { stdout } = await running.catch((error) => expect.fail(`${error.message}\n${error.stdout}`));
  return stdout;
}

async function tarball() {
  const folder = scratchFolder();
  await run(packagePath(), ['npm', 'pack', '--pack-destination', folder, '--loglevel=error']);
  return join(folder, readdirSync(folder)[0]);
}

/** A repository of the work tree as it stands, committed or not. */
async function gitUrl() {
  const folder = scratchFolder();
  const listed = await run(packagePath(), ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  const files = listed.split('\0').filter((file) => file && existsSync(packagePath(file)));
  for (const file of files) cpSync(packagePath(file), join(folder, file));
  const git = ['git', '-c', 'user.name=test', '-c', 'user.email=test@example.org', '-c', 'commit.gpgsign=false'];
  for (const args of ['init -q', 'add --all --force', 'commit -qm snapshot'])
    await run(folder, [...git, ...args.split(' ')]);
  return `git+${pathToFileURL(folder)}`;
}

function changeTimes(folder) {
  return ['.', ...readdirSync(folder, { recursive: true })].map(
    (file) => `${file} ${lstatSync(join(folder, file)).mtimeMs}`,
  );
}

describe.concurrent.each([
  ['npm pack', tarball],
  ['a git URL', gitUrl],
])('installed from %s', (_, source) => {
  const [parent, home, temporary] = [scratchFolder(), scratchFolder(), scratchFolder()];
  const cwd = join(parent, FOLDER);
  const installed = join(cwd, 'node_modules', 'schedlab');
  // What npm itself writes goes elsewhere, so that anything in these folders is schedlab's.
  const watched = {
    HOME: home,
    TMPDIR: temporary,
    npm_config_cache: scratchFolder(),
    npm_config_update_notifier: 'false',
    NODE_DISABLE_COMPILE_CACHE: '1',
  };
  const schedlab = (args, env = {}) => run(cwd, ['npx', '--no', '--', 'schedlab', ...args], { ...watched, ...env });
  const expectSweepsIpc = (printed) => {
    const { ipc } = readResults(join(cwd, 'results', 'widths')).rows[1];
    expect(printed.split(' ').map(Number)).toEqual([expect.closeTo(ipc, 6), ipc]);
  };
  let asInstalled = [];

  beforeAll(async () => {
    mkdirSync(cwd);
    // Or npm would install into the nearest parent folder that has one.
    writeFileSync(join(cwd, 'package.json'), '{}');
    await run(cwd, ['npm', 'install', await source(), '--prefer-offline', '--no-audit', '--no-fund']);
    asInstalled = changeTimes(installed);
  });

  test.sequential('it runs a sweep', async () => {
    writeFileSync(join(cwd, 'widths.yaml'), SWEEP);
    expect(await schedlab(['sweep', 'widths.yaml'])).toContain('results/widths/report.html');
    expect(readResults(join(cwd, 'results', 'widths')).rows.map(({ status }) => status)).toEqual(['ok', 'ok']);
    expect(readdirSync(join(cwd, 'results', 'widths', 'figures'))).toContain('plot-1-curves.png');
  });

  test.sequential('it reproduces a paper', async () => {
    expect(await schedlab(['reproduce', CHEAPEST_PAPER, '--quick'])).toMatch(/ (reproduced|differs)$/m);
    const notebook = join(cwd, 'results', 'reproduce-quick', 'notebooks', `${CHEAPEST_PAPER}.ipynb`);
    expect(readFileSync(notebook, 'utf8').includes('image/svg+xml')).toBe(true);
  });

  test.sequential('a script imports it, with types', async () => {
    writeFileSync(join(cwd, 'script.mts'), CODE);
    const compiler = [process.execPath, packagePath('node_modules/typescript/bin/tsc')];
    await run(cwd, [...compiler, '--strict', '--skipLibCheck', '--module', 'nodenext', 'script.mts']);
    expectSweepsIpc(await run(cwd, [process.execPath, 'script.mjs'], watched));
  });

  test.sequential('a notebook imports it, with types', async () => {
    writeNotebook(join(cwd, 'mine.ipynb'), [{ type: 'code', source: CODE }]);
    const jupyter = headlessJupyter();
    await schedlab(['notebook', 'mine.ipynb'], jupyter.env);
    expectSweepsIpc(String(outputsOf(jupyter.executed(), 'text/markdown')[0]));
  });

  test.sequential('all that wrote only under the folder, and not into the package', () => {
    expect([parent, home, temporary].flatMap((folder) => readdirSync(folder))).toEqual([FOLDER]);
    expect(changeTimes(installed)).toEqual(asInstalled);
  });
});
