import { readFileSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { featuresOf } from '../../../scripts/compiler/coverage.js';
import { CLANGS, Differential } from '../../../scripts/compiler/differential.js';
import { randomProgram } from '../../../scripts/compiler/random-program.js';
import { targetsFor } from '../../../scripts/compiler/targets.js';
import { packagePath } from '../../../src/support/package-root.js';

const differential = new Differential();
afterAll(() => differential.dispose());

const read = (name: string) => readFileSync(packagePath('test', 'system', 'compiler', 'programs', name), 'utf8');
const written = (name: string, seed: number) => ({
  name,
  source: read(`${name}.c`).replace('#include "show.h"', read('show.h')),
  targets: [targetsFor(0)[seed % 3]],
});

describe.each(CLANGS.map((clang: string, turn: number) => [clang, turn]))('%s', (clang, turn) => {
  test('builtins, floats, structs and calls give what RISC-V gives', () => {
    const programs = ['integers', 'floats', 'memory'].map((name, i) => written(name, turn + i));
    const results = differential.compare(clang, programs);
    expect(results.flatMap(({ differences }) => differences)).toEqual([]);
    expect(results.map(({ expected }) => expected.at(-1))).toEqual(['exit 41', 'exit 0', 'exit 3']);
  });

  test('so does IR for Linux, which is position-independent, with debugging information', () => {
    const flags = ['--target=riscv64-linux-gnu', '-fPIE', '-g', '-fno-discard-value-names', '-ffp-contract=on'];
    expect(differential.compare(clang, [written('memory', turn)], flags)[0].differences).toEqual([]);
  });

  test('random programs agree on every target', () => {
    const seeds = Array.from({ length: 8 }, (_, i) => 3 * i + turn);
    const programs = seeds.map((seed) => ({
      name: `seed${seed}`,
      source: randomProgram(seed),
      targets: targetsFor(seed),
    }));
    const results = differential.compare(clang, programs);
    expect(results.flatMap(({ differences }) => differences)).toEqual([]);
    expect(results.flatMap(({ module }) => featuresOf(module))).toEqual(
      expect.arrayContaining(['irreducible loops', 'nested loops']),
    );
  });
});

test('a difference is reported', () => {
  const source = '#ifdef __OPTIMIZE__\nint main(void) { return 1; }\n#else\nint main(void) { return 2; }\n#endif\n';
  const [{ differences }] = differential.compare('clang-19', [{ name: 'unequal', source }]);
  expect(differences).toEqual(Array(3).fill(expect.stringContaining('line 2 is "exit 1", and on RISC-V "exit 2"')));
});
