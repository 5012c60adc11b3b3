/** What the checker allows a cascading machine. It shares no code with the schedulers. */
import type { Audit, Instruction, Part } from '../../core/check/ledger.js';
import type { Parameters } from '../../core/declarations.js';
import type { Notifications } from '../../core/notifications.js';
import { OpClass } from '../../isa/operation.js';
import { ADDRESSES, CASCADING_AXIS } from './design.js';

const isAlu = ({ instruction }: Part): boolean => instruction.opClass === OpClass.Alu;

/** A result is in time for a consumer that is selected in the same cycle, if the design can cascade the two. */
export function cascadingRule(parameters: Parameters, { ledger, fail, cycle }: Audit): Partial<Notifications> {
  const design = parameters.choice(CASCADING_AXIS);
  const reach = { window: Number.POSITIVE_INFINITY, 'two-groups': 1 }[design] ?? 0;
  const groups = new WeakMap<Instruction, number>();
  const partners = new WeakMap<Part, Part>();
  const latest = { group: 0, cycle: -1 };
  const groupOf = ({ instruction }: Part): number => groups.get(instruction) ?? Number.NaN;
  const isPairedElsewhere = (part: Part, other: Part): boolean => (partners.get(part) ?? other) !== other;

  const objection = (consumer: Part, producer: Part): string | undefined => {
    if (!isAlu(producer) || !(consumer.isAddress ? parameters.flag(ADDRESSES) : isAlu(consumer)))
      return 'though one of the two is not ALU work';
    if (producer.producers.some(({ current }) => current?.at === cycle())) return 'which was cascaded itself';
    if (!(groupOf(consumer) - groupOf(producer) <= reach)) return `which is beyond the reach of ${design}`;
    if (design === 'grouping' && (isPairedElsewhere(consumer, producer) || isPairedElsewhere(producer, consumer)))
      return 'though one of the two shares its entry with a third';
    return undefined;
  };

  return {
    dispatched(op) {
      if (cycle() !== latest.cycle) latest.group++;
      latest.cycle = cycle();
      groups.set(ledger.byOp[op].instruction, latest.group);
    },
    issued(op) {
      const consumer = ledger.byOp[op];
      for (const [index, producer] of consumer.producers.entries()) {
        if (!consumer.current || producer.current?.at !== cycle()) continue;
        const problem = objection(consumer, producer);
        if (problem) fail(consumer.instruction, `was selected together with its producer, ${problem}`);
        if (design === 'grouping') partners.set(consumer, producer).set(producer, consumer);
        consumer.current.inputs[index] = { ...producer.current, usableAt: cycle() };
      }
    },
  };
}
