import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { InputError } from '../../src/support/errors.js';
import { packagePath } from '../../src/support/package-root.js';
import {
  findWorkloads,
  listWorkloads,
  realSuiteFolder,
  selectWorkloads,
  suiteNames,
} from '../../src/workloads/catalog.js';

const namesIn = (suite) => selectWorkloads(suite).map(({ name }) => name);

describe('the catalog', () => {
  test.each([
    ['int', 10],
    ['fp', 6],
    ['media', 4],
    ['livermore', 22],
    ['real', 8],
  ])('%s has at least %i programs, in alphabetical order', (suite, least) => {
    expect(namesIn(suite).length).toBeGreaterThanOrEqual(least);
    expect(namesIn(suite)).toEqual(namesIn(suite).sort());
  });

  test('all is int, fp and media, and the real programs divide the same way', () => {
    expect(namesIn('all')).toEqual(['int', 'fp', 'media'].flatMap(namesIn));
    expect(['real-int', 'real-fp', 'real-media'].flatMap(namesIn).sort()).toEqual(namesIn('real'));
  });

  test('a name means one thing', () => {
    const names = [...suiteNames(), ...listWorkloads().map(({ name }) => name)];
    expect([...new Set(names)]).toEqual(names);
  });

  test('every workload has a description and a region of at most 3 million detailed instructions', () => {
    for (const { name, description, region } of listWorkloads()) {
      expect(description, name).toMatch(/^\S.{15,}/);
      expect(Object.keys(region), name).toEqual(['skip', 'warmup', 'measure']);
      expect(
        Object.values(region).every((count) => Number.isInteger(count) && count > 0),
        name,
      ).toBe(true);
      expect(region.warmup + region.measure, name).toBeLessThanOrEqual(3_000_000);
    }
  });

  test('the bundled binaries are those of the bundled programs', () => {
    const expected = ['all', 'livermore'].flatMap(namesIn).map((name) => `${name}.elf`);
    expect(readdirSync(packagePath('workloads', 'bin')).sort()).toEqual(expected.sort());
  });

  test('a workload is found by its name', () => {
    expect(findWorkloads('fft')).toMatchObject([
      { category: 'fp', bundled: true, program: { path: packagePath('workloads', 'bin', 'fft.elf') } },
    ]);
  });

  test.each(['', 'FFT', 'runtime', '../fp/fft', 'constructor'])('"%s" names nothing', (name) => {
    expect(findWorkloads(name)).toBeUndefined();
  });
});

describe('the real suite', () => {
  let folder: string;
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'schedlab-test-'));
    vi.stubEnv('SCHEDLAB_WORKLOADS', folder);
  });
  afterEach(() => {
    vi.unstubAllEnvs();
    rmSync(folder, { recursive: true });
  });

  test('is refused, with the command that builds it, until every program is there', () => {
    expect(() => findWorkloads('js')).toThrow(/workload js is not built.*Run: schedlab workloads build js$/);
    writeFileSync(join(folder, 'js.elf'), '');
    expect(findWorkloads('js')).toMatchObject([{ category: 'int', program: { path: join(folder, 'js.elf') } }]);
    expect(() => findWorkloads('real')).toThrow(InputError);
    expect(() => findWorkloads('real')).toThrow(/real suite is not built.*Run: schedlab workloads build real$/);
  });

  test('lives under results/ by default', () => {
    vi.stubEnv('SCHEDLAB_WORKLOADS', '');
    expect(realSuiteFolder()).toBe(resolve('results', '.workloads'));
  });
});
