/**
 * Pipelined scheduling with speculative wakeup (Stark, Brown and Patt, "On Pipelining Dynamic Instruction Scheduling
 * Logic", MICRO 2000). Wakeup and select take a cycle each, but an operation asks to be selected as soon as its
 * one-cycle parents are ready themselves, which it learns from its grandparents' tags. If a parent then fails to
 * issue, the child's selection is false and wastes a slot.
 */
import { choice } from '../../core/declare.js';
import type { Mechanism } from '../../core/mechanism.js';
import { permanent } from '../../core/specialisation.js';
import { watchStoreAddresses } from '../address-wakeup/held-loads.js';
import { FALSE_SELECTION_COUNTERS, FALSE_SELECTION_METRICS, FalseSelections } from './false-selections.js';
import { grandparentHardware } from './hardware.js';
import { LAST_PARENT_COUNTERS, LastParentPredictor } from './last-parent-predictor.js';
import { SpeculativeWakeup } from './speculative-wakeup.js';

export const GRANDPARENT_WAKEUP: Mechanism = {
  axis: 'scheduler.wakeup',
  choices: { grandparent: "they take a cycle each, and an operation wakes speculatively on its grandparents' tags" },
  parameters: [
    choice(
      'scheduler.grandparent.tags',
      'all',
      ['all', 'predicted'],
      'An entry holds the tags of all its grandparents (deluxe), or those of the parent predicted to finish last (budget).',
    ),
  ],
  counters: [...FALSE_SELECTION_COUNTERS, ...LAST_PARENT_COUNTERS],
  metrics: FALSE_SELECTION_METRICS,
  hardware: grandparentHardware,

  // The core's one-cycle loop is the confirm line: it says when an operation is really ready.
  timing: () => ({ wakeupLoop: 1, wakeupStage: true }),

  attach(core) {
    const { hooks, parameters } = core.context;
    const predictor =
      parameters.choice('scheduler.grandparent.tags') === 'predicted' ? new LastParentPredictor(core) : null;
    const wakeup = permanent(new SpeculativeWakeup(core, predictor));
    const falseSelections = permanent(new FalseSelections(core));
    hooks.listen({
      dispatched: (op) => {
        wakeup.dispatched(op);
        falseSelections.dispatched(op);
      },
      committed: (slot) => falseSelections.committed(slot),
      beforeSelect: () => wakeup.beginCycle(),
      afterSelect: () => falseSelections.classify(),
    });
    watchStoreAddresses(core, wakeup);
    if (predictor) hooks.listen({ committed: (slot) => predictor.train(slot) });
    hooks.decide({
      driveRequest: (op) => wakeup.operandsChanged(op),
      confirms: (op) => falseSelections.confirms(op),
    });
  },
};
