import { describe, expect, test } from 'vitest';
import { assembleProgram } from '../../support/assembler.js';
import { HAZARDS } from '../../support/hazards.js';
import { IDEAL, simulateChecked, times } from '../../support/simulation.js';
import { antiDualflow, converted, formatOf } from './designs.js';

describe('Figure 5.3', () => {
  // The thesis's r1, r2 and r3 are x5, x6 and x7. The branch is untaken and taken by turns.
  const figure = (turns) => `
    li s0, -1; li s1, ${turns}
  again:
    mv x5, s0
  bgt: blt zero, x5, add
  neg: sub x5, zero, x5
  add: add x7, x6, x5
    sub s0, zero, s0; addi s1, s1, -1; bnez s1, again`;

  test('the distance to r1 depends on the branch', () => {
    const { bgt, neg, add } = converted(figure(2));
    expect({ bgt, neg, add }).toEqual({ bgt: ['[-1]', '[-1]'], neg: ['[-2]'], add: ['x6 [-1]', 'x6 [-2]'] });
  });

  test.each([1, 4])('both forms stay in a cache of traces of %i, and each hits on its own path', (length) => {
    const settings = antiDualflow({}, { 'core.trace_cache.length': length });
    const [short, long] = [20, 60].map((turns) => converted(figure(turns), settings));
    expect(long.add).toEqual(Array.from({ length: 30 }, () => ['x6 [-1]', 'x6 [-2]']).flat());
    expect(long.row.trace_misses).toBe(short.row.trace_misses);
  });
});

test('Figure 5.4: a producer 5 back, and a taken branch 3 back, give the path B, 5, 00100', () => {
  const program = assembleProgram(
    'nop; nop\nB: li t0, 1; nop; beqz zero, on; nop\non: nop; nop\ntrace: mv t1, t0\nexit 0',
  );
  const paths = [];
  const prepare = (core) => {
    const { tags } = formatOf(core);
    const write = tags.write.bind(tags);
    tags.write = (entry, start, length, namesRegisters) => {
      const { history } = tags;
      if (history.addressAt(start) === program.labels.trace)
        paths.push([history.addressAt(start - length), length, history.flags(start, length)]);
      write(entry, start, length, namesRegisters);
    };
  };
  simulateChecked(program, antiDualflow({ min_path: 0 }, { ...IDEAL, 'core.trace_cache.length': 1 }), { prepare });
  expect(paths).toEqual([[program.labels.B, 5, 0b00100]]);
});

test.each([
  [31, '[-31]'],
  [32, 'x5'],
])('with a window of 32, a producer %i back is %s', (distance, operand) => {
  expect(converted(`li x5, 1\n${times(distance - 1, 'nop')}\nuse: mv x6, x5`).use).toEqual([operand]);
});

test('a producer before the jump that the path cannot hold is named by its register', () => {
  const text = 'li x5, 1; call leaf\nuse: mv x6, x5; j end\nleaf: ret\nend:';
  expect([0, 1].map((jumps) => converted(text, antiDualflow({ jumps })).use)).toEqual([['x5'], ['[-3]']]);
});

test('a trace that was converted after an overflow does not hit where none waits for its producers', () => {
  const text =
    'la s0, use; li x5, 1; li s1, 2; jr s0\nagain: li x5, 2\nuse: mv x6, x5; addi s1, s1, -1; bnez s1, again';
  const settings = antiDualflow({ jumps: 0, min_path: 0 }, { 'core.trace_cache.length': 1 });
  expect(converted(text, settings).use).toEqual(['x5', '[-1]']);
});

test('Lmin spreads the traces of one address over the sets', () => {
  // Three branches follow the bits of a count, so eight paths lead to the end of the loop.
  const skip = (bit) => `andi t0, s0, ${1 << bit}; beqz t0, over${bit}; nop\nover${bit}:`;
  const program = assembleProgram(`loop:\n${times(3, skip)}\nadd t1, a0, a1; addi s0, s0, 1; j loop`);
  const rate = (min_path) => {
    const settings = antiDualflow({ min_path }, { ...IDEAL, 'core.trace_cache.ways': 4 });
    return simulateChecked(program, settings, { warmup: 1000, measure: 1000 }).trace_miss_rate;
  };
  expect(rate(0)).toBeGreaterThan(0.2);
  expect(rate(11)).toBe(0);
});

describe('the checker', () => {
  const run = (settings, sabotage = (_format) => {}) =>
    simulateChecked(HAZARDS, settings, { measure: 2500, prepare: (core) => sabotage(formatOf(core)) });

  test.each([
    antiDualflow(),
    antiDualflow({ jumps: 0 }),
    antiDualflow({ jumps: 1, min_path: 0 }, { 'core.rob': 128, 'memory.split': 'all' }),
  ])('passes %j', (settings) => {
    const { trace_miss_rate, cyclic_reads, logical_int_reads } = run(settings);
    expect(trace_miss_rate).toBeLessThan(0.9);
    expect(Math.min(cyclic_reads, logical_int_reads)).toBeGreaterThan(0);
  });

  test('catches a tag that ignores the path', () => {
    const blind = (format) => Object.assign(format.tags, { matches: () => true });
    expect(() => run(antiDualflow({ min_path: 0 }), blind)).toThrow(/but its producer is|has not committed/);
  });

  test('catches a fetch that does not wait for an overflow', () => {
    const hasty = (format) => Object.assign(format, { holdsFetch: () => false });
    expect(() => run(antiDualflow({ jumps: 0 }), hasty)).toThrow(/before the indirect jump that its path cannot hold/);
  });
});
