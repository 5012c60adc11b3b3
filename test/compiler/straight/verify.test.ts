/** Mutation tests: the verifier must refuse wrong code, and not only pass right code. */
import { describe, expect, test } from 'vitest';
import { parseSsa } from '../../../src/compiler/ssa/parse.js';
import { compileFunction } from '../../../src/compiler/straight/index.js';
import { type Emitted, formatLine, isLabel, type Line } from '../../../src/compiler/straight/listing.js';
import { verifyFunction } from '../../../src/compiler/straight/verify.js';
import { VerificationError } from '../../../src/compiler/verify/proof.js';
import { randomProgram } from './random-flow.js';
import { compileSsa, runAssembly } from './run.js';

/** Each way to spoil the instruction at `at`. */
function mutantsOf(lines: readonly Line[], at: number): Line[][] {
  const line = lines[at] as Emitted;
  const changed = (fields: Partial<Emitted>) => lines.with(at, { ...line, ...fields });
  const labels = lines.filter(isLabel).map(({ label }) => label);
  return [
    lines.toSpliced(at, 1),
    lines.toSpliced(at, 0, line),
    lines.toSpliced(at - 1, 2, line, lines[at - 1]),
    ...line.distances.flatMap((distance, i) =>
      [distance + 1, distance - 1].map((other) => changed({ distances: line.distances.with(i, other) })),
    ),
    ...(typeof line.immediate === 'number' ? [changed({ immediate: line.immediate + 8 })] : []),
    ...(line.target ? [changed({ target: labels.find((label) => label !== line.target) })] : []),
    ...(line.mnemonic === 'beq' ? [changed({ mnemonic: 'bne' })] : []),
    ...(line.mnemonic === 'add' ? [changed({ mnemonic: 'sub' })] : []),
  ];
}

test.each(['fixed', 'motion'])('whatever mutant of %s code it accepts still gives the right answer', (algorithm) => {
  const { text, data, expected } = randomProgram(15, { blocks: 7, variables: 4, steps: 4, calls: true });
  const [main] = parseSsa(text, data).functions;
  const { lines, frameBytes } = compileFunction(main, { algorithm, distanceBits: 5 });
  const { assembly } = compileSsa(text, algorithm, 5, data);
  const print = (code: readonly Line[]) => code.map(formatLine).join('\n');
  expect(assembly).toContain(print(lines));
  expect(assembly).toMatch(/^ {2}JR /m);
  expect(assembly).toContain('JAL mix');

  const mutants = [...lines.keys()].filter((at) => !isLabel(lines[at])).flatMap((at) => mutantsOf(lines, at));
  const accepted = mutants.filter((mutant) => {
    try {
      verifyFunction(main, { lines: mutant, frameBytes }, 31);
      return true;
    } catch (error) {
      if (error instanceof VerificationError) return false;
      throw error;
    }
  });
  expect(mutants.length).toBeGreaterThan(400);
  expect(accepted.length).toBeLessThan(mutants.length / 10);
  for (const mutant of accepted) {
    expect(runAssembly(assembly.replace(print(lines), () => print(mutant))).output.readBigInt64LE()).toBe(expected);
  }
});

describe('it names what is wrong', () => {
  const text = `function f(p, n)
    top:; beq n, zero, join, arm
    arm:; x = ld p, 0; sd p, n, 0; jump join
    join:; y = phi top n, arm x; return y`;
  const [fn] = parseSsa(text.replaceAll(';', '\n')).functions;
  const { lines } = compileFunction(fn, { algorithm: 'fixed', distanceBits: 7 });
  const at = (mnemonic: string) => lines.findIndex((line) => !isLabel(line) && line.mnemonic === mnemonic);
  const verify =
    (code: readonly Line[], longest = 127) =>
    () =>
      verifyFunction(fn, { lines: code, frameBytes: 0 }, longest);

  test('a distance that is right on one path only', () => {
    expect(verify(lines.toSpliced(at('nop'), 1))).toThrow(
      /at join\+0 \(rmov\): an operand is no one value on every path/,
    );
  });

  test('a store that passes a load, with every distance right', () => {
    const [load, store] = lines.slice(at('ld')) as Emitted[];
    const swapped = [
      { ...store, distances: store.distances.map((distance) => distance - 1) },
      { ...load, distances: [load.distances[0] + 1] },
    ];
    expect(verify(lines.toSpliced(at('ld'), 2, ...swapped))).toThrow('out of order with a store or a call');
  });

  test('a distance that the encoding cannot hold', () => {
    expect(verify(lines, 3)).toThrow('a distance is too long');
  });

  test('a stack pointer that is not restored', () => {
    const step = { mnemonic: 'spaddi', distances: [], immediate: -16 } as const;
    expect(verify(lines.with(at('nop'), step))).toThrow('an address of the stack is not known');
  });
});
