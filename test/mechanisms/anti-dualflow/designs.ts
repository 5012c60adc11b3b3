import { OPERANDS, Operands } from '../../../src/mechanisms/anti-dualflow/operands.js';
import { assembleProgram } from '../../support/assembler.js';
import { IDEAL, simulateChecked } from '../../support/simulation.js';

export const BASE = { 'core.rob': 32, 'core.fetch_from': 'trace-cache' };

export const antiDualflow = (own = {}, others = {}) => ({
  ...BASE,
  'core.renaming': 'anti-dualflow',
  ...Object.fromEntries(Object.entries(own).map(([name, value]) => [`core.anti_dualflow.${name}`, value])),
  ...others,
});

export const formatOf = (core) => core.fetch.supplier.store.format;

/** For each label, the operands of each of its commits, written as in the thesis: `[-2]` or `x5`. */
export function converted(text, settings = antiDualflow()) {
  const program = assembleProgram(`${text}\nexit 0`);
  const byAddress = new Map(Object.values(program.labels).map((pc) => [pc, []]));
  const prepare = ({ context: { hooks, window } }) =>
    hooks.listen({
      committed(slot) {
        const operands = [...OPERANDS.subarray(slot * Operands.Count, (slot + 1) * Operands.Count)].filter(Boolean);
        byAddress
          .get(window.log.pc[slot])
          ?.push(operands.map((each) => (each > 0 ? `[-${each}]` : `x${-each}`)).join(' '));
      },
    });
  const row = simulateChecked(program, { ...IDEAL, ...settings }, { prepare });
  return {
    row,
    ...Object.fromEntries(Object.entries(program.labels).map(([label, pc]) => [label, byAddress.get(pc)])),
  };
}
