import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { largeFunction, SHAPES } from '../../scripts/compiler/large-functions.js';
import { findLoops } from '../../src/compiler/ssa/loops.js';
import type { Block } from '../../src/compiler/ssa/types.js';
import { InputError } from '../../src/support/errors.js';
import { packagePath } from '../../src/support/package-root.js';
import { seededRandom } from '../support/seeded-random.js';
import { lower, mainOf, runIr } from './run-ir.js';

const DONE = mainOf('ret i32 0');

describe('refusals', () => {
  test.each([
    [mainOf('%a = add <4 x i32> zeroinitializer, zeroinitializer'), 'a.ll:2: a vector is not supported'],
    [mainOf('\n%a = load fp128, ptr null\nret i32 0'), 'a.ll:3: long double (fp128) is not supported'],
    [mainOf('%a = atomicrmw add ptr null, i32 1 seq_cst'), 'a.ll:2: an atomic operation (atomicrmw) is not supported'],
    [mainOf('call void asm sideeffect "nop", ""()'), 'a.ll:2: inline assembly is not supported'],
    [
      mainOf('%a = call double @llvm.sin.f64(double 1.0)\nret i32 0'),
      'a.ll:2: the intrinsic llvm.sin is not supported',
    ],
    [mainOf('%a = call i32 @puts(ptr null)\nret i32 0'), 'a.ll:2: puts is not defined in any file given'],
    [mainOf('call void @exit()\nunreachable'), 'a.ll:2: this call does not match the definition of exit'],
    [mainOf('ret i32 %a'), 'a.ll:2: %a is not defined before this use'],
    [
      mainOf('br i1 true, label %a, label %b\na:\n%x = add i32 1, 2\nbr label %b\nb:\nret i32 %x'),
      'a.ll:7: %x is not defined on every path',
    ],
    [mainOf('br label %nowhere'), 'a.ll:2: there is no label nowhere'],
    ['define i32 @main(i32 %n) {\nret i32 %n\n}', 'a.ll:1: main reads its parameters'],
    ['define i32 @main() {\nret i32 0\n', "a.ll:3: expected a label or '}', but found the end of the file"],
    [`${DONE}@t = thread_local global i32 0`, 'a.ll:4: a thread-local variable is not supported'],
    ['@llvm.global_ctors = appending global [0 x i8] undef', 'a.ll:1: constructors and destructors are not supported'],
    ['target triple = "x86_64-pc-linux-gnu"', 'a.ll:1: this IR is for x86_64-pc-linux-gnu'],
    [`@a = global ${'[1 x '.repeat(9999)}`, 'a.ll:1: brackets nest more than 200 deep'],
    ['int main() {}', "a.ll:1: expected a definition in LLVM IR, but found 'int'"],
    ['', 'a.ll: there is no function main'],
  ])('case %#', (text, message) => {
    expect(() => lower(text)).toThrow(message);
  });

  test('damaged IR is lowered or refused, and never crashes', () => {
    const random = seededRandom(1);
    const original = readFileSync(packagePath('workloads', 'ir', 'runtime', 'string.ll'), 'utf8');
    const uses = [...original.matchAll(/^define .*?(@\w+)/gm)].map(
      ([, name]) => `store volatile ptr ${name}, ptr null`,
    );
    const tokens =
      `${original.slice(0, original.indexOf('\nattributes'))}${mainOf(`${uses.join('\n')}\nret i32 0`)}`.split(' ');
    let refused = 0;
    for (let round = 0; round < Number(process.env.IR_DAMAGES ?? 100); round++) {
      const text = tokens.with(random.below(tokens.length), random.pick(tokens)).join(' ');
      try {
        lower(text);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message).toMatch(/^a\.ll:/);
        refused++;
      }
    }
    expect(refused).toBeGreaterThan(30);
  });
});

describe('linking', () => {
  const getter = (linkage: string, name: string, value: number) =>
    `@x = internal global i32 ${value}\ndefine ${linkage} i32 @${name}() {\n%x = load i32, ptr @x\nret i32 %x\n}\n`;

  test('each file has its own statics, and a weak definition yields', () => {
    const main = mainOf('%a = call i32 @f()\n%b = call i32 @g()\n%c = add i32 %a, %b\nret i32 %c');
    expect(runIr(getter('weak', 'g', 100) + main, getter('', 'f', 1), getter('', 'g', 20)).exitCode).toBe(21);
  });

  test('two definitions are refused', () => {
    expect(() => lower(DONE, `\n${DONE}`)).toThrow('b.ll:2: main is already defined at a.ll:1');
  });

  test('what main cannot reach is left out', () => {
    const { functions, data } = lower(getter('', 'f', 1) + DONE);
    expect([functions.map(({ name }) => name), data]).toEqual([['main'], []]);
  });

  test('memset, memmove and memcmp are supplied', () => {
    const { exitCode, output } = runIr(
      `@s = global [8 x i8] c"abcdefgh"\n${mainOf(`%t = getelementptr i8, ptr @s, i64 2
        call ptr @memmove(ptr %t, ptr @s, i64 5)
        call ptr @memmove(ptr @s, ptr getelementptr (i8, ptr @s, i64 3), i64 4)
        call ptr @memset(ptr %t, i32 122, i64 2)
        call i64 @write(i32 1, ptr @s, i64 8)
        %d = call i32 @memcmp(ptr %t, ptr @s, i64 2)
        ret i32 %d`)}`,
    );
    expect([output.toString(), exitCode]).toEqual(['bczzcdeh', 24]);
  });
});

test.each([
  ['llvm.trap', 'call void @llvm.trap()\nret i32 0'],
  ['a full second stack', 'br label %a\na:\n%p = alloca [1000000 x i8]\nstore volatile i8 0, ptr %p\nbr label %a'],
])('%s is a fault', (_, body) => {
  expect(() => runIr(mainOf(body))).toThrow(/trap/);
});

describe('quality', () => {
  const opcodesOf = (blocks: readonly Block[]) =>
    blocks
      .flatMap(({ instructions, terminator }) =>
        [...instructions, terminator].map((each) => ('opcode' in each ? each.opcode : each.kind)),
      )
      .join(' ');
  const functionOf = (body: string) =>
    lower(`@g = global [99 x i32] zeroinitializer
      define i64 @f(ptr %p, i64 %n, i32 %w) {\n${body}\n}
      ${mainOf('store volatile ptr @f, ptr null\nret i32 0')}`).functions[1];

  test.each([
    [
      'a field',
      '%q = getelementptr {i64, i16}, ptr %p, i64 2, i32 1\n%x = load i16, ptr %q\n%r = sext i16 %x to i64',
      'lh',
    ],
    [
      'a table',
      '%q = getelementptr i32, ptr @g, i64 %n\n%x = load i32, ptr %q\n%r = zext i32 %x to i64',
      'slli lui add lwu',
    ],
    ['an int', '%x = add i32 %w, 5\n%r = sext i32 %x to i64', 'addiw'],
    [
      'a stored byte',
      '%x = trunc i64 %n to i8\n%y = add i8 %x, 1\nstore i8 %y, ptr %p\n%r = mul i64 %n, 8',
      'addi sb slli',
    ],
    ['a quotient', '%r = udiv i64 %n, 10', 'lui ld mulhu srli'],
  ])('%s takes no more instructions than on RISC-V', (_, body, opcodes) => {
    expect(opcodesOf(functionOf(`${body}\nret i64 %r`).blocks)).toBe(`${opcodes} return`);
  });

  test('a loop over arrays steps pointers, and loses its counter', () => {
    const { loops } = findLoops(
      functionOf(`br label %loop
        loop:
        %i = phi i64 [ 0, %0 ], [ %next, %loop ]
        %next = add i64 %i, 1
        %from = getelementptr i32, ptr %p, i64 %next
        %to = getelementptr i32, ptr @g, i64 %i
        %x = load i32, ptr %from
        store i32 %x, ptr %to
        %over = icmp eq i64 %next, %n
        br i1 %over, label %done, label %loop
        done:
        ret i64 0`),
    );
    expect(opcodesOf(loops[0].blocks)).toBe('lw sw addi addi beq');
  });
});

test.each(Object.keys(SHAPES))("the benchmark's function of %s keeps its size when lowered", (shape) => {
  const { text, instructions } = largeFunction(shape, 700);
  const { blocks } = lower(text).functions[0];
  const kept = blocks.reduce((sum, block) => sum + block.phis.length + block.instructions.length + 1, 0);
  expect(kept / instructions).toBeGreaterThan(0.75);
});
