/** Which of the machine's limits each operation counts against, read straight from the parameters. */
import { destOf, OpClass, Register } from '../../isa/operation.js';
import type { Parameters } from '../declarations.js';
import { hasLogicalRegisters } from '../parameters/isa.js';
import { type Instruction, type Part, reads, writes } from './ledger.js';

export interface Limit {
  readonly name: string;
  readonly size: number;
}

/** For each class, the units that execute it, in order of preference: the first kind that the machine has. */
const UNITS: Readonly<Record<OpClass, readonly string[]>> = {
  [OpClass.Alu]: ['units.alu.count'],
  [OpClass.System]: ['units.alu.count'],
  [OpClass.Branch]: ['units.branch.count', 'units.alu.count'],
  [OpClass.Mul]: ['units.mul.count'],
  [OpClass.Div]: ['units.div.count', 'units.mul.count'],
  [OpClass.FpAdd]: ['units.fp_add.count'],
  [OpClass.FpMul]: ['units.fp_mul.count', 'units.fp_add.count'],
  [OpClass.FpDiv]: ['units.fp_div.count', 'units.fp_mul.count', 'units.fp_add.count'],
  [OpClass.FpSqrt]: ['units.fp_div.count', 'units.fp_mul.count', 'units.fp_add.count'],
  [OpClass.Load]: ['memory.l1d.ports'],
  [OpClass.Atomic]: ['memory.l1d.ports'],
  [OpClass.Store]: ['units.store.count', 'memory.l1d.ports'],
};

/** The units that always have issue ports of their own, and those that can share the ALUs'. */
const HOSTS = ['units.alu.count', 'memory.l1d.ports', 'units.store.count'];
const GUESTS = [...new Set(Object.values(UNITS).flat())].filter((name) => !HOSTS.includes(name));

const classOfPart = ({ instruction, isAddress }: Part): OpClass => (isAddress ? OpClass.Alu : instruction.opClass);
const accessesMemory = (part: Part): boolean =>
  !part.isAddress && (reads(part.instruction) || writes(part.instruction));

export class Limits {
  private readonly unitCount: number;

  constructor(private readonly parameters: Parameters) {
    const apart = parameters.choice('scheduler.ports') === 'shared' ? HOSTS : [...HOSTS, ...GUESTS];
    const counts = parameters.choice('units.kind') === 'general' ? ['units.general.count'] : apart;
    this.unitCount = counts.reduce((sum, name) => sum + parameters.number(name), 0);
  }

  of(name: string, reserved = 0): Limit {
    return { name, size: this.parameters.number(name) - reserved };
  }

  /** What an instruction holds from dispatch to commit. */
  window(instruction: Instruction): Limit[] {
    const dest = destOf(instruction.info);
    const limits = [];
    if (dest !== Register.None && hasLogicalRegisters.holds(this.parameters))
      limits.push(this.of(`core.${dest < Register.FirstFp ? 'int' : 'fp'}_registers`, Register.FirstFp));
    if (reads(instruction)) limits.push(this.of('core.load_queue'));
    return limits;
  }

  entries(part: Part): Limit[] {
    const queue = this.splitQueueOf(part);
    const all = this.of(queue === undefined || queue === 'int' ? 'scheduler.entries' : `scheduler.${queue}.entries`);
    return [all, ...this.partitionShare(part, 'entries', all.size)];
  }

  /** What selecting it uses up for one cycle. */
  slots(part: Part): Limit[] {
    const queue = this.splitQueueOf(part);
    return [this.of('core.issue_width'), ...(queue ? [this.of(`scheduler.${queue}.width`)] : [])];
  }

  units(part: Part): Limit[] {
    const { parameters } = this;
    const limits =
      parameters.choice('scheduler.queues') === 'per-unit'
        ? [{ name: `the unit of queue ${part.queue}`, size: 1 }]
        : this.partitionShare(part, 'units', this.unitCount);
    if (parameters.choice('units.kind') === 'general') {
      return [
        ...limits,
        this.of('units.general.count'),
        ...(accessesMemory(part) ? [this.of('memory.l1d.ports')] : []),
      ];
    }
    const choices = UNITS[classOfPart(part)];
    const own = choices.find((name) => parameters.number(name) > 0) ?? choices[0];
    const isGuest = parameters.choice('scheduler.ports') === 'shared' && GUESTS.includes(own);
    return [...limits, this.of(own), ...(isGuest ? [this.of('units.alu.count')] : [])];
  }

  /** What the part's partition gets when `total` things are dealt to all in turn. */
  private partitionShare({ queue }: Part, things: string, total: number): Limit[] {
    if (this.parameters.choice('scheduler.queues') !== 'partitioned') return [];
    const size = Math.ceil((total - queue) / this.parameters.number('scheduler.partitions'));
    return [{ name: `the ${things} of partition ${queue}`, size }];
  }

  private splitQueueOf(part: Part): string | undefined {
    if (this.parameters.choice('scheduler.queues') !== 'split') return undefined;
    const opClass = classOfPart(part);
    if (opClass >= OpClass.FpAdd && opClass <= OpClass.FpSqrt) return 'fp';
    return accessesMemory(part) && this.parameters.number('scheduler.memory.entries') > 0 ? 'memory' : 'int';
  }
}
