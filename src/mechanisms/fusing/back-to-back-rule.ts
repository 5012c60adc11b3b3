import type { Audit, Part } from '../../core/check/ledger.js';
import { reads } from '../../core/check/ledger.js';
import type { Core } from '../../core/core.js';
import type { Notifications } from '../../core/notifications.js';
import { Op } from '../../core/window.js';
import { OpClass } from '../../isa/operation.js';

/**
 * The checker's rule for a loop of two cycles. A consumer follows its producer in the next cycle only if the two can be
 * fused, or if wakeup is precomputed and the producer's cycle left no one-cycle operation at the select logic.
 */
export function backToBackRule(
  { context: { parameters, layout }, wakeup: { requests } }: Core,
  { ledger, fail, cycle, latencyOf }: Audit,
): Partial<Notifications> {
  const precomputes = parameters.choice('scheduler.wakeup') === 'precomputed';
  const fusing = parameters.choice('scheduler.fusing');
  const partners = new WeakMap<Part, Part>();
  const followers = new WeakSet<Part>();
  let lastBusyCycle = -1;

  const inIntegerQueue = (part: Part): boolean => layout.queues[part.queue].name !== 'fp';
  const competes = (part: Part): boolean =>
    inIntegerQueue(part) &&
    latencyOf(part) === 1 &&
    (part.isAddress || !reads(part.instruction)) &&
    (part.instruction.dispatchedAt ?? cycle()) + 1 < cycle();
  const shareBlock = (first: Part, last: Part): boolean =>
    ledger.inFlight
      .slice(ledger.inFlight.indexOf(first.instruction), ledger.inFlight.indexOf(last.instruction))
      .every(({ opClass }) => opClass !== OpClass.Branch);
  const canFuse = (producer: Part, consumer: Part): boolean =>
    (fusing === 'chains' || (fusing === 'pairs' && !followers.has(producer))) &&
    (partners.get(producer) ?? consumer) === consumer &&
    shareBlock(producer, consumer);

  return {
    issued(op) {
      const part = ledger.byOp[op];
      for (const producer of part.producers) {
        const attempt = producer.current;
        if (attempt?.at !== cycle() - 1) continue;
        const eligible = inIntegerQueue(part) && inIntegerQueue(producer);
        if (eligible && precomputes && lastBusyCycle !== attempt.at) continue;
        if (!eligible || !canFuse(producer, part))
          fail(part.instruction, 'was selected a cycle after its producer, with no early wakeup to allow it');
        partners.set(producer, part);
        followers.add(part);
      }
    },
    afterSelect() {
      for (let op = requests.oldest(); op !== Op.None; op = requests.after(op)) {
        if (competes(ledger.byOp[op])) lastBusyCycle = cycle();
      }
    },
  };
}
