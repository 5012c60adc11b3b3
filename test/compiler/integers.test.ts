import { expect, test } from 'vitest';
import { seededRandom } from '../support/seeded-random.js';
import { mainOf, runIr } from './run-ir.js';

type Model = (a: bigint, b: bigint, bits: number) => bigint | boolean | undefined;

const SLOT = 32;
const signed =
  (model: Model): Model =>
  (a, b, bits) =>
    model(BigInt.asIntN(bits, a), BigInt.asIntN(bits, b), bits);
const divides =
  (model: Model): Model =>
  (a, b, bits) =>
    b === 0n || (b === -1n && a === -(1n << BigInt(bits - 1))) ? undefined : model(a, b, bits);
const digits = (a: bigint, bits: number) => a.toString(2).padStart(bits, '0');

/** Each gives undefined where LLVM does not define the result. */
const MODELS: Record<string, Model> = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  and: (a, b) => a & b,
  udiv: divides((a, b) => a / b),
  urem: divides((a, b) => a % b),
  sdiv: signed(divides((a, b) => a / b)),
  srem: signed(divides((a, b) => a % b)),
  shl: (a, b) => a << b,
  lshr: (a, b) => a >> b,
  ashr: (a, b, bits) => BigInt.asIntN(bits, a) >> b,
  'icmp ule': (a, b) => a <= b,
  'icmp sgt': signed((a, b) => a > b),
  'icmp eq': (a, b) => a === b,
  '@ctlz': (a, _, bits) => BigInt(`${digits(a, bits)}1`.indexOf('1')),
  '@ctpop': (a, _, bits) => BigInt(digits(a, bits).replaceAll('0', '').length),
  '@bitreverse': (a, _, bits) => BigInt(`0b${[...digits(a, bits)].reverse().join('')}`),
};

// Widths on each side of a word, and those with a representation of their own.
test.each([1, 7, 8, 16, 31, 32, 33, 63, 64, 65, 96, 128, 200])('i%i computes as BigInt does', (bits) => {
  const random = seededRandom(bits);
  const type = `i${bits}`;
  const draw = () => {
    const any = [0, 1, 2, 3].reduce((sum) => (sum << 64n) | random.bits(64), 0n);
    const power = 1n << BigInt(random.below(bits));
    return BigInt.asUintN(
      bits,
      random.pick([any, any, any % power, power, -power, power - 1n, -1n, 7n, 1n << BigInt(bits - 1)]),
    );
  };
  const [data, code, expected]: string[][] = [[], [], []];
  for (const [name, model] of Object.entries(MODELS)) {
    // A constant divisor has many paths, and all but the first round make the second operand a constant.
    for (let round = 0; round < (/div|rem/.test(name) && bits <= 64 ? 16 : 2); round++) {
      const [a, b] = [draw(), /sh/.test(name) ? BigInt(random.below(bits)) : draw()];
      const result = model(a, b, bits);
      if (result === undefined) continue;
      const i = expected.push(`${name} ${a} ${b} = ${BigInt.asUintN(bits, BigInt(result))}`) - 1;
      data.push(`@a${i} = global ${type} ${a}`, `@b${i} = global ${type} ${b}`);
      const operation =
        name[0] === '@'
          ? `call ${type} @llvm.${name.slice(1)}.${type}(${type} %a${i})`
          : `${name} ${type} %a${i}, ${round > 0 ? b : `%b${i}`}`;
      code.push(
        `%a${i} = load ${type}, ptr @a${i}\n%b${i} = load ${type}, ptr @b${i}\n%r${i} = ${operation}`,
        `%w${i} = zext ${name.startsWith('icmp') ? 'i1' : type} %r${i} to i256`,
        `store i256 %w${i}, ptr getelementptr (i256, ptr @results, i64 ${i})`,
      );
    }
  }
  const size = SLOT * expected.length;
  const end = `%n = call i64 @write(i32 1, ptr @results, i64 ${size})\nret i32 0`;
  const { output } = runIr(
    `${data.join('\n')}\n@results = global [${size} x i8] zeroinitializer, align 8\n${mainOf([...code, end].join('\n'))}`,
  );
  const resultAt = (i: number) =>
    BigInt(
      `0x${output
        .subarray(SLOT * i, SLOT * (i + 1))
        .reverse()
        .toString('hex')}`,
    );
  expect(expected.map((line, i) => line.replace(/\d+$/, `${resultAt(i)}`))).toEqual(expected);
});
