/**
 * ALU cascading (Ogata et al., "A Dynamic Instruction Scheduler for ALU Cascading"; Yao et al., "An Instruction
 * Scheduler for Dynamic ALU Cascading Adoption", 2009). At half the clock, two ALU operations fit end to end in a
 * cycle. A consumer waits for its producer's producers, so that it wakes and issues together with its producer.
 * The rival, instruction grouping, packs the two into one queue entry at decode.
 */
import type { Core } from '../../core/core.js';
import type { Parameters } from '../../core/declarations.js';
import { choice, flag, isNot, type Need, type Refusal, unmetNeed } from '../../core/declare.js';
import { describeLayout } from '../../core/layout.js';
import type { Mechanism } from '../../core/mechanism.js';
import { Kind } from '../../core/op-kind.js';
import { permanent } from '../../core/specialisation.js';
import { CASCADE_COUNTERS, CASCADE_METRICS, CascadeCensus } from './census.js';
import { ADDRESSES, CASCADING_AXIS, isGrouping } from './design.js';
import { DualSlotQueue } from './dual-slot-queue.js';
import { Grouping } from './grouping.js';
import { cascadingHardware } from './hardware.js';
import { cascadingRule } from './rules.js';
import { TwoHopWakeup } from './two-hop-wakeup.js';

export const CASCADING: Mechanism = {
  axis: CASCADING_AXIS,
  newAxis: choice(
    CASCADING_AXIS,
    'off',
    ['off'],
    'Lets an ALU operation execute in the same cycle as the one that feeds it, which halves the clock.',
  ),
  choices: {
    grouping: 'two operations decoded together share a dual-slot queue entry, and issue as one',
    'decode-group': "a consumer decoded with its producer wakes on that producer's producers",
    'two-groups': 'the same, for a producer in its own decode group or the one before',
    window: 'the same, for a producer anywhere in the window',
  },
  parameters: [
    {
      ...flag(ADDRESSES, true, 'Whether the address half of a split load or store can be cascaded too.'),
      when: isNot('memory.split', 'none'),
    },
  ],
  counters: CASCADE_COUNTERS,
  metrics: CASCADE_METRICS,
  hardware: cascadingHardware,
  slotsPerEntry: (parameters) => (isGrouping(parameters) ? 2 : 1),
  refusal: (parameters) =>
    unmetNeed(parameters, CASCADING_AXIS, NEEDS) ??
    slowAlus(parameters) ??
    (isGrouping(parameters) ? noRoomForPair(parameters) : undefined),

  attach(core) {
    const { hooks, parameters } = core.context;
    const census = permanent(new CascadeCensus(core));
    hooks.listen({ committed: (slot) => census.committed(slot) });
    hooks.rules.push((audit) => cascadingRule(parameters, audit));
    if (isGrouping(parameters)) attachGrouping(core);
    else attachTwoHopWakeup(core);
  },
};

function attachTwoHopWakeup(core: Core): void {
  const { hooks, clock } = core.context;
  const wakeup = permanent(new TwoHopWakeup(core));
  clock.onRebase((shift) => wakeup.rebase(shift));
  hooks.listen({ dispatched: (op) => wakeup.dispatched(op), recovered: () => wakeup.forgetGroups() });
  hooks.decide({ driveRequest: (op) => wakeup.operandsChanged(op) });
}

function attachGrouping(core: Core): void {
  const { hooks, clock } = core.context;
  const queue = permanent(new DualSlotQueue(core));
  const grouping = permanent(new Grouping(core, queue));
  clock.onRebase((shift) => grouping.rebase(shift));
  hooks.listen({
    dispatched: (op) => grouping.dispatched(op),
    replayed: (op) => queue.replayed(op),
    released: (op) => queue.released(op),
  });
  hooks.decide({
    admits: (slot) => grouping.admits(slot),
    pick: () => queue.pick(),
  });
}

const NEEDS: readonly Need[] = [
  ['scheduler.wakeup', ['atomic'], 'at half the clock, wakeup and select have no need of a cycle each'],
  ['scheduler.select', ['oldest'], 'only the order of age keeps a consumer from being selected without its producer'],
  ['scheduler.array', ['cam', 'matrix'], 'a thin matrix lends its columns to direct producers only'],
  ['scheduler.queues', ['unified', 'split'], 'one arbiter must select both a producer and its consumer'],
];

function slowAlus(parameters: Parameters): Refusal | undefined {
  if (parameters.number('units.alu.latency') === 1) return undefined;
  return {
    reason: 'cascading fits two ALU operations in a cycle, so units.alu.latency must be 1',
    parameters: ['units.alu.latency', CASCADING_AXIS],
  };
}

function noRoomForPair(parameters: Parameters): Refusal | undefined {
  const { pools, queues } = describeLayout(parameters);
  const alus = pools.reduce((sum, { kinds, units }) => sum + (kinds.includes(Kind.Alu) ? units : 0), 0);
  if (Math.min(alus, queues[0].width, parameters.number('core.issue_width')) >= 2) return undefined;
  return {
    reason: 'grouping issues the two operations of an entry together, so it needs two ALUs and an issue width of two',
    parameters: [CASCADING_AXIS, 'units.alu.count', 'core.issue_width'],
  };
}
