/**
 * Anti-Dualflow (Ichibayashi, "Anti-Dualflow Architecture", master's thesis, University of Tokyo, chapter 5). Results
 * take the entries of a cyclic register file in program order, so an operand can be "the result n instructions back".
 * Ordinary instructions are converted to that form when they miss in the trace cache, and a trace that hits needs no
 * renaming. The distances depend on the path that led to the trace, so the path is part of its tag.
 *
 * The core still links each operation to its producers by register; `distanceRule` proves that the links are the same.
 */
import { integer, type Need, unmetNeed } from '../../core/declare.js';
import type { Mechanism } from '../../core/mechanism.js';
import { permanent } from '../../core/specialisation.js';
import { tableByRegister } from '../by-register/compatibility.js';
import { isIndirect } from '../trace-cache/trace.js';
import type { TraceFetch } from '../trace-cache/trace-fetch.js';
import { ANTI_DUALFLOW_COUNTERS, ANTI_DUALFLOW_METRICS, Count } from './counters.js';
import { distanceRule } from './distance-rule.js';
import { DualflowFormat } from './dualflow-format.js';
import { antiDualflowHardware } from './hardware.js';
import { History } from './history.js';
import { RegisterTraffic } from './register-traffic.js';

const MIN_PATH = 'core.anti_dualflow.min_path';
const CONVERSION_WIDTH = 'core.anti_dualflow.conversion_width';

const NEEDS: readonly Need[] = [
  ['core.fetch_from', ['trace-cache'], 'that is where converted instructions are kept'],
  [
    'scheduler.operands',
    ['registers'],
    'a logical register is sure to hold its value only once the reader is in the window, too late for a read before dispatch',
  ],
];

export const ANTI_DUALFLOW: Mechanism = {
  axis: 'core.renaming',
  choices: { 'anti-dualflow': 'the trace cache keeps instructions whose operands have been converted to distances' },
  parameters: [
    integer(
      'core.anti_dualflow.jumps',
      2,
      [0, 32],
      'jumps',
      'Jmax: the targets of indirect jumps and returns that a path can hold. Fetch waits for an older one to commit.',
    ),
    integer(
      MIN_PATH,
      {
        rule: '11, or core.rob - 1 if less',
        value: (parameters) => Math.min(11, parameters.number('core.rob') - 1),
      },
      [0, 32],
      'instructions',
      "Lmin: the shortest path that tags a trace. That much of the path goes into the trace's index.",
    ),
    integer(CONVERSION_WIDTH, 1, [1, 32], 'instructions', 'Instructions converted in a cycle, after a miss.'),
  ],
  counters: ANTI_DUALFLOW_COUNTERS,
  metrics: ANTI_DUALFLOW_METRICS,
  hardware: antiDualflowHardware,

  refusal(parameters) {
    const unmet =
      unmetNeed(parameters, 'core.renaming', NEEDS) ??
      tableByRegister(parameters, 'core.renaming', 'a converted operand is a distance');
    if (unmet) return unmet;
    if (parameters.number(MIN_PATH) >= parameters.number('core.rob')) {
      return {
        reason: `a path is shorter than the window, so ${MIN_PATH} must be below core.rob (${parameters.number('core.rob')})`,
        parameters: [MIN_PATH, 'core.rob'],
      };
    }
    if (parameters.number(CONVERSION_WIDTH) <= parameters.number('core.trace_cache.length')) return undefined;
    return {
      reason: `one trace is converted at a time, so ${CONVERSION_WIDTH} cannot exceed core.trace_cache.length`,
      parameters: [CONVERSION_WIDTH, 'core.trace_cache.length'],
    };
  },

  attach({ context, fetch, dispatch }) {
    const { hooks, parameters, window, clock, statistics } = context;
    const counts = statistics.counters(ANTI_DUALFLOW_COUNTERS);
    const history = permanent(new History(window));
    const format = permanent(new DualflowFormat(context, history, counts));
    const traffic = permanent(new RegisterTraffic(window, counts, dispatch.splitKinds));
    // The registry has the trace cache attach first.
    (fetch.supplier as TraceFetch).store.format = format;
    clock.onRebase((shift) => format.rebase(shift));
    hooks.listen({
      issued: (op) => traffic.issued(op),
      committed: (slot) => {
        traffic.committed(slot);
        if (isIndirect(window.log.info[slot])) counts[Count.IndirectJumps]++;
      },
      redirected: (slot) => history.correct(slot),
      squashed: () => history.dropYoungest(),
      recovered: () => format.endStall(),
    });
    hooks.rules.push(distanceRule(parameters));
  },
};
