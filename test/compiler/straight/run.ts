import { parseSsa } from '../../../src/compiler/ssa/parse.js';
import type { DataObject } from '../../../src/compiler/ssa/types.js';
import { straightBackEnd } from '../../../src/compiler/straight/index.js';
import { assemble } from '../../../src/isa/distance/assembler.js';
import { DistanceProgram } from '../../../src/isa/distance/distance-program.js';
import { STRAIGHT } from '../../../src/isa/straight/isa.js';

export function runAssembly(text: string) {
  const chunks: Uint8Array[] = [];
  const program = new DistanceProgram(assemble(STRAIGHT, text), { onOutput: (_, bytes) => chunks.push(bytes) });
  try {
    const count = program.run(1e7);
    return { count, exitCode: program.exitCode, output: Buffer.concat(chunks) };
  } finally {
    program.dispose();
  }
}

export function compileSsa(text: string, algorithm = 'motion', distanceBits = 7, data: DataObject[] = []) {
  return straightBackEnd.compile(parseSsa(text, data), { algorithm, distanceBits });
}
