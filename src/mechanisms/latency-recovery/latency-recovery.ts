/**
 * Recovery from load-latency mispredictions (Morancho, Llabería and Olivé, PACT 2001). Loads are predicted to hit. In
 * the cycle in which one is found late nothing issues, and then its speculative window is nullified: all of it, or
 * just the load's dependents, as `scheduler.replay` says. The designs differ in where an operation waits until that
 * can no longer happen: in its queue entry, or in a *recovery buffer* that replays the first schedule, a wave a cycle.
 */
import type { Core } from '../../core/core.js';
import type { Parameters } from '../../core/declarations.js';
import { flag, integer, isOneOf, type Need, onlyWhen, type Refusal, unmetNeed } from '../../core/declare.js';
import type { Mechanism } from '../../core/mechanism.js';
import { ratio } from '../../core/metrics.js';
import { permanent } from '../../core/specialisation.js';
import { Flag, OPS } from '../../core/window.js';
import { hasBuffer, isSelective, MISPREDICTIONS, RELEASE, SKIP_EMPTY, verificationDelay } from './design.js';
import { latencyRecoveryHardware } from './hardware.js';
import { Misprediction } from './misprediction-buffer.js';
import { RecoveryBuffer, UNPREDICTED_LOADS } from './recovery-buffer.js';
import { REISSUE_COUNTERS } from './reissue-logic.js';
import { RemovalCircuit } from './removal-circuit.js';
import { bufferRule, lostCycleRule } from './rules.js';
import { SpeculativeWindows, WINDOW_COUNTERS } from './speculative-windows.js';

const { flags } = OPS;
const withBuffer = isOneOf(RELEASE, 'recovery-buffer');

export const LATENCY_RECOVERY: Mechanism = {
  axis: RELEASE,
  choices: {
    'tag-check': 'in the cycle of the last tag check that could replay it, and a miss costs a cycle of issue',
    'recovery-buffer': 'at issue, to replay from a buffer that keeps the order of issue; a miss costs a cycle too',
  },
  parameters: onlyWhen(withBuffer, [
    integer(
      MISPREDICTIONS,
      {
        rule: `core.load_queue, up to ${Misprediction.Most}`,
        value: (parameters) => Math.min(Misprediction.Most, parameters.number('core.load_queue')),
      },
      [1, Misprediction.Most],
      'loads',
      'Late loads that the recovery buffer has room for; a load that might not fit waits for its tag check.',
    ),
    flag(SKIP_EMPTY, true, "Whether the scan for a load's dependents starts at the first entry that is not empty."),
  ]),
  counters: [...WINDOW_COUNTERS, ...onlyWhen(withBuffer, [...REISSUE_COUNTERS, UNPREDICTED_LOADS])],
  metrics: [
    {
      name: 'independent_replay_share',
      label: 'Independent replays',
      unit: 'fraction',
      description: 'Replayed operations that did not depend on a load whose lateness replayed them.',
      value: (counts) => ratio(counts.independent_replays, counts.replayed),
    },
  ],
  hardware: latencyRecoveryHardware,
  refusal: (parameters) =>
    unmetNeed(parameters, RELEASE, hasBuffer(parameters) ? [...NEEDS, ...BUFFER_NEEDS] : NEEDS) ??
    emptyWindow(parameters),

  attach(core) {
    const { hooks, parameters } = core.context;
    const windows = permanent(new SpeculativeWindows(core));
    hooks.rules.push(lostCycleRule(parameters));
    if (hasBuffer(parameters)) attachBuffer(core, windows);
    else attachRemovalCircuit(core, windows);
  },
};

function attachRemovalCircuit(core: Core, windows: SpeculativeWindows): void {
  const { hooks, parameters } = core.context;
  const removal = permanent(new RemovalCircuit(core, windows));
  const selective = isSelective(parameters);
  hooks.listen({
    beforeSelect() {
      windows.verify();
      removal.tick();
    },
    issued(op) {
      if (flags[op] & Flag.Speculative) windows.open(op);
      if (selective) removal.trackDependences(op);
    },
    replayed: (op) => windows.nullified(op),
  });
  hooks.decide({ preempts: () => windows.mispredictions > 0 });
}

function attachBuffer(core: Core, windows: SpeculativeWindows): void {
  const { hooks, parameters } = core.context;
  const buffer = permanent(new RecoveryBuffer(core, windows));
  hooks.listen({
    beforeSelect() {
      windows.verify();
      buffer.tick();
    },
    issued(op) {
      if (flags[op] & Flag.Speculative) windows.open(op);
    },
    afterSelect: () => buffer.takeWave(),
    replayed: (op) => buffer.logic.keep(op, windows.nullified(op)),
    woke: (op) => buffer.mispredictions.woke(op),
    squashed: (slot) => buffer.squashed(slot),
  });
  hooks.decide({
    expectsHit: () => buffer.hasRoomForLoad(),
    preempts() {
      buffer.logic.reissue();
      return windows.mispredictions > 0;
    },
  });
  hooks.rules.push(bufferRule(parameters));
}

const NEEDS: readonly Need[] = [
  ['scheduler.load_wakeup', ['speculative'], 'it recovers from predicting that loads hit'],
  ['scheduler.replay', ['selective', 'shadow'], "it nullifies only what is in a load's speculative window"],
  [
    'scheduler.wakeup',
    ['atomic', 'pipelined'],
    'it cancels whole cycles of selection, which wakeup must not run ahead of',
  ],
  ['scheduler.cascading', ['off'], 'it takes a wave to hold no producer with its consumer'],
  ['scheduler.reissue', ['timed', 'wait'], 'it gives a load one speculative window'],
  ['scheduler.operands', ['registers'], 'it counts every read stage in the speculative window'],
];

const BUFFER_NEEDS: readonly Need[] = [
  ['scheduler.array', ['cam'], 'it wakes the queue by the tags of operations that have no entry in it'],
  ['scheduler.select', ['oldest'], 'it issues operations that have no place in a picker'],
  ['scheduler.fusing', ['off'], 'it issues operations that have no entry to be tied to'],
];

function emptyWindow(parameters: Parameters): Refusal | undefined {
  if (verificationDelay(parameters) > 1) return undefined;
  return {
    reason: `with no read stage and no tag check delay nothing issues on a late load, so ${RELEASE} ${parameters.choice(RELEASE)} would have nothing to keep`,
    parameters: [RELEASE, 'core.stages.read', 'scheduler.tag_check_delay'],
  };
}
