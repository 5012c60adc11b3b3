/** Figure 10 of Koizumi et al.: the RMOVs in the code of each Livermore kernel, however often they run. */
import { lowerProgram, readIr } from '../../../compiler/front-end.js';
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
    }));
  });
}

/** By cause; then all RMOVs, and those of them that are in a block that leads to the head of a loop. */
function countInstructions(fn: SsaFunction, algorithm: string): Record<string, number> {
  const { lines } = compileFunction(fn, { algorithm, distanceBits: STRAIGHT.settings.distance_bits.default });
  const heads = new Set(findLoops(fn).loops.map(({ header }) => header));
  const counts = Object.fromEntries(['useful', ...Object.keys(CAUSES), 'moves', 'head_moves'].map((name) => [name, 0]));
  let leadsToHead = false;
  for (const line of lines) {
    if (isLabel(line)) {
      leadsToHead = line.terminator.targets.some((target) => heads.has(target));
      continue;
    }
    counts[line.cause ?? 'useful']++;
    if (line.mnemonic !== 'rmov') continue;
    counts.moves++;
    if (leadsToHead) counts.head_moves++;
  }
  return counts;
}
