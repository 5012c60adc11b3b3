/**
 * Dualflow's place window (Goshima et al., "Proposal of the Dualflow Architecture", sections 3.2 and 3.3). The window
 * is a ring of places, each an instruction and its two operand slots. A producer adds a distance to its own index and
 * sets that slot's flag through a decoder, so no entry holds a tag and nothing is compared: wakeup is a RAM.
 */
import { type Need, unmetNeed } from '../../core/declare.js';
import type { Mechanism } from '../../core/mechanism.js';
import { permanent } from '../../core/specialisation.js';
import type { Image } from '../../isa/distance/image.js';
import { Destinations, PLACE_COUNTERS } from './destinations.js';
import { placeWindowHardware } from './hardware.js';
import { overrunRule } from './overrun-rule.js';

const NEEDS: readonly Need[] = [
  ['core.isa', ['dualflow'], 'only there does a producer know its consumers'],
  ['scheduler.wakeup', ['atomic', 'pipelined'], 'the others have wakeup arrays of their own'],
  ['scheduler.queues', ['unified'], 'an instruction waits in the entry that has the number of its place'],
  ['memory.split', ['none'], 'a place holds one operation'],
  ['scheduler.operands', ['registers'], 'the slots are its register files'],
  ['scheduler.fusing', ['off'], 'fusing changes the tags that entries compare'],
];

export const PLACE_WINDOW: Mechanism = {
  axis: 'scheduler.array',
  choices: { places: "Dualflow's ring of places, in which a producer sets the flags of the slots that it names" },
  counters: PLACE_COUNTERS,
  hardware: placeWindowHardware,

  refusal(parameters) {
    const unmet = unmetNeed(parameters, 'scheduler.array', NEEDS);
    if (unmet) return unmet;
    const [places, bits] = [parameters.number('core.rob'), parameters.number('dualflow.distance_bits')];
    if (places < 2 ** bits) {
      return {
        reason: `scheduler.array places needs a core.rob of ${2 ** bits} or more, not ${places}: with dualflow.distance_bits ${bits}, the oldest instruction can send ${2 ** bits - 1} places ahead`,
        parameters: ['core.rob', 'dualflow.distance_bits', 'scheduler.array'],
      };
    }
    if (parameters.number('scheduler.entries') === places) return undefined;
    return {
      reason: `scheduler.array places needs scheduler.entries equal to core.rob (${places}): each place of the window is a queue entry`,
      parameters: ['scheduler.entries', 'core.rob', 'scheduler.array'],
    };
  },

  attach(core) {
    const { hooks, window } = core.context;
    const image = core.source.image as Image;
    const destinations = permanent(new Destinations(core, image));
    hooks.listen({
      dispatched: (slot) => destinations.dispatched(slot),
      woke: (slot) => destinations.woke(slot),
      executed: (slot) => destinations.executed(slot),
      committed: (slot) => destinations.committed(slot),
      squashed: (slot) => destinations.squashed(slot),
    });
    hooks.rules.push(overrunRule(image, window.robEntries));
  },
};
