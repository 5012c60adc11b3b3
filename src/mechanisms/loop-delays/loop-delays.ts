/**
 * An observer of the cost model: the scheduler's loop by part, as Figure 2 of Goshima et al. divides it after
 * Palacharla, Jouppi and Smith. At the nominal voltage, the parts and a latch add up to `scheduler_loop_ps`.
 */
import type { Parameters } from '../../core/declarations.js';
import { type Need, unmetNeed } from '../../core/declare.js';
import { schedulerHardware } from '../../core/hardware/scheduler.js';
import { tagBits } from '../../core/hardware/sizes.js';
import type { Mechanism } from '../../core/mechanism.js';
import type { DerivedMetric } from '../../core/metrics.js';
import { shapeOf } from '../../cost/array.js';
import { COEFFICIENTS } from '../../cost/array-coefficients.js';
import { FORMULAS } from '../../cost/array-formulas.js';
import { Circuits } from '../../cost/circuits.js';
import { technologyOf } from '../../cost/technology.js';
import { placeWindowHardware } from '../place-window/hardware.js';

const why = 'only that loop is divided into its parts';
const NEEDS: readonly Need[] = [
  ['scheduler.array', ['cam', 'places'], why],
  ['scheduler.wakeup', ['atomic'], why],
  ['scheduler.queues', ['unified'], why],
  ['scheduler.select', ['oldest'], why],
  ['scheduler.cascading', ['off'], why],
  ['scheduler.operands', ['registers'], why],
];

const isCam = (parameters: Parameters): boolean => parameters.choice('scheduler.array') === 'cam';

function delayOf(name: string, parameters: Parameters): number {
  const circuits = new Circuits(technologyOf(parameters));
  const declarations = isCam(parameters) ? [schedulerHardware] : [placeWindowHardware, schedulerHardware];
  const structures = declarations.flatMap((declare) => declare(parameters, circuits).structures);
  const structure = structures.find((each) => each.name === name);
  if (!structure) throw new Error(`the scheduler has no structure "${name}"`);
  return structure.circuit.accessPs;
}

/** The terms of the CAM's formula that belong to a match line and its sensing. The rest is the tag lines'. */
function matchDelay(parameters: Parameters): number {
  const shape = shapeOf({
    kind: 'cam',
    entries: parameters.number('scheduler.entries'),
    bits: tagBits(parameters),
    readPorts: 0,
    writePorts: parameters.number('core.rename_width'),
    searchPorts: parameters.number('core.issue_width'),
  });
  const terms = { ...COEFFICIENTS.camDelay, driverLevel: 0, tagLine: 0 };
  return FORMULAS.camDelay.evaluate(terms, shape) * parameters.number('technology.array_delay_scale');
}

const part = (
  name: string,
  label: string,
  description: string,
  ps: (parameters: Parameters) => number,
): DerivedMetric => ({
  name: `${name}_ps`,
  label,
  unit: 'ps',
  description,
  value: (_, parameters) => ps(parameters),
});

const SEARCH = 'unified source tags';

export const LOOP_DELAYS: Mechanism = {
  axis: 'scheduler.census',
  choices: { delays: 'the delay of each part of the wakeup and select loop' },
  metrics: [
    part('tag_read', 'Tag read', "From a grant to its entry's destination tags.", (p) =>
      delayOf('unified destination tags', p),
    ),
    part('tag_drive', 'Tag drive', 'Driving a tag past every entry of a CAM.', (p) =>
      isCam(p) ? delayOf(SEARCH, p) - matchDelay(p) : 0,
    ),
    part('tag_match', 'Tag match', "Comparing a tag with an entry's, in a CAM.", (p) => (isCam(p) ? matchDelay(p) : 0)),
    part('slot_decode', 'Slot decode', "Setting a slot's flag from its number, in a place window.", (p) =>
      isCam(p) ? 0 : delayOf(SEARCH, p),
    ),
    part('match_or', 'Match OR', "From an entry's matches or flags to its request.", (p) =>
      delayOf('request logic', p),
    ),
    part('select', 'Select', 'From a request to its grant.', (p) => delayOf('unified select tree', p)),
  ],
  hardware: () => ({ structures: [] }),
  refusal: (parameters) => unmetNeed(parameters, 'scheduler.census', NEEDS),
};
