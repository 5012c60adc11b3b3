import { integer, type Need, unmetNeed } from '../../core/declare.js';
import type { Mechanism } from '../../core/mechanism.js';
import { permanent } from '../../core/specialisation.js';
import { needsProgramOrder } from '../prescheduler/compatibility.js';
import { Fifos } from './fifos.js';
import { fifoHardware } from './hardware.js';
import { headRule } from './head-rule.js';

const NEEDS: readonly Need[] = [
  ['scheduler.queues', ['unified'], 'any FIFO takes any instruction'],
  ['memory.split', ['none'], 'whole instructions are steered'],
  [
    'scheduler.release',
    ['issue'],
    'a head makes way for its consumer as it issues, and cannot stay for a replay (so it also needs scheduler.load_wakeup wait or oracle)',
  ],
];

export const DEPENDENCE_FIFOS: Mechanism = {
  axis: 'scheduler.prescheduler',
  choices: { 'dependence-fifos': 'a FIFO of dependent operations behind each queue entry' },
  parameters: [
    integer(
      'scheduler.dependence_fifos.depth',
      8,
      [1, 4096],
      'instructions',
      'Instructions in a FIFO, its head included.',
    ),
  ],
  hardware: fifoHardware,
  refusal: (parameters) => unmetNeed(parameters, 'scheduler.prescheduler', NEEDS) ?? needsProgramOrder(parameters),

  attach(core) {
    const { hooks, parameters } = core.context;
    const fifos = permanent(new Fifos(core));
    hooks.decide({
      admits: (slot) => fifos.steer(slot),
      preschedule: (op) => fifos.push(op),
      feedQueues: () => fifos.advance(),
    });
    hooks.listen({ issued: (op) => fifos.pop(op), squashed: (slot) => fifos.squash(slot) });
    hooks.rules.push(headRule(parameters));
  },
};
