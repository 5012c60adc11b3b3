import type { InstructionSource } from '../isa/instruction-source.js';
import { RunError } from '../support/errors.js';
import { Time } from './clock.js';
import type { Context } from './context.js';
import { COUNTERS } from './counters.js';
import { type Dispatch, Stall } from './dispatch.js';
import { Operand, type Wakeup } from './wakeup.js';
import { Flag, OPS, Op } from './window.js';

const { flags, doneAt } = OPS;

/** Longer than the slowest memory system that the parameters allow can take over one access. */
export const enum Watchdog {
  Cycles = 5_000_000,
}

interface StuckCore {
  readonly context: Context;
  readonly source: InstructionSource;
  readonly dispatch: Dispatch;
  readonly wakeup: Wakeup;
}

/** Says which instruction is stuck, and what it waits for. */
export function deadlockError(core: StuckCore): RunError {
  const { window, clock } = core.context;
  const pc = window.size + window.frontEndSize > 0 ? window.log.pc[window.head] : core.source.pc;
  return new RunError(
    `deadlock at cycle ${clock.elapsed}: nothing commits. The oldest instruction is ${nameOf(core, pc)}, and it ${reasonOf(core)}`,
  );
}

function nameOf({ source }: StuckCore, pc: number): string {
  return `"${source.disassemble(pc)}" at ${source.describe(pc)}`;
}

function reasonOf(core: StuckCore): string {
  const { window } = core.context;
  const { stall } = core.dispatch;
  if (window.size === 0) {
    if (window.frontEndSize === 0) return 'has not been fetched';
    return stall === Stall.None
      ? 'is in the front end'
      : `cannot dispatch (${COUNTERS[stall as keyof typeof COUNTERS].name})`;
  }
  const main = window.mainOp(window.head);
  const op = doneAt[main - window.splitBit] === Time.Never ? main - window.splitBit : main;
  const state = flags[op];
  if (state & Flag.Deferred) return 'does not leave the prescheduler';
  if (state & Flag.Parked) return 'waits in the load queue for an older store or an MSHR';
  if (!(state & Flag.Waiting)) return 'has issued but does not finish';
  if (core.wakeup.requests.has(op)) return 'asks to be selected but is never issued';
  if (state & Flag.Held) return 'is held back for memory ordering';
  for (let operand = 0; operand < Operand.Count; operand++) {
    const producer = core.wakeup.producerOf(op, operand);
    if (producer !== Op.None && !(flags[producer] & Flag.Awake)) {
      return `waits to be woken by ${nameOf(core, window.log.pc[window.slotOf(producer)])}`;
    }
  }
  return 'has all its operands but does not ask to be selected';
}
