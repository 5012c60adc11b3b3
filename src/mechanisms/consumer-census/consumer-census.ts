/**
 * An observer: how many instructions read each result (Goshima et al., "Proposal of the Dualflow Architecture",
 * section 3.4). It counts a reader when it commits, so a value that is never overwritten counts too.
 */
import { counter } from '../../core/declare.js';
import type { Mechanism } from '../../core/mechanism.js';
import { ratio } from '../../core/metrics.js';
import { SLOTS } from '../../core/window.js';
import { destOf, Register, sourceOf } from '../../isa/operation.js';

const { info, sources } = SLOTS;

/** Which reader of its operand an instruction is. */
const enum Reader {
  First,
  Second,
  Third,
  Later,
}

/** By `Reader`. */
const COUNTERS = [
  counter('first_consumers', 'results', 'Results that a committed instruction read.'),
  counter('second_consumers', 'results', 'Results that a second instruction read.'),
  counter('third_consumers', 'results', 'Results that a third instruction read.'),
  counter('later_consumers', 'instructions', 'Fourth and later readers of a result.'),
];

export const CONSUMER_CENSUS: Mechanism = {
  axis: 'scheduler.census',
  choices: { consumers: 'how many instructions read each result' },
  counters: COUNTERS,
  metrics: [
    {
      name: 'two_consumer_share',
      label: 'One or two consumers',
      unit: 'fraction',
      description: 'The share of the results with any reader that have no third.',
      value: (counts) => ratio(counts.first_consumers - counts.third_consumers, counts.first_consumers),
    },
  ],
  hardware: () => ({ structures: [] }),

  attach({ context: { hooks, statistics } }) {
    const counts = statistics.counters(COUNTERS);
    /** By register. What was written before the first cycle has had an unknown number, and so is no new result. */
    const nextReader = new Uint8Array(Register.Numbers).fill(Reader.Later);
    const read = (register: number): void => {
      if (register === Register.None) return;
      const reader = nextReader[register];
      counts[reader]++;
      nextReader[register] = Math.min(reader + 1, Reader.Later);
    };
    hooks.listen({
      committed(slot) {
        const first = sourceOf(sources[slot], 0);
        const second = sourceOf(sources[slot], 1);
        const third = sourceOf(sources[slot], 2);
        read(first);
        if (second !== first) read(second);
        if (third !== first && third !== second) read(third);
        nextReader[destOf(info[slot])] = Reader.First;
      },
    });
  },
};
