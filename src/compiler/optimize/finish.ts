import { checkFunction } from '../ssa/check.js';
import type { SsaFunction } from '../ssa/types.js';
import { foldAddresses } from './addresses.js';
import { type ConstantPool, placeConstants } from './constants.js';
import { orderBlocks, tidyBlocks } from './control-flow.js';
import type { Draft } from './draft.js';
import { mergeExtensions, removeExtensions } from './extensions.js';
import { hoistInvariants } from './hoist.js';
import { selectImmediates } from './immediates.js';
import { prepareInnerLoops } from './inner-loops.js';
import { removeDeadCode, shareOperations } from './redundancy.js';
import { reduceStrength } from './strength.js';

/** Does for a draft what a RISC-V code generator does before it allocates registers. */
export function finishDraft(draft: Draft, pool: ConstantPool): SsaFunction {
  const { fn } = draft;
  removeDeadCode(fn);
  tidyBlocks(fn);
  removeExtensions(draft);
  shareOperations(fn);
  mergeExtensions(draft);
  const loops = prepareInnerLoops(draft);
  reduceStrength(draft, loops);
  foldAddresses(draft);
  selectImmediates(draft);
  for (const loop of loops) hoistInvariants(draft, loop, pool);
  shareOperations(fn);
  tidyBlocks(fn);
  placeConstants(draft, pool);
  orderBlocks(fn);
  checkFunction(fn);
  return fn;
}
