/**
 * Two-level chrono-scheduling (Diaz-del-Rio, Sevillano, Vicente, Cagigas and López-Torres, "A Two-Level Dynamic
 * Chrono-Scheduling Algorithm"). There is no wakeup and no select. Dispatch reads from a scoreboard when an operation's
 * operands will come, finds a free unit from then on in a reservation table, and fixes its execution cycle for good.
 *
 *   dispatch -> scoreboard -+- times known ---------> calculator -> tables -> hold station -> shift stations -> unit
 *                           +- not yet: first level -----^   |
 *                                           ^---- delay -----+
 */
import type { Core } from '../../core/core.js';
import type { Decisions } from '../../core/hooks.js';
import type { Mechanism } from '../../core/mechanism.js';
import type { Notifications } from '../../core/notifications.js';
import { permanent } from '../../core/specialisation.js';
import { CHRONO_COUNTERS, CHRONO_METRICS, CHRONO_TALLIES, UNIT_WAIT_HISTOGRAM, UnitWait } from './counters.js';
import { CHRONO_PARAMETERS, chronoRefusal } from './design.js';
import { chronoHardware } from './hardware.js';
import { chronoRule } from './rules.js';
import { ChronoScheduler } from './scheduler.js';

const OPS_PER_INSTRUCTION = 2;

/** The hooks reach the thread's one scheduler through a constant, so that V8 resolves its parts as it compiles. */
const thread = {} as { scheduler: ChronoScheduler };

const LISTENERS: Partial<Notifications> = {
  beforeSelect: () => thread.scheduler.beginCycle(),
  dispatched: (op) => thread.scheduler.dispatched(op),
  loaded: (op, _store, usableAt) => thread.scheduler.scoreboard.loaded(op, usableAt),
  squashed: (slot) => thread.scheduler.squashed(slot),
};

const DECISIONS: Partial<Decisions> = {
  admits: () => thread.scheduler.admits(),
  // An op requests when its cycle comes, and its operands have no say.
  driveRequest() {},
};

export const CHRONO_SCHEDULING: Mechanism = {
  axis: 'scheduler.wakeup',
  choices: { chrono: 'it does not, because their execution cycles are calculated in advance' },
  parameters: CHRONO_PARAMETERS,
  counters: [...CHRONO_COUNTERS, UNIT_WAIT_HISTOGRAM],
  metrics: CHRONO_METRICS,
  hardware: chronoHardware,
  refusal: chronoRefusal,

  // The entries are hold stations, which not every op needs. So the core's limit is lifted, and the levels keep their own.
  slotsPerEntry: (parameters) =>
    Math.ceil((OPS_PER_INSTRUCTION * parameters.number('core.rob')) / parameters.number('scheduler.entries')),

  attach(core) {
    const { hooks, clock, parameters, statistics } = core.context;
    const scheduler = permanent(new ChronoScheduler(core));
    thread.scheduler ??= scheduler;
    statistics.counters(CHRONO_COUNTERS, CHRONO_TALLIES.counts);
    statistics.histogram(UNIT_WAIT_HISTOGRAM, UnitWait.Longest, CHRONO_TALLIES.unitWaits);
    clock.onRebase((shift) => scheduler.rebase(shift));
    hooks.listen(LISTENERS);
    hooks.decide(DECISIONS);
    hooks.rules.push(chronoRule(parameters, clock, scheduler.second));
  },
};

/** For those who watch a chrono-scheduled core. */
export function schedulerOf({ context }: Core): ChronoScheduler {
  if (context.parameters.choice('scheduler.wakeup') !== 'chrono') throw new Error('this core has no chrono-scheduler');
  return thread.scheduler;
}
