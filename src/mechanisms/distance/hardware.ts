/** What stands in for renaming. The core sizes its register file, its tags and its ready table by `cyclicRegisters`. */
import { SOURCES } from '../../core/hardware/sizes.js';
import type { HardwareDeclaration } from '../../cost/hardware.js';

export const distanceHardware: HardwareDeclaration = (parameters, circuits) => ({
  structures: [
    {
      // One for each distance of an instruction, and one for its own place. Each is priced as a comparator of a tag.
      name: 'distance adders',
      component: 'rename',
      circuit: circuits.logic('comparator'),
      copies: (SOURCES + 1) * parameters.number('core.rename_width'),
      operations: { rename_reads: 1, dispatched: 1 },
    },
  ],
});
