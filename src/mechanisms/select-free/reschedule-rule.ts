import type { Audit, Part } from '../../core/check/ledger.js';
import type { Core } from '../../core/core.js';
import type { Notifications } from '../../core/notifications.js';
import { Op } from '../../core/window.js';

/** The checker's rule: a request lasts one cycle, and an operation has to wake up again before it makes another. */
export function rescheduleRule({ wakeup: { requests } }: Core, { ledger, fail, cycle }: Audit): Partial<Notifications> {
  const unansweredAt = new WeakMap<Part, number>();
  return {
    beforeSelect() {
      for (let op = requests.oldest(); op !== Op.None; op = requests.after(op)) {
        const part = ledger.byOp[op];
        if ((part.instruction.dispatchedAt ?? cycle()) + 1 >= cycle()) continue;
        if (unansweredAt.get(part) === cycle() - 1)
          fail(part.instruction, 'asked to be selected again before it could have been rescheduled');
        unansweredAt.set(part, cycle());
      }
    },
    issued(op) {
      unansweredAt.delete(ledger.byOp[op]);
    },
  };
}
