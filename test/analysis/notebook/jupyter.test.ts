import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../../src/support/package-root.js';
import { scratchFolder } from '../made-up-results.js';

function project({ installed = true, frontEnd = '' } = {}) {
  const [cwd, bin] = [scratchFolder(), scratchFolder()];
  mkdirSync(join(cwd, 'node_modules'));
  if (installed) symlinkSync(packagePath(), join(cwd, 'node_modules', 'schedlab'));
  const script = `#!/bin/sh\nprintf '%s\\n' "$JUPYTER_PATH" "$@"\n`;
  if (frontEnd) writeFileSync(join(bin, frontEnd), script, { mode: 0o755 });
  const options = { cwd, env: { PATH: bin, JUPYTER_PATH: '/theirs' }, encoding: 'utf8' };
  const notebook = (...args) =>
    spawnSync(process.execPath, [packagePath('bin', 'schedlab.js'), 'notebook', ...args], options);
  return { cwd, notebook };
}

test('without Jupyter, it says how to get it, and writes nothing', () => {
  const { cwd, notebook } = project();
  expect(notebook()).toMatchObject({ status: 1, stderr: expect.stringContaining('pipx install jupyterlab') });
  expect(readdirSync(cwd)).toEqual(['node_modules']);
});

test("Jupyter gets the kernel, its options, and a copy of the notebook that keeps the user's changes", () => {
  const { cwd, notebook } = project({ frontEnd: 'jupyter-notebook' });
  const [paths, ...args] = notebook('stark', '--', '--port', '$(x)').stdout.trim().split('\n');
  expect(args).toEqual(['notebooks/stark.ipynb', '--port', '$(x)']);
  const [ours, theirs] = paths.split(delimiter);
  expect(theirs).toBe('/theirs');
  expect(JSON.parse(readFileSync(join(ours, 'kernels/tslab/kernel.json'), 'utf8')).argv).toContain('{connection_file}');

  writeFileSync(join(cwd, args[0]), 'changed');
  expect(notebook('stark').status).toBe(0);
  expect(readFileSync(join(cwd, args[0]), 'utf8')).toBe('changed');
});

test.each([
  [['strak'], true, /Did you mean "stark"/],
  [['mine.ipynb'], true, /mine.ipynb does not exist/],
  [[], false, /could not import schedlab .* npm install/],
])('%j is refused when installed is %s', (args, installed, message) => {
  const { notebook } = project({ installed, frontEnd: 'jupyter-lab' });
  expect(notebook(...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
