import { describe, expect, it } from 'vitest';
import { compile, linesOf, run } from './helpers.js';
import { tangle } from './tangle.js';

const SEEDS = Number(process.env.DUALFLOW_SEEDS ?? 48);
const lines = (count: number, line: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => line(i)).join('\n');
const withMain = (text: string, ...args: number[]) => `${text}
  function main()
  go:
    ${args.map((value, i) => `a${i} = li ${value}`).join('\n')}
    r = call f ${args.map((_, i) => `a${i}`)}
    return r`;

describe('the Dualflow back end', () => {
  it('compiles the |a - b| of Figure 4 to the same shape', () => {
    const { assembly } = compile(`function main()
      start:
        a = li 3
        b = li 10
        d = sub a, b
        blt d, zero, negative, positive
      positive:
        jump end
      negative:
        n = sub zero, d
        jump end
      end:
        x = phi positive d, negative n
        return x`);
    expect(linesOf(assembly, 'main').slice(1, -3)).toEqual([
      'imm 3, 2L',
      'imm 10, 1R',
      'sub 1L, 2L',
      'blt L, zero, negative',
      'positive:',
      'mov 3L @block_relay',
      'b end',
      'negative:',
      'sub zero, L, 2L',
      'end:',
    ]);
    expect(run(assembly).exitCode).toBe(7);
  });

  it.each([
    [2, 5],
    [3, 2],
    [4, 1],
  ])('feeds seven consumers with %i destinations by %i moves', (destinations, moves) => {
    const text = `function main() frame 64\nstart:\np = frame\nx = ld p, 0\n${lines(7, (i) => `sd p, x, ${8 * i}`)}\nreturn`;
    expect(compile(text, { destinations }).statistics.fanout).toBe(moves);
  });

  it('makes a tree of moves, not a chain', () => {
    const text = `function main() frame 64\nstart:\np = frame\nx = ld p, 0\n${lines(4, (i) => `sd p, x, ${8 * i}`)}\nreturn`;
    const code = linesOf(compile(text).assembly, 'main');
    const load = code.findIndex((line) => line.startsWith('ld'));
    expect(code.slice(load, load + 3)).toEqual(['ld sp, -64, 1L, 2L', 'mov 2L, 3L @fanout', 'mov 3L, 4L @fanout']);
  });

  it('relays a value past the longest distance, and stores one that waits much longer', () => {
    const waiting = (count: number) =>
      withMain(
        `function f(x, v0)\nstart:\n${lines(count, (i) => `v${i + 1} = addi v${i}, 1`)}\nr = add x, v${count}\nreturn r`,
        5,
        0,
      );
    const causes = (count: number, distanceBits: number) => {
      const { assembly } = compile(waiting(count), { distanceBits });
      expect(run(assembly).exitCode).toBe(5 + count);
      const code = linesOf(assembly, 'f');
      return ['@distance_relay', '@stack_transfer'].map((cause) => code.filter((line) => line.endsWith(cause)).length);
    };
    // The return address waits as long as x.
    expect(causes(40, 6)).toEqual([0, 0]);
    expect(causes(40, 5)).toEqual([2, 0]);
    expect(causes(100, 5)).toEqual([0, 4]);
  });

  it('takes values across a call through memory, and recurses', () => {
    const { assembly, statistics } = compile(
      withMain(
        `function f(n)
        start:
          two = li 2
          blt n, two, leaf, inner
        leaf:
          return n
        inner:
          a = addi n, -1
          x = call f, a
          b = addi n, -2
          y = call f, b
          sum = add x, y
          return sum`,
        12,
      ),
    );
    expect(run(assembly).exitCode).toBe(144);
    expect(statistics.stack_transfer).toBeGreaterThan(0);
  });

  it('keeps in memory what only passes through a loop, if it may choose', () => {
    const text = withMain(
      `function f(n, kept)
      start:
        jump loop
      loop:
        i = phi start n, loop next
        next = addi i, -1
        bne next, zero, loop, done
      done:
        return kept`,
      1000,
      42,
    );
    const [relayed, cheapest] = (['relay', 'cheapest'] as const).map((crossing) =>
      run(compile(text, { crossing }).assembly),
    );
    expect([relayed.exitCode, cheapest.exitCode]).toEqual([42, 42]);
    expect([relayed.count, cheapest.count].map((count) => Math.floor(count / 1000))).toEqual([3, 2]);
  });

  it('reaches every word of a large frame', () => {
    const text = `function f(v0) frame 1024
      start:
        p = frame
        sd p, v0, 8
        ${lines(400, (i) => `v${i + 1} = addi v${i}, 1`)}
        s0 = call g
        ${lines(400, (i) => `s${i + 1} = xor s${i}, v${i + 1}`)}
        first = ld p, 8
        r = add s400, first
        return r
      function g()
      other:
        none = li 0
        return none`;
    const expected = Array.from({ length: 400 }, (_, i) => i + 4).reduce((a, b) => a ^ b) + 3;
    const { assembly, statistics } = compile(withMain(text, 3));
    expect(statistics.stack_transfer).toBeGreaterThanOrEqual(800);
    expect(run(assembly).exitCode).toBe(expected & 255);
  });

  it('supplies exit, gives main zeros, and traps where the source is unreachable', () => {
    const exits =
      'function main(a, b, c, d, e, f, g)\nstart:\ns = add a, g\ncode = addi s, 9\ncall exit, code\nunreachable';
    for (const distanceBits of [4, 5]) expect(run(compile(exits, { distanceBits }).assembly).exitCode).toBe(9);
    expect(() => run(compile('function main()\nstart:\nunreachable').assembly)).toThrow(/trap/);
  });

  it('runs tangles of loops, switches, swaps and calls rightly in every encoding', { timeout: 600_000 }, () => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const shape = {
        blocks: 1 + (seed % 11),
        variables: [2, 5, 9, 16, 45][seed % 5],
        length: [1, 3, 8, 2, 5, 12, 90][seed % 7],
        calls: seed % 13 < 4 ? 0.05 : 0,
      };
      const options = {
        distanceBits: 4 + (seed % 4),
        destinations: 2 + (seed % 3),
        crossing: seed % 17 < 4 ? 'cheapest' : 'relay',
      } as const;
      const { text, data, expected } = tangle(seed, shape);
      const { output, exitCode } = run(compile(text, options, data).assembly);
      expect([seed, exitCode, output.readBigInt64LE()]).toEqual([seed, 8, expected]);
    }
  });
});
