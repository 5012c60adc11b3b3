/**
 * Select-free scheduling (Brown, Stark and Patt, MICRO 2001), as Gran et al. compare with it. Only wakeup is in the
 * one-cycle loop: an operation that wakes takes its selection for granted, and wakes its own consumers. If select then
 * passes it over, it is a *collision* victim. A consumer that it woke and that is selected is a *pile-up* victim, which
 * wakes others in turn until the scoreboard stops it at register read. Both kinds have to wake up again.
 */
import type { Mechanism } from '../../core/mechanism.js';
import { permanent } from '../../core/specialisation.js';
import { watchStoreAddresses } from '../address-wakeup/held-loads.js';
import { selectFreeHardware } from './hardware.js';
import { rescheduleRule } from './reschedule-rule.js';
import { VICTIM_COUNTERS, Victims } from './victims.js';

export const SELECT_FREE: Mechanism = {
  axis: 'scheduler.wakeup',
  choices: {
    'select-free': 'an operation wakes its consumers without waiting for select, and is rescheduled if that was wrong',
  },
  counters: VICTIM_COUNTERS,
  hardware: selectFreeHardware,

  refusal(parameters) {
    if (parameters.choice('scheduler.release') === 'issue') {
      return {
        reason:
          'select-free scheduling reschedules operations from the issue queue, so scheduler.release must be verification or later',
        parameters: ['scheduler.wakeup', 'scheduler.release'],
      };
    }
    if (parameters.choice('scheduler.select') === 'oldest') return undefined;
    return {
      reason:
        'select-free scheduling needs scheduler.select oldest, or the consumers that an operation woke could keep it from being selected for ever',
      parameters: ['scheduler.select', 'scheduler.wakeup'],
    };
  },

  timing: () => ({ wakeupLoop: 1, wakeupStage: true }),

  attach(core) {
    const { hooks } = core.context;
    const victims = permanent(new Victims(core));
    hooks.listen({
      beforeSelect: () => victims.beginCycle(),
      afterSelect: () => victims.findCollisions(),
      committed: (slot) => victims.committed(slot),
      squashed: (slot) => victims.forget(slot),
      recovered: () => victims.recovered(),
    });
    watchStoreAddresses(core, victims);
    hooks.decide({
      driveRequest: (op) => victims.driveRequest(op),
      confirms: (op) => victims.confirms(op),
    });
    hooks.rules.push((audit) => rescheduleRule(core, audit));
  },
};
