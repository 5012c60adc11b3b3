import { describe, expect, test } from 'vitest';
import { assemble } from '../../../src/isa/distance/assembler.js';
import { STRAIGHT } from '../../../src/isa/straight/isa.js';
import { randomProgram } from './random-flow.js';
import { compileSsa, runAssembly } from './run.js';

const range = (count: number) => [...new Array(count).keys()];

describe.each(['fixed', 'motion'])('the %s algorithm', (algorithm) => {
  const run = (text: string, bits = 7) => {
    const { assembly, statistics } = compileSsa(text.replaceAll(';', '\n'), algorithm, bits);
    return { ...runAssembly(assembly), assembly, statistics };
  };

  test('random control flow gives the right answer, and counts every instruction once', () => {
    for (const seed of range(36)) {
      const shape = { blocks: 3 + (seed % 11), variables: [2, 4, 7, 18][seed % 4], steps: [2, 5, 20][seed % 3] };
      const { text, data, expected } = randomProgram(seed, { ...shape, calls: seed % 5 === 0 });
      const { assembly, statistics } = compileSsa(text, algorithm, [5, 7, 5, 6, 7, 10, 5][seed % 7], data);
      expect(runAssembly(assembly).output.readBigInt64LE(), `seed ${seed}`).toBe(expected);
      expect(Object.values(statistics).reduce((a, b) => a + b)).toBe(assemble(STRAIGHT, assembly).code.length);
    }
  });

  test('a value is relayed once for each longest distance that it must cross', () => {
    const chain = range(300).map((i) => `v${i + 1} = xori v${i}, 1`);
    const text = `function main(); top:; v0 = li 41; ${chain.join(';')}; sum = add v300, v0; call exit, sum; unreachable`;
    expect(run(text, 7)).toMatchObject({ exitCode: 82, statistics: { relay: 2, spill: 0 } });
    expect(run(text, 9)).toMatchObject({ exitCode: 82, statistics: { relay: 0, spill: 0 } });
  });

  test('more live values than a 12-bit offset reaches wait on the stack', () => {
    const made = range(700).map((i) => `v${i + 1} = addi v${i}, 1`);
    const sums = range(700).map((i) => `s${i + 1} = add s${i}, v${i + 1}`);
    const text = `function main() frame 1024; top:; v0 = li 0; ${made.join(';')}; s0 = li 0; ${sums.join(';')}; return s700`;
    const { exitCode, assembly } = run(text, 5);
    expect(exitCode).toBe(((700 * 701) / 2) % 256);
    expect(assembly).toMatch(/LUI 2 +@spill/);
  });

  test('recursion, by name and by address, keeps values on the stack', () => {
    const text = `function main(argc, argv); top:; n = addi argc, 12; r = call fib, n; return r
      function fib(n); start:; two = li 2; blt n, two, small, large
      small:; return n
      large:; a = addi n, -1; x = call fib, a; b = addi n, -2; high = lui %hi(fib); self = addi high, %lo(fib)
        y = icall b, self; sum = add x, y; return sum`;
    expect(run(text, 5).exitCode).toBe(144);
  });

  test('write returns its count, and a main with no result exits with 0', () => {
    const body = 'top:; p = frame; c = li 65; sb p, c, 0; one = li 1; n = call write, one, p, one';
    const { exitCode, output } = run(`function main() frame 16; ${body}; return n`);
    expect([exitCode, output.toString()]).toEqual([1, 'A']);
    expect(run(`function main() frame 16; ${body}; return`).exitCode).toBe(0);
  });
});
