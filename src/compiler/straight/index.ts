/** The STRAIGHT compiler, after Koizumi, Nakae, Fukuda, Irie and Sakai. */
import { formatLine as formatHeader } from '../../isa/distance/assembler.js';
import { ENTRY_LABEL } from '../../isa/distance/image.js';
import { MOST_DISTANCE_BITS } from '../../isa/distance/isa.js';
import { CAUSES, STRAIGHT } from '../../isa/straight/isa.js';
import type { BackEnd, Compiled } from '../back-end.js';
import { emitData } from '../ssa/emit-data.js';
import type { SsaFunction, SsaModule } from '../ssa/types.js';
import { alignByMotion } from './align.js';
import { OutOfReach } from './code.js';
import { RUNTIME, startUp } from './convention.js';
import { assignDistances } from './distances.js';
import { makeFixedRegions } from './fixed-regions.js';
import { formatLine, isLabel, type Listing } from './listing.js';
import { lower, separateEdges } from './lower.js';
import { verifyFunction } from './verify.js';

export type StraightOptions = { algorithm: string; distanceBits: number };

/** The shares of the free distance that instruction motion may use, in the order that they are tried. */
const HORIZON_SHARES = [1, 1 / 2];
/** The stack pointer and a far slot's address, beside the values that `pressure` counts. */
const ADDRESS_PLACES = 2;

/** Changes `fn` by splitting edges, and verifies the result against that. */
export function compileFunction(fn: SsaFunction, options: StraightOptions): Listing {
  const longest = 2 ** options.distanceBits - 1;
  const listing = listingOf(fn, options.algorithm, longest);
  verifyFunction(fn, listing, longest);
  return listing;
}

function listingOf(fn: SsaFunction, algorithm: string, longest: number): Listing {
  const edgeBlocks = separateEdges(fn);
  for (const share of algorithm === 'motion' ? HORIZON_SHARES : []) {
    const code = lower(fn, edgeBlocks, longest);
    const widestRegion = code.blocks.reduce((most, { phis }) => Math.max(most, phis.length + 1), 0);
    const horizon = Math.max(widestRegion, Math.floor(share * (longest - code.pressure - ADDRESS_PLACES)));
    try {
      alignByMotion(code, { longest, horizon });
      return assignDistances(code, longest);
    } catch (error) {
      if (!(error instanceof OutOfReach)) throw error;
    }
  }
  const code = lower(fn, edgeBlocks, longest);
  makeFixedRegions(code);
  return assignDistances(code, longest);
}

function compile({ functions, data, imports }: SsaModule, options: StraightOptions): Compiled {
  const statistics: Record<string, number> = Object.fromEntries(
    ['useful', ...Object.keys(CAUSES)].map((name) => [name, 0]),
  );
  const routine = (name: string, lines: readonly string[]): string[] => {
    statistics.useful += lines.length;
    return ['', `${name}:`, ...lines.map((line) => `  ${line}`)];
  };
  const main = functions.find(({ name }) => name === 'main') as SsaFunction;
  const text = [
    formatHeader(STRAIGHT),
    `.distance_bits ${options.distanceBits}`,
    ...routine(ENTRY_LABEL, startUp(main)),
    ...functions.flatMap((fn) => {
      const { lines } = compileFunction(fn, options);
      for (const line of lines) if (!isLabel(line)) statistics[line.cause ?? 'useful']++;
      const body = fn.blocks[0].label === fn.name ? lines.slice(1) : lines;
      return ['', `${fn.name}:`, ...body.map(formatLine)];
    }),
    ...imports.flatMap((name) => routine(name, RUNTIME[name])),
    ...emitData(data),
  ];
  return { assembly: `${text.join('\n')}\n`, statistics };
}

export const straightBackEnd: BackEnd<StraightOptions> = {
  isa: STRAIGHT.name,
  options: {
    algorithm: {
      description:
        'How distances are made to agree where paths join. fixed: a move for every live value on every edge. motion: only the necessary moves, with instruction motion and NOPs.',
      default: 'motion',
      choices: ['fixed', 'motion'],
    },
    distanceBits: {
      description: 'Bits of an operand, whose longest distance is one less than 2 to that power.',
      default: STRAIGHT.settings.distance_bits.default,
      min: 5,
      max: MOST_DISTANCE_BITS,
    },
  },
  compile,
};
