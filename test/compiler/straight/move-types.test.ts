/** The examples of Koizumi et al., sections 3 and 4, built from the text that describes each figure. */
import { describe, expect, test } from 'vitest';
import { parseSsa } from '../../../src/compiler/ssa/parse.js';
import { compileFunction } from '../../../src/compiler/straight/index.js';
import { formatLine, isLabel } from '../../../src/compiler/straight/listing.js';

function compile(text: string, algorithm = 'motion') {
  const { lines } = compileFunction(parseSsa(text.replaceAll(';', '\n')).functions[0], { algorithm, distanceBits: 7 });
  const moves: Record<string, number> = {};
  for (const line of lines) {
    if (!isLabel(line) && line.mnemonic === 'rmov') moves[`${line.cause}`] = (moves[`${line.cause}`] ?? 0) + 1;
  }
  return { moves, code: lines.map((line) => formatLine(line).trim().replace(/ +/g, ' ')) };
}

/** No example returns, so that no return address is live. */
const diamond = (before: string, left: string, right: string, p: string, q: string) => `function f(n)
  top:; ${before}; beq n, zero, right, left
  left:; ${left}; jump join
  right:; ${right}; jump join
  join:; p = phi ${p}; q = phi ${q}; sd p, q, 0; unreachable`;

describe('two values that each arm makes', () => {
  const text = diamond('', 'a = li 1; b = li 2', 'd = li 4; c = li 3', 'left a, right c', 'left b, right d');

  test('Figure 2: fixed regions copy each on each edge, and a NOP stands for the missing jump', () => {
    expect(compile(text, 'fixed').code.slice(2, -2)).toEqual([
      ...['left:', 'ADDi $zero, 1', 'ADDi $zero, 2', 'RMOV [2] @move_f', 'RMOV [2] @move_f', 'J join'],
      ...['right:', 'ADDi $zero, 4', 'ADDi $zero, 3', 'RMOV [1] @move_f', 'RMOV [3] @move_f', 'NOP @nop'],
      'join:',
    ]);
  });

  test('Figure 3: instruction motion needs no move', () => {
    expect(compile(text).code.slice(2)).toEqual([
      ...['left:', 'ADDi $zero, 1', 'ADDi $zero, 2', 'J join'],
      ...['right:', 'ADDi $zero, 3', 'ADDi $zero, 4', 'NOP @nop'],
      ...['join:', 'SD [3], [2], 0', 'TRAP'],
    ]);
  });
});

describe('the necessary moves', () => {
  test('Figures 4 and 5, type C: two phis take one instruction', () => {
    const text = diamond('', 'a = li 1', 'c = li 3; d = li 4', 'left a, right c', 'left a, right d');
    expect(compile(text).moves).toEqual({ move_c: 1 });
  });

  test('Figure 6, type L: a constant of a loop with two joins needs one move, where fixed regions have four', () => {
    const text = `function f(k)
      top:; jump head
      head:; x = ld k, 0; beq x, zero, right, left
      left:; sd k, zero, 0; jump tail
      right:; sd k, zero, 8; jump tail
      tail:; jump head`;
    expect(compile(text).moves).toEqual({ move_l: 1 });
    expect(compile(text, 'fixed').moves).toEqual({ move_f: 4 });
  });

  test('type S: the limit of a loop needs a move, and its counter none', () => {
    const text = `function f(n)
      top:; first = li 0; jump loop
      loop:; i = phi top first, loop next; next = addi i, 1; sd i, zero, 0; bne next, n, loop, done
      done:; unreachable`;
    expect(compile(text).code).toEqual([
      ...['top:', 'ADDi $zero, 0', 'NOP @nop'],
      ...['loop:', 'RMOV [4] @move_s', 'SD [3], $zero, 0', 'ADDi [4], 1', 'BNE [1], [7], loop'],
      ...['done:', 'TRAP'],
    ]);
  });

  test('a swap is a cycle of two phis, which one move breaks', () => {
    const text = `function f(a, b)
      top:; jump loop
      loop:; p = phi top a, loop q; q = phi top b, loop p; sd p, q, 0; jump loop`;
    expect(compile(text).moves).toMatchObject({ move_l: 1 });
  });

  test('Figure 7, type D: the arms make two values in opposite orders', () => {
    const arms = (right: string) => diamond('', 'a = li 1; b = addi a, 1', right, 'left a, right c', 'left b, right d');
    expect(compile(arms('d = li 4; c = addi d, 1')).moves).toEqual({ move_d: 1 });
    expect(compile(arms('c = li 4; d = addi c, 1')).moves).toEqual({});
  });

  test('section 4.3.5: one move removes every edge of its hyperedge', () => {
    const text = `function f(n)
      top:; beq n, zero, right, left
      left:; a = li 1; b = addi a, 1; c = addi a, 2; jump join
      right:; e = li 1; g = li 2; d = add e, g; jump join
      join:; p = phi left a, right d; q = phi left b, right e; r = phi left c, right g; sd p, q, 0; sd p, r, 8; unreachable`;
    const { moves, code } = compile(text);
    expect(moves).toEqual({ move_d: 1 });
    expect(code.findIndex((line) => line.startsWith('RMOV'))).toBeLessThan(code.indexOf('right:'));
  });

  const before = 'a = li 1; b = li 2; c = li 3';
  test('Figures 8 and 9, type B: an alpha beside a beta needs one move', () => {
    expect(compile(diamond(before, '', 'd = li 4', 'left a, right a', 'left b, right d')).moves).toEqual({ move_b: 1 });
  });

  test('an alpha beside a gamma needs two', () => {
    expect(compile(diamond(before, '', '', 'left a, right a', 'left b, right c')).moves).toEqual({ move_b: 2 });
  });

  test('alphas alone need none, and step 8 evens the arms with one RPINC', () => {
    const stores = 'sd n, n, 0; sd n, n, 8; sd n, n, 16';
    const { moves, code } = compile(diamond(before, stores, '', 'left a, right a', 'left b, right b'));
    expect(moves).toEqual({});
    expect(code.slice(code.indexOf('right:') + 1, code.indexOf('join:'))).toEqual(['RPINC 4 @rpinc']);
  });

  test('type F: each arm replaces a different value, so neither can come first', () => {
    const text = diamond(before, 'd = li 4', 'e = li 5', 'left d, right a', 'left b, right e');
    expect(compile(text).moves).toEqual({ move_f: 1 });
  });

  test('a store does not pass a load to let it sink', () => {
    const text = diamond(
      '',
      'a = ld n, 0; b = li 2; sd n, n, 0',
      'c = li 3; d = li 4',
      'left a, right c',
      'left b, right d',
    );
    const { moves, code } = compile(text);
    expect(moves).toEqual({});
    expect(code.filter((line) => /^(LD|SD)/.test(line)).map((line) => line.slice(0, 2))).toEqual(['LD', 'SD', 'SD']);
  });
});
