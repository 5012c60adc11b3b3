import { describe, expect, it } from 'vitest';
import { assemble } from '../../../src/isa/distance/assembler.js';
import { DUALFLOW } from '../../../src/isa/dualflow/dualflow.js';
import { InputError } from '../../../src/support/errors.js';
import { run } from '../../compiler/dualflow/helpers.js';

const program = (body: string, settings = '') =>
  `.format dualflow 1\n${settings}\n_start:\n${body.replaceAll(';', '\n')}`;

describe('Dualflow assembly', () => {
  it.each([
    ['imm 9, 2L; imm 4, 1R; sub 1L; exit', 5],
    ['imm 4, 2L; imm 9, 1R; sub R, L, 1R; exit R', 5],
    ['imm 6, 1L, 1R; mul 1L; exit', 36],
    ['imm 6, 1L; subr 50, 1L; exit', 44],
    ['imm 7, 1R; sd sp, R, -8; spadd -8016; ld sp, 8008, 1L; exit', 7],
    ['imm 7, 2R; frame -4096, 1L, 2L; sd 0; ld 0, 1L; exit', 7],
    ['imm 3, 3L; call f, 1L; exit; f: mov 2L; addi 1, 2L; ret', 4],
    ['imm 1, 1L, 2R; bne L, zero, L; trap; L: exit R', 1],
    ['lui %hi(x + 1), 1L; lbu %lo(x + 1), 1L; exit; .data; x: .byte 1, 2', 2],
  ])('runs %s', (body, code) => {
    expect(run(program(body)).exitCode).toBe(code);
  });

  it('takes its limits from the file', () => {
    const far = `imm 5, 1L, 2L, 40L;${'nop;'.repeat(39)}exit`;
    expect(run(program(far, '.destinations 3\n.distance_bits 6')).exitCode).toBe(5);
  });

  it.each([
    ['imm 1, 32L', 'imm has a distance of 32, and distances are from 1 to 31'],
    ['imm 1, 0L', 'imm has a distance of 0'],
    ['imm 1, 1L, 2L, 3L', 'imm has more than the 2 destinations that .destinations allows'],
    ['imm 1, 1L, 1L', 'imm names 1L twice'],
    ['add 1X', 'expected a destination such as 2L or 1R, not "1X"'],
    ['add R, 1L', 'add needs both operands spelled out, or neither'],
    ['sd 0, 1L', 'sd has no result to send'],
    ['addi 1L', 'expected a whole number from -2048 to 2047, not "1L"'],
    ['addi', 'addi needs a number'],
    ['beq', 'beq needs a label'],
    ['move 1L', 'unknown instruction "move"'],
  ])('refuses %s', (line, problem) => {
    const assembling = () => assemble(DUALFLOW, program(line), 'a.dualflow');
    expect(assembling).toThrow(InputError);
    expect(assembling).toThrow(`a.dualflow:4: ${problem}`);
  });
});
