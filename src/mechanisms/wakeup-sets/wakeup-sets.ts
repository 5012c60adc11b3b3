import { type Need, unmetNeed } from '../../core/declare.js';
import type { Mechanism } from '../../core/mechanism.js';
import { permanent } from '../../core/specialisation.js';
import { SET_COUNTERS } from './counters.js';
import { designOf, SET_PARAMETERS } from './design.js';
import { wakeupSetsHardware } from './hardware.js';
import { bankRule, capacityRule, readyQueueRule } from './rules.js';
import { SetScheduler } from './scheduler.js';

export const WAKEUP_SETS: Mechanism = {
  axis: 'scheduler.array',
  choices: { 'wakeup-sets': 'for each tag a small set of the operations that wait for it, and a queue of ready ones' },
  parameters: SET_PARAMETERS,
  counters: SET_COUNTERS,
  hardware: wakeupSetsHardware,
  refusal: (parameters) => unmetNeed(parameters, 'scheduler.array', NEEDS),

  attach(core) {
    const { hooks, parameters } = core.context;
    const design = designOf(parameters);
    const scheduler = permanent(new SetScheduler(core, design));
    const { tags, tagBuffer, ready } = scheduler;
    hooks.listen({
      woke: (op) => tagBuffer.produced(op),
      beforeSelect: () => scheduler.beforeSelect(),
      beforeDispatch: () => scheduler.beforeDispatch(),
      dispatched: (op) => scheduler.dispatched(op),
      committed: (slot) => tags.committed(slot),
      squashed: (slot) => scheduler.squashed(slot),
    });
    hooks.decide({ admits: () => scheduler.admits(), driveRequest: (op) => ready.noticeLetGo(op) });
    if (design.fifo) hooks.decide({ pick: () => ready.issueInOrder() });
    hooks.rules.push(readyQueueRule(core, design), capacityRule(design));
    if (design.banks > 0) hooks.rules.push(bankRule(design, scheduler.counts));
  },
};

const NEEDS: readonly Need[] = [
  [
    'scheduler.load_wakeup',
    ['wait', 'oracle'],
    'a woken operation has left its set, so a replay could not wake it again',
  ],
  ['scheduler.wakeup', ['atomic', 'pipelined'], 'the others have wakeup arrays of their own'],
  ['scheduler.fusing', ['off'], 'a fused consumer is woken in its queue entry, and here it has none'],
  ['scheduler.prescheduler', ['none'], 'the overflow queue is safe only if operations reach it in program order'],
  [
    'scheduler.operands',
    ['registers'],
    'a station captures results that are broadcast to its entry, and here nothing is',
  ],
  ['scheduler.queues', ['unified'], 'one array and one ready queue serve every unit'],
  ['scheduler.select', ['oldest'], 'the ready queue has an order of its own, scheduler.wakeup_sets.issue'],
];
