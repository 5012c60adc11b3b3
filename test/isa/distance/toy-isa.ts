import { assemble } from '../../../src/isa/distance/assembler.js';
import { DistanceProgram } from '../../../src/isa/distance/distance-program.js';
import type { DistanceIsa, Operand, Operation, Slot } from '../../../src/isa/distance/isa.js';
import { infoOfOperation } from '../../../src/isa/distance/operations.js';

const slotOf = (letter: string): Slot => (letter === 'L' ? 0 : 1);

/** Spells out an `Instruction`: operands `[2]`, `L`, `R`, `=5` and `sp`, sends `>2L`, and an immediate or a label. */
export const TOY: DistanceIsa = {
  name: 'toy',
  version: 1,
  settings: { distance_bits: { min: 2, max: 10, default: 10 } },
  causes: { relay: 'Relays.' },
  decode({ mnemonic, operands: words, immediate, target, fail }) {
    if (mnemonic === 'skip') return { operation: 'nop', places: Number(words[0]) };
    if (mnemonic === 'spadd')
      return { operation: 'addi', operands: ['sp'], immediate: Number(words[0]), movesStack: true };
    const operation = mnemonic as Operation;
    const info = infoOfOperation(operation) ?? fail(`unknown instruction ${mnemonic}`);
    const instruction = {
      operation,
      operands: [] as Operand[],
      sends: [] as { distance: number; slot: Slot }[],
      immediate: 0,
    };
    for (const word of words) {
      if (word === 'sp') instruction.operands.push(word);
      else if (word === 'L' || word === 'R') instruction.operands.push({ slot: slotOf(word) });
      else if (word[0] === '[') instruction.operands.push({ distance: Number(word.slice(1, -1)) });
      else if (word[0] === '=') instruction.operands.push({ constant: Number(word.slice(1)) });
      else if (word[0] === '>')
        instruction.sends.push({ distance: Number(word.slice(1, -1)), slot: slotOf(word.slice(-1)) });
      else instruction.immediate = info.immediate ? immediate(word, info.immediate) : target(word);
    }
    return instruction;
  },
};

export const toyImage = (body: string) => assemble(TOY, `.format toy 1\n_start:\n${body}`);

export function runToy(body: string) {
  const chunks: Uint8Array[] = [];
  const program = new DistanceProgram(toyImage(body), { onOutput: (_, bytes) => chunks.push(bytes) });
  try {
    const count = program.run(1e7);
    return { count, exitCode: program.exitCode, output: Buffer.concat(chunks) };
  } finally {
    program.dispose();
  }
}
