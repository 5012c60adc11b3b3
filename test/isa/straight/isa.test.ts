import { describe, expect, test } from 'vitest';
import { spell } from '../../../src/isa/straight/isa.js';
import { InputError } from '../../../src/support/errors.js';
import { runAssembly } from '../../compiler/straight/run.js';

const run = (...lines: string[]) => runAssembly(['.format straight 1', '_start:', ...lines].join('\n'));

describe('STRAIGHT', () => {
  test('Figure 1 computes 1, 1, 2, 3, 5', () => {
    const figure = ['ADDi $zero, 1', 'ADDi $zero, 1', 'ADD [2], [1]', 'ADD [2], [1]', 'ADD [2], [1]'];
    expect([5, 4, 3, 2, 1].map((distance) => run(...figure, `EXIT [${distance}]`).exitCode)).toEqual([1, 1, 2, 3, 5]);
  });

  test('RPINC is as many NOPs in one instruction', () => {
    expect(run('ADDi $zero, 9', 'NOP', 'NOP', 'NOP', 'EXIT [4]')).toMatchObject({ exitCode: 9, count: 5 });
    expect(run('ADDi $zero, 9', 'RPINC 3', 'EXIT [4]')).toMatchObject({ exitCode: 9, count: 3 });
  });

  test('a jump and a store take a place each, and RMOV copies', () => {
    const lines = ['SPADDi -16', 'SD [1], $zero, 0', 'ADDi $zero, 7', 'J on', 'TRAP', 'on: RMOV [2]', 'EXIT [1]'];
    expect(run(...lines).exitCode).toBe(7);
  });

  test('SPADDi moves the stack pointer and gives its new value', () => {
    expect(run('SPADDi 0', 'SPADDi -48', 'SPADDi 16', 'SPADDi 0', 'SUB [4], [1]', 'EXIT [1]').exitCode).toBe(32);
  });

  test('n bits reach 2^n - 1 places', () => {
    const far = (gap: number) => run('.distance_bits 4', 'ADDi $zero, 3', `RPINC ${gap}`, `EXIT [${gap + 1}]`);
    expect(far(14).exitCode).toBe(3);
    expect(() => far(15)).toThrow('program.straight:6: EXIT has a distance of 16, and distances are from 1 to 15');
  });

  test('mnemonics are written as in the paper, and read in any case', () => {
    expect(['addi', 'addiw', 'sltiu', 'lui', 'spaddi', 'rpinc', 'div'].map(spell).join(' ')).toBe(
      'ADDi ADDiW SLTiU LUI SPADDi RPINC DIV',
    );
    expect(run('addi $zero, 2', 'SLLI [1], 3', 'exit [1]').exitCode).toBe(16);
  });

  test.each([
    ['ADD [1]', 'expected "ADD [distance], [distance]"'],
    ['BEQ [1], [2]', 'expected "BEQ [distance], [distance], label"'],
    ['RMOV 1', 'expected [distance] or $zero, not "1"'],
    ['RMOV [0]', 'has a distance of 0'],
    ['RPINC 0', 'expected a whole number from 1 to 1023'],
    ['ADDi $zero, 2048', 'expected a whole number from -2048 to 2047'],
    ['RMOVE [1]', 'RMOV'],
    ['constructor', 'unknown instruction'],
    ['J nowhere', 'the label "nowhere" is not defined'],
  ])('refuses %s', (line, message) => {
    expect(() => run(line)).toThrow(InputError);
    expect(() => run(line)).toThrow(message);
  });
});
