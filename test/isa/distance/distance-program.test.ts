import { describe, expect, test } from 'vitest';
import { DistanceProgram } from '../../../src/isa/distance/distance-program.js';
import { CODE_START } from '../../../src/isa/distance/image.js';
import {
  Control,
  classOf,
  controlOf,
  destOf,
  Info,
  OpClass,
  OperationLog,
  sourceOf,
} from '../../../src/isa/operation.js';
import { seededRandom } from '../../../src/sweep/simulation/clustering.js';
import { runToy, toyImage } from './toy-isa.js';

/** The 64-bit result of `operation` on operands that are loaded from memory. */
function compute(operation: string, ...operands: bigint[]): bigint {
  const { output } = runToy(`
    lui %hi(cell)
    ld [1], %lo(cell)
    ld [2], %lo(cell+8)
    ${operation} ${['[2]', '[1]'].slice(0, operands.length).join(', ')}
    addi [4], %lo(cell)
    sd [1], [2], 0
    slli =1, 32
    addi [1], 8
    write [4], [1]
    exit =0
    .data
    cell: .dword ${[...operands, 0n].join(', ')}`);
  return output.readBigInt64LE();
}

const double = (value: number) => new BigInt64Array(Float64Array.of(value).buffer)[0];
const single = (value: number) => BigInt(new Int32Array(Float32Array.of(value).buffer)[0]) | (-1n << 32n);

/** Sums 1 to 3,000 through a stack slot, a call, both kinds of routing and skipped places. */
const SUM = `
    spadd -16
    sd [1], =0, 0
    li 1500
    addi [1], 1500
    nop
  loop:
    addi [2], 0, >2L @relay
    call add
    addi [2], -1
    bne [1], =0, loop
    ld sp, 0
    exit [1]
  add:
    addi L, 0, >2R, >4L
    ld sp, 0, >1L
    add L, R
    sd sp, [1], 0
    addi L, 0
    skip 900
    addi [901], 0
    return [907]`;
const SUM_CODE = ((3000 * 3001) / 2) & 0xff;

describe('execution', () => {
  test('routes by distance and by slot, across calls and round the ring', () => {
    expect(runToy(SUM)).toMatchObject({ exitCode: SUM_CODE, count: 7 + 3000 * 12 });
  });

  test.each([
    ['mulh', [-(1n << 62n), 8n], -2n],
    ['divw', [7n, 0n], -1n],
    ['fadd.d', [double(1.5), double(2)], double(3.5)],
    ['fneg.d', [double(1.5)], double(-1.5)],
    ['fabs.d', [double(-1.5)], double(1.5)],
    ['fsub.s', [single(1.5), single(2)], single(-0.5)],
    ['fdiv.s', [single(1), single(0)], single(Infinity)],
    ['fsqrt.s', [single(9)], single(3)],
    ['fneg.s', [single(1.5)], single(-1.5)],
    ['fabs.s', [single(-1.5)], single(1.5)],
    ['fmv.w.x', [0x3f800000n], single(1)],
    ['fmv.x.w', [single(1)], 0x3f800000n],
    ['flt.s', [single(1), single(2)], 1n],
    ['fcvt.l.s', [single(-(2 ** 40))], -(1n << 40n)],
    ['fcvt.w.d', [double(-2.9)], -2n],
    ['fcvt.s.l', [-(1n << 40n)], single(-(2 ** 40))],
    ['fcvt.s.d', [double(0.1)], single(0.1)],
    ['fcvt.d.s', [single(0.5)], double(0.5)],
    ['fcvt.d.wu', [-1n], double(2 ** 32 - 1)],
  ])('%s', (operation, operands, result) => expect(compute(operation, ...operands)).toBe(result));

  test('write refuses a bad descriptor and a bad address as Linux does', () => {
    expect(runToy('write =0, =1\nexit [1]').exitCode).toBe(256 - 9);
    expect(runToy('slli =1, 32\naddi [1], 1\nwrite =0, [1]\nexit [1]').exitCode).toBe(256 - 14);
  });

  const FAULTS = [
    ['li 1\nnop\nexit [1]', /line 5: "exit \[1\]" reads a place that holds no result/],
    ['li 1\nskip 5\nexit [3]', /holds no result/],
    ['li 1, >1R\nexit L', /nothing was sent/],
    ['li 1, >2L\nli 2, >1L\nexit L', /two values were sent/],
    ['ld =8, 0\nexit =0', /\(_start\), line 3: "ld =8, 0" read 0x8, through a null pointer/],
    ['lui %hi(x)\nsb [1], =0, %lo(x)\nexit =0\n.rodata\nx: .byte 1', /read-only/],
    ['jump-indirect =64', /went to 0x40, where there is no instruction/],
    ['nop', /where there is no instruction/],
    ['trap', /stands for a trap/],
  ] as const;

  test.each(FAULTS)('%j is a fault, but only once it commits', (body, message) => {
    expect(() => runToy(body)).toThrow(message);
    const program = new DistanceProgram(toyImage(body));
    const log = new OperationLog(16);
    program.attach(log);
    let count = 0;
    while (!log.info.some((info) => info & Info.Faulted)) count += program.advance(count, 8, 64);
    expect(() => program.complete(log.info.findIndex((info) => info & Info.Faulted))).toThrow(message);
    program.dispose();
  });
});

describe('recording', () => {
  test('sources are the numbers of their producers, and a branch says where it went', () => {
    const program = new DistanceProgram(
      toyImage('li 1, >3R\nspadd 0\nnop\nadd [2], R\nbeq [1], [1], next\nnext: trap'),
    );
    const log = new OperationLog(8);
    program.attach(log);
    expect(program.advance(0, 8, 8)).toBe(2);
    expect(program.advance(2, 6, 64)).toBe(3);
    expect([...log.info.slice(0, 5)].map(destOf)).toEqual([1, 2, 0, 3, 0]);
    expect([log.sources[1], sourceOf(log.sources[3], 0), sourceOf(log.sources[3], 1)]).toEqual([0, 2, 1]);
    expect([controlOf(log.info[4]), log.info[4] & Info.Taken]).toEqual([Control.Conditional, Info.Taken]);
    expect(log.address[4]).toBe(CODE_START + 20);
    program.dispose();
  });

  test('any wrong path is undone exactly', () => {
    const image = toyImage(SUM);
    const [program, plain] = [new DistanceProgram(image), new DistanceProgram(image)];
    const log = new OperationLog(64);
    const random = seededRandom(1);
    program.attach(log);
    for (let step = 0; program.exitCode === null; step++) {
      const count = program.advance(0, 1 + Math.floor(random() * 8), 64);
      if (classOf(log.info[count - 1]) === OpClass.System) program.complete(count - 1);
      plain.run(count);
      let wrong = 0;
      for (let hop = 0; hop < 6; hop++) {
        program.pc = CODE_START + 2 * Math.floor(random() * 44);
        wrong += program.advance((60 + wrong) & log.mask, 8, 64);
      }
      program.rewind(60, wrong);
      program.pc = plain.pc;
      if (step % 2000 === 0) expect(Buffer.compare(program.checkpoint(), plain.checkpoint())).toBe(0);
    }
    expect([program.exitCode, program.instructionCount]).toEqual([SUM_CODE, plain.instructionCount]);
    program.dispose();
    plain.dispose();
  });
});

test('a checkpoint resumes, and a wrong one is refused', () => {
  const image = toyImage(SUM);
  const first = new DistanceProgram(image);
  first.run(12_345);
  const checkpoint = first.checkpoint();
  first.dispose();
  const resumed = new DistanceProgram(image, { checkpoint });
  resumed.run(Infinity);
  expect([resumed.exitCode, resumed.instructionCount]).toEqual([SUM_CODE, 7 + 3000 * 12]);
  resumed.dispose();
  const later = Buffer.from(checkpoint);
  later[later.indexOf('\n') - 1]++;
  expect(() => new DistanceProgram(image, { checkpoint: later })).toThrow(/has version 2/);
  expect(() => new DistanceProgram(image, { checkpoint: checkpoint.slice(0, 99) })).toThrow(/damaged/);
  expect(() => new DistanceProgram(toyImage('trap'), { checkpoint })).toThrow(/is not of/);
});
