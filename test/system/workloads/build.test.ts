import { execFile } from 'node:child_process';
import { appendFileSync, cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { packagePath } from '../../../src/support/package-root.js';
import { findWorkloads } from '../../../src/workloads/catalog.js';
import { recipeFor, SOURCE_ROOT } from '../../../src/workloads/recipe.js';

const run = promisify(execFile);
const bundled = ['all', 'livermore'].flatMap(findWorkloads);
let copy: string;

const build = (suite) => run(process.execPath, ['bin/schedlab.js', 'workloads', 'build', suite], { cwd: copy });

beforeAll(() => {
  copy = mkdtempSync(join(tmpdir(), 'schedlab test '));
  for (const part of ['bin', 'dist', 'workloads', 'package.json']) {
    cpSync(packagePath(part), join(copy, part), { recursive: true });
  }
  symlinkSync(packagePath('node_modules'), join(copy, 'node_modules'));
});

afterAll(() => rmSync(copy, { recursive: true }));

test('a build makes every bundled binary, byte for byte and without a warning, in another folder', async () => {
  const binaries = join(copy, 'workloads', 'bin');
  rmSync(binaries, { recursive: true });
  for (const suite of ['all', 'livermore']) expect((await build(suite)).stderr).toBe('');
  expect(readdirSync(binaries)).toHaveLength(bundled.length);
  const differing = bundled.filter(
    ({ name, program }) => !readFileSync(join(binaries, `${name}.elf`)).equals(readFileSync(program.path)),
  );
  expect(differing.map(({ name }) => name)).toEqual([]);
});

test('a real program is compiled again only when something that it includes has changed', async () => {
  expect((await build('font')).stdout).toMatch(/^font +built +.*results\/\.workloads\/font\.elf$/m);
  expect((await build('font')).stdout).toMatch(/^font +up to date/);
  appendFileSync(join(copy, 'workloads', 'real', 'driver.h'), 'int added = 1;\n');
  expect((await build('font')).stdout).toMatch(/^font +built/);
});

describe.each(bundled)('$name', (workload) => {
  // Without -Werror a warning would pass unseen. Undefined behaviour traps, so it needs no run-time library.
  const flags = ['--target=riscv64-linux-gnu', '-mno-relax', '-Werror', '-Wno-unused-command-line-argument'];
  const sanitiser = ['-fsanitize=undefined', '-fsanitize-trap=undefined'];

  test('builds with clang, meets no undefined behaviour and gives the same output', async () => {
    const binary = join(copy, `${workload.name}.clang`);
    await run('clang-14', [...flags, ...sanitiser, ...recipeFor(workload).arguments, '-o', binary], {
      cwd: SOURCE_ROOT,
    });
    const [fromClang, fromGcc] = await Promise.all(
      [binary, workload.program.path].map((path) => run('qemu-riscv64', [path])),
    );
    expect(fromClang.stdout).toBe(fromGcc.stdout);
  });
});
