/** Figure 10 of Koizumi et al.: the RMOVs in the code of each Livermore kernel, however often they run. */
import { lowerProgram, readIr } from '../../../compiler/front-end.js';
import { liveness } from '../../../compiler/ssa/liveness.js';
import { findLoops } from '../../../compiler/ssa/loops.js';
import type { SsaFunction } from '../../../compiler/ssa/types.js';
import { compileFunction } from '../../../compiler/straight/index.js';
import { isLabel } from '../../../compiler/straight/listing.js';
import { CAUSES, STRAIGHT } from '../../../isa/straight/isa.js';
import { selectWorkloads } from '../../../workloads/catalog.js';
import { irFilesOf } from '../../../workloads/ir.js';
import type { Row } from '../../table.js';

export function moveTable(): Row[] {
  return (selectWorkloads('livermore') ?? []).flatMap((workload) => {
    const { functions } = lowerProgram(readIr(irFilesOf(workload)));
    const kernel = functions.find(({ name }) => name === 'kernel') as SsaFunction;
    return ['fixed', 'motion'].map((code) => ({
      workload: workload.name,
      code,
      ...countInstructions(structuredClone(kernel), code),
      ...countLoopValues(kernel),
    }));
  });
}

/** By cause, and then all RMOVs. */
function countInstructions(fn: SsaFunction, algorithm: string): Record<string, number> {
  const { lines } = compileFunction(fn, { algorithm, distanceBits: STRAIGHT.settings.distance_bits.default });
  const counts = Object.fromEntries(['useful', ...Object.keys(CAUSES), 'moves'].map((name) => [name, 0]));
  for (const line of lines) {
    if (isLabel(line)) continue;
    counts[line.cause ?? 'useful']++;
    if (line.mnemonic === 'rmov') counts.moves++;
  }
  return counts;
}

/** The values that are live at the heads of loops, before either algorithm: those that a loop keeps, and changes. */
function countLoopValues(fn: SsaFunction): Record<string, number> {
  const { liveIn } = liveness(fn);
  const heads = findLoops(fn).loops.map(({ header }) => header);
  return {
    // The return address is one more, which the SSA form leaves out.
    loop_constants: heads.reduce((sum, { index }) => sum + liveIn[index].length + 1, 0),
    loop_variables: heads.reduce((sum, { phis }) => sum + phis.length, 0),
  };
}
