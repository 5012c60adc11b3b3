import { describe, expect, it } from 'vitest';
import { compileFunction } from '../../../src/compiler/dualflow/compile-function.js';
import { limitsOf } from '../../../src/compiler/dualflow/convention.js';
import { assemblyOf } from '../../../src/compiler/dualflow/index.js';
import { verifyFunction } from '../../../src/compiler/dualflow/verify.js';
import { parseSsa } from '../../../src/compiler/ssa/parse.js';
import type { DataObject } from '../../../src/compiler/ssa/types.js';
import { VerificationError } from '../../../src/compiler/verify/proof.js';
import { assemble } from '../../../src/isa/distance/assembler.js';
import { DUALFLOW } from '../../../src/isa/dualflow/dualflow.js';
import { InputError } from '../../../src/support/errors.js';
import { PAPER, run } from './helpers.js';
import { tangle } from './tangle.js';

/** The assembly of a program, and its verifier, which can be shown any other text. */
function subject(text: string, data: DataObject[] = [], distanceBits = 5) {
  const module = parseSsa(text, data);
  const functions = module.functions.map((fn) => compileFunction(fn, limitsOf(2, distanceBits), 'relay'));
  const verify = (assembly: string) => {
    const image = assemble(DUALFLOW, assembly);
    for (const code of functions) verifyFunction(code, image);
  };
  return { assembly: assemblyOf(module, functions, { ...PAPER, distanceBits }), verify };
}

const otherSide = (side: string) => (side === 'L' ? 'R' : 'L');

const MUTATIONS: Record<string, (line: string) => string> = {
  'a place too far': (line) => line.replace(/(\d+)([LR])\b/, (_, distance, side) => `${+distance + 1}${side}`),
  'the other slot': (line) => line.replace(/(\d+)([LR])\b/, (_, distance, side) => distance + otherSide(side)),
  'a lost destination': (line) => line.replace(/,? \d+[LR]\b/, ''),
  'a stray destination': (line) => line.replace(/(\d+)([LR])\b/, (all, distance) => `${all}, ${+distance + 1}L`),
  'an extra place': (line) => `${line}\n  nop`,
  'a lost instruction': () => '  nop',
  'the next word': (line) => line.replace(/(sp, (?:[LR], )?|spadd |frame )(-?\d+)/, (_, head, at) => head + (+at + 8)),
  'the other branch': (line) => line.replace(/\b(blt|bge)\b/, (name) => (name === 'blt' ? 'bge' : 'blt')),
};

describe('the Dualflow verifier', () => {
  it.each([
    [3, 5],
    [5, 4],
  ])('passes no mutant of tangle %i that computes something else', { timeout: 120_000 }, (seed, distanceBits) => {
    const { text, data, expected } = tangle(seed, { blocks: 3, variables: 3, length: 4, calls: 0.15 });
    const { assembly, verify } = subject(text, data, distanceBits);
    verify(assembly);
    const lines = assembly.split('\n');
    const refused = Object.fromEntries(Object.keys(MUTATIONS).map((name) => [name, 0]));
    let passed = 0;
    for (let at = lines.indexOf('main:'); at < lines.indexOf('write:'); at++) {
      for (const [index, [name, mutate]] of Object.entries(MUTATIONS).entries()) {
        // The first six fit nearly every line, so they take turns.
        if (!lines[at].startsWith('  ') || mutate(lines[at]) === lines[at] || (index < 6 && (at + index) % 3 > 0))
          continue;
        const mutant = lines.with(at, mutate(lines[at])).join('\n');
        try {
          verify(mutant);
        } catch (error) {
          if (error instanceof VerificationError) refused[name]++;
          else expect(error).toBeInstanceOf(InputError);
          continue;
        }
        passed++;
        expect([name, lines[at], run(mutant).output.readBigInt64LE()]).toEqual([name, lines[at], expected]);
      }
    }
    const counts = Object.values(refused);
    expect(Math.min(...counts)).toBeGreaterThan(0);
    expect(counts.reduce((a, b) => a + b)).toBeGreaterThan(5 * passed);
  });

  const SWAP = `function main()
    start:
      one = li 1
      two = li 2
      jump loop
    loop:
      a = phi start one, loop b
      b = phi start two, loop a
      blt a, b, loop, done
    done:
      return`;

  it('sees a mistake that only a later turn of a loop meets', () => {
    const { assembly, verify } = subject(SWAP);
    const [first, second] = [...assembly.matchAll(/ {2}mov (\d+)L, (\d+)L|mov (\d+)R, (\d+)L/g)].map(([line]) => line);
    expect([first, second]).toEqual(['  mov 2L, 4L', 'mov 1R, 2L']);
    const unswapped = assembly.replace(first, '  mov 2L, 3L').replace(second, 'mov 1R, 3L');
    expect(() => verify(unswapped)).toThrow(/the code of main is wrong at line \d+, "blt loop": an operand should be/);
  });

  it('refuses a value that flies into a callee, and a word that a callee may overwrite', () => {
    const { assembly, verify } = subject('function main()\nstart:\nx = li 1\ncall main\nreturn x');
    expect(() => verify(assembly.replace(/spadd -16/, 'spadd -16, 3L'))).toThrow('a stray value');
    expect(() => verify(assembly.replace(/spadd -?16/g, 'nop').replace('ld sp, 8', 'ld sp, -8'))).toThrow(
      'should be the return address',
    );
  });
});
