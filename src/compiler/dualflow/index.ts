/**
 * The Dualflow back end, after section 4.1 of Goshima et al. Every distance must be known when the code is made:
 *
 * 1. residence.ts puts in memory what lives across a call, and what a block boundary has no room for;
 * 2. select.ts and wiring.ts cut blocks at their calls, and add the loads and stores;
 * 3. landings.ts chooses the slots in which each block receives its values;
 * 4. placement.ts orders each block, and inserts the moves and nops;
 * 5. verify.ts proves the assembled code against its source.
 */
import { assemble, formatLine } from '../../isa/distance/assembler.js';
import { CAUSES, DUALFLOW } from '../../isa/dualflow/dualflow.js';
import { InputError } from '../../support/errors.js';
import type { BackEnd } from '../back-end.js';
import { emitData } from '../ssa/emit-data.js';
import type { SsaModule } from '../ssa/types.js';
import { compileFunction, type FunctionCode, type Line } from './compile-function.js';
import { limitsOf } from './convention.js';
import { CROSSINGS, type Crossing } from './residence.js';
import { type Routine, RUNTIME, startUp } from './runtime.js';
import { verifyFunction } from './verify.js';

export type DualflowOptions = { destinations: number; distanceBits: number; crossing: Crossing };

const CAUSE_COLUMN = 30;

const textOf = ({ text, cause }: Line): string => `  ${cause ? `${text.padEnd(CAUSE_COLUMN)} @${cause}` : text}`;

const routineText = ({ label, lines }: Routine): string[] => ['', `${label}:`, ...lines.map((line) => `  ${line}`)];

function functionText({ fn, blocks }: FunctionCode): string[] {
  const lines = blocks.flatMap(({ body, ending }, index) => [
    ...(index > 0 ? [`${fn.blocks[index].label}:`] : []),
    ...[...body, ...ending].map(textOf),
  ]);
  return ['', `${fn.name}:`, ...lines];
}

export function assemblyOf(module: SsaModule, functions: readonly FunctionCode[], options: DualflowOptions): string {
  const main = module.functions.find(({ name }) => name === 'main');
  if (!main) throw new InputError('the program has no function main');
  return [
    formatLine(DUALFLOW),
    `.destinations ${options.destinations}`,
    `.distance_bits ${options.distanceBits}`,
    ...routineText(startUp(main, limitsOf(options.destinations, options.distanceBits))),
    ...functions.flatMap(functionText),
    ...module.imports.flatMap((name) => routineText(RUNTIME[name])),
    ...emitData(module.data),
    '',
  ].join('\n');
}

export const dualflowBackEnd: BackEnd<DualflowOptions> = {
  isa: DUALFLOW.name,
  options: {
    destinations: {
      ...DUALFLOW.settings.destinations,
      description: 'How many slots an instruction can send its result to.',
    },
    distanceBits: {
      ...DUALFLOW.settings.distance_bits,
      description: 'The width of a distance: n bits reach 2^n - 1 places.',
    },
    crossing: {
      default: 'relay',
      choices: CROSSINGS,
      description:
        'How a value crosses basic blocks: by a move in each, or through memory where that is expected to take fewer instructions.',
    },
  },
  compile(module, options) {
    const limits = limitsOf(options.destinations, options.distanceBits);
    const functions = module.functions.map((fn) => compileFunction(fn, limits, options.crossing));
    const assembly = assemblyOf(module, functions, options);
    const image = assemble(DUALFLOW, assembly);
    for (const code of functions) verifyFunction(code, image);
    const statistics = Object.fromEntries(['useful', ...Object.keys(CAUSES)].map((cause) => [cause, 0]));
    for (const { cause } of image.code) statistics[cause ?? 'useful']++;
    return { assembly, statistics };
  },
};
