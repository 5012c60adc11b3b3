/**
 * The core with renaming off, for instruction sets whose operands are distances: STRAIGHT (Koizumi et al., "Reducing
 * Redundant Moves with a Compiler for STRAIGHT", section 2) and Dualflow (Goshima et al., "Proposal of the Dualflow
 * Architecture", section 3.2). Every instruction takes the next place, so an adder turns a distance into a tag, and
 * a squash only moves a pointer back.
 */
import type { Parameters } from '../../core/declarations.js';
import type { Refusal } from '../../core/declare.js';
import type { Mechanism } from '../../core/mechanism.js';
import { permanent } from '../../core/specialisation.js';
import { SLOTS } from '../../core/window.js';
import { indexOfAddress } from '../../isa/distance/image.js';
import { DISTANCE_ISAS } from '../../isa/distance/isas.js';
import { InputError } from '../../support/errors.js';
import { tableByRegister } from '../by-register/compatibility.js';
import { Count, countersOf, DISTANCE_METRICS } from './counters.js';
import { CyclicFile, overwriteRule } from './cyclic-file.js';
import { distanceHardware } from './hardware.js';
import { CYCLIC_REGISTERS, DISTANCE_PARAMETERS, reachOf } from './parameters.js';

const { pc } = SLOTS;

const SUMMARIES: Readonly<Record<string, string>> = {
  straight: 'STRAIGHT, in which an operand is the result a given number of instructions back',
  dualflow: 'Dualflow, in which an instruction sends its result to the operands of later ones',
};

function refusal(parameters: Parameters): Refusal | undefined {
  const unmet = tableByRegister(parameters, 'core.isa', 'a distance ISA has none');
  if (unmet) return unmet;
  const isa = parameters.choice('core.isa');
  if (parameters.number(CYCLIC_REGISTERS) > reachOf(parameters)) return undefined;
  return {
    reason: `${CYCLIC_REGISTERS} must be above ${reachOf(parameters)}: that many results stay within reach of ${isa}.distance_bits, and each instruction in flight needs one more`,
    parameters: [CYCLIC_REGISTERS, `${isa}.distance_bits`],
  };
}

export const DISTANCE_ISA: Mechanism = {
  axis: 'core.isa',
  choices: Object.fromEntries(DISTANCE_ISAS.map(({ name }) => [name, SUMMARIES[name]])),
  parameters: DISTANCE_PARAMETERS,
  counters: countersOf(DISTANCE_ISAS),
  metrics: DISTANCE_METRICS,
  hardware: distanceHardware,
  refusal,

  attach({ context, source: { image } }) {
    const { hooks, parameters, statistics, window } = context;
    const isa = parameters.choice('core.isa');
    if (image?.isa.name !== isa) throw new InputError(`core.isa is ${isa}, and the program is of another ISA`);

    const counts = statistics.counters(countersOf([image.isa]));
    const causes = Object.keys(image.isa.causes);
    const counterOf = Uint8Array.from(image.code, ({ cause }) =>
      cause === undefined ? Count.Useful : Count.FirstCause + causes.indexOf(cause),
    );
    hooks.listen({
      committed(slot) {
        counts[Count.Native]++;
        counts[counterOf[indexOfAddress(pc[slot])]]++;
      },
    });

    if (isa !== 'straight') return;
    const file = permanent(new CyclicFile(parameters, window, image));
    hooks.decide({ admits: (slot) => file.hasRoomFor(slot) });
    hooks.rules.push(overwriteRule(parameters, image, window));
  },
};
