import { destOf, OpClass, Register } from '../../isa/operation.js';
import type { Parameters } from '../declarations.js';
import { timingChanges } from '../mechanism.js';
import { stageCycles, type TimingChanges } from '../timing.js';
import { type Attempt, type Fail, type Instruction, isIdle, lateProducer, type Part, reads } from './ledger.js';

const UNIT_OF_CLASS: Partial<Record<OpClass, string>> = {
  [OpClass.Mul]: 'mul',
  [OpClass.Div]: 'div',
  [OpClass.FpAdd]: 'fp_add',
  [OpClass.FpMul]: 'fp_mul',
  [OpClass.FpDiv]: 'fp_div',
  [OpClass.FpSqrt]: 'fp_sqrt',
};

/** Nothing happens sooner than the machine's parameters allow, or on an operand that has not arrived. */
export class TimingRules {
  private readonly changes: TimingChanges;

  constructor(
    private readonly parameters: Parameters,
    private readonly fail: Fail,
    private readonly describe: (instruction: Instruction) => string,
  ) {
    this.changes = timingChanges(parameters);
  }

  /** A load's is that of a hit. */
  latencyOf({ instruction, isAddress }: Part): number {
    const { parameters } = this;
    if (isAddress) return 1;
    if (instruction.opClass === OpClass.Store) return parameters.number('units.store.latency');
    if (!reads(instruction)) return parameters.number(`units.${UNIT_OF_CLASS[instruction.opClass] ?? 'alu'}.latency`);
    const fpDelay = destOf(instruction.info) >= Register.FirstFp ? parameters.number('memory.l1d.fp_delay') : 0;
    const hit = this.changes.loadLatency ?? parameters.number('memory.l1d.latency');
    return hit + fpDelay - (instruction.parts.length - 1);
  }

  keepsUnit({ instruction }: Part): boolean {
    const unit = UNIT_OF_CLASS[instruction.opClass];
    return unit !== undefined && !this.parameters.flag(`units.${unit}.pipelined`);
  }

  dispatched(instruction: Instruction, cycle: number): void {
    const earliest = instruction.fetchedAt + this.stages('fetch', 'decode', 'rename', 'dispatch') - 1;
    if (cycle < earliest) this.fail(instruction, 'was dispatched before it could have crossed the front end');
  }

  issued({ instruction, current, queuedAt }: Part, cycle: number): void {
    if (current) this.fail(instruction, 'was issued twice');
    if (cycle <= (queuedAt ?? cycle)) this.fail(instruction, 'was issued before it was in the queue');
  }

  loaded(part: Part, usableAt: number): Attempt {
    const attempt = this.soundAttempt(part, 'read memory');
    if (usableAt < attempt.at + this.latencyOf(part)) this.fail(part.instruction, 'got its data faster than a hit');
    return attempt;
  }

  redirected(branch: Instruction, cycle: number): void {
    const { usableAt = cycle } = this.soundAttempt(branch.parts[0], 'redirected fetch');
    if (cycle <= usableAt + this.stages('read')) this.fail(branch, 'redirected fetch before it had executed');
  }

  committed(instruction: Instruction, cycle: number): void {
    const { dispatchedAt = this.fail(instruction, 'committed without being dispatched') } = instruction;
    if (isIdle(instruction) && cycle < dispatchedAt + this.stages('commit'))
      this.fail(instruction, 'committed before it had finished');
    for (const part of instruction.parts) {
      const { usableAt = Number.POSITIVE_INFINITY } = this.soundAttempt(part, 'completed');
      if (cycle < usableAt + this.stages('read', 'writeback', 'commit'))
        this.fail(instruction, 'committed before it had finished');
    }
  }

  private soundAttempt({ current, instruction }: Part, act: string): Attempt {
    if (!current) return this.fail(instruction, `${act} without having issued`);
    const late = lateProducer(current);
    if (!late) return current;
    return this.fail(
      instruction,
      `${act} on an operand that was not yet available: it was selected in cycle ${current.at}, too soon for ${this.describe(late)}`,
    );
  }

  private stages(...names: string[]): number {
    return names.reduce((sum, name) => sum + stageCycles(this.parameters, this.changes, name), 0);
  }
}
