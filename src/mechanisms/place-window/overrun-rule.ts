import type { Rule } from '../../core/check/ledger.js';
import { type Image, instructionAt } from '../../isa/distance/image.js';

/** For the checker: no result is sent to an entry that an older place still has. */
export const overrunRule =
  (image: Image, places: number): Rule =>
  ({ ledger, fail }) => ({
    issued(op) {
      const { instruction } = ledger.byOp[op];
      const position = ledger.inFlight.indexOf(instruction);
      for (const { distance } of instructionAt(image, instruction.pc)?.sends ?? []) {
        if (position + distance >= places) fail(instruction, `sent its result past the window of ${places} places`);
      }
    },
  });
