// What a program still has after clang has optimised it: a check that the generator makes what it is meant to.
import { dominators } from '../../dist/compiler/ssa/cfg.js';
import { liveness } from '../../dist/compiler/ssa/liveness.js';
import { findLoops } from '../../dist/compiler/ssa/loops.js';

const callsOf = ({ blocks }) =>
  blocks.flatMap(({ instructions }) => instructions.filter(({ kind }) => kind === 'call'));

function hasIrreducibleLoop(fn) {
  const { dominates } = dominators(fn);
  return findLoops(fn).loops.some(({ header, blocks }) => blocks.some((block) => !dominates(header, block)));
}

/** Phis that take each other's values round a cycle, along one edge. */
function hasSwap({ phis, predecessors }) {
  return predecessors.some((_, edge) => {
    const source = new Map(phis.map(({ result, inputs }) => [result, inputs[edge]]));
    return phis.some(({ result }) => {
      const chain = new Set([source.get(result)]);
      for (const value of chain) chain.add(source.get(value));
      return chain.size > 1 && chain.has(result);
    });
  });
}

const FEATURES = {
  'nested loops': (fn) => findLoops(fn).loops.some(({ depth }) => depth > 1),
  'irreducible loops': hasIrreducibleLoop,
  swaps: (fn) => fn.blocks.some(hasSwap),
  'jump tables': (fn) => fn.blocks.some(({ terminator }) => terminator.kind === 'indirect'),
  recursion: (fn) => callsOf(fn).some(({ callee }) => callee === fn.name),
  'indirect calls': (fn) => callsOf(fn).some(({ callee }) => !callee),
  'over 31 live values': (fn) => liveness(fn).liveOut.some((values) => values.length > 31),
};

export const FEATURE_NAMES = Object.keys(FEATURES);

export const featuresOf = ({ functions }) => FEATURE_NAMES.filter((name) => functions.some(FEATURES[name]));
