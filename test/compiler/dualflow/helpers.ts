import { type DualflowOptions, dualflowBackEnd } from '../../../src/compiler/dualflow/index.js';
import { parseSsa } from '../../../src/compiler/ssa/parse.js';
import type { DataObject } from '../../../src/compiler/ssa/types.js';
import { assemble } from '../../../src/isa/distance/assembler.js';
import { DistanceProgram } from '../../../src/isa/distance/distance-program.js';
import { DUALFLOW } from '../../../src/isa/dualflow/dualflow.js';

export const PAPER: DualflowOptions = { destinations: 2, distanceBits: 5, crossing: 'relay' };

export const compile = (text: string, options: Partial<DualflowOptions> = {}, data: DataObject[] = []) =>
  dualflowBackEnd.compile(parseSsa(text, data), { ...PAPER, ...options });

export function run(assembly: string) {
  const chunks: Uint8Array[] = [];
  const program = new DistanceProgram(assemble(DUALFLOW, assembly), { onOutput: (_, bytes) => chunks.push(bytes) });
  try {
    const count = program.run(1e7);
    return { count, exitCode: program.exitCode, output: Buffer.concat(chunks) };
  } finally {
    program.dispose();
  }
}

/** The lines of one function, without spacing. */
export const linesOf = (assembly: string, name: string) =>
  (assembly.split('\n\n').find((part) => part.startsWith(`${name}:`)) as string)
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.trim().replace(/\s+/g, ' '));
