// How long a function of 5,000 instructions takes to compile, from IR text to verified assembly.
import { compileIr } from '../../dist/compiler/back-ends.js';
import { largeFunction, SHAPES } from '../compiler/large-functions.js';
import { DEFAULT_TARGETS } from '../compiler/targets.js';
import { printTable } from './report.js';

const INSTRUCTIONS = 5000;

/** The time of all threads, with the collector's and the JIT's, so no less than the wait on an idle machine. */
function cpuSecondsOf(work) {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

export function compileTimes() {
  const rows = Object.keys(SHAPES).map((shape) => {
    const { text, instructions } = largeFunction(shape, INSTRUCTIONS);
    const sources = [{ file: `${shape}.ll`, text }];
    return [
      shape,
      instructions,
      ...DEFAULT_TARGETS.map(({ isa, options }) => cpuSecondsOf(() => compileIr(sources, isa, options))),
    ];
  });
  const names = DEFAULT_TARGETS.map(({ isa, options }) => [isa, ...Object.values(options)].join(', '));
  printTable('CPU seconds to compile one function', [['shape', 'IR instructions', ...names], ...rows]);
}
