/** The core as a plug-in sees it. Each call is checked, so that a slip is an error and not a wrong number. */
import type { Core } from '../../core/core.js';
import type { Notifications } from '../../core/notifications.js';
import { Kind } from '../../core/op-kind.js';
import { Operand } from '../../core/wakeup.js';
import { Flag, OPS, Op, SLOTS } from '../../core/window.js';
import { RunError } from '../../support/errors.js';
import { suggestion } from '../../support/suggestions.js';
import { pluginFault } from './blame.js';
import type { OperationKind, Plugin, PluginCore, PluginDecisions, PluginListeners } from './interface.js';

export const SELECT_AXIS = 'scheduler.select';

const KIND_NAMES: Readonly<Record<Exclude<Kind, Kind.Count>, OperationKind>> = {
  [Kind.Alu]: 'alu',
  [Kind.Branch]: 'branch',
  [Kind.Mul]: 'mul',
  [Kind.Div]: 'div',
  [Kind.FpAdd]: 'fp-add',
  [Kind.FpMul]: 'fp-mul',
  [Kind.FpDiv]: 'fp-div',
  [Kind.FpSqrt]: 'fp-sqrt',
  [Kind.Load]: 'load',
  [Kind.Store]: 'store',
  [Kind.Atomic]: 'atomic',
  [Kind.System]: 'system',
  [Kind.Address]: 'address',
};

const OF_OPS = ['dispatched', 'issued', 'woke', 'replayed'] as const;
const OF_INSTRUCTIONS = ['committed', 'squashed'] as const;

function refuseStrangers(given: object, known: readonly string[], what: string): void {
  const stranger = Object.keys(given).find((name) => !known.includes(name));
  if (stranger) throw new Error(`there is no ${what} "${stranger}"${suggestion(stranger, known)}`);
}

export function attachPlugin(plugin: Plugin, path: string, core: Core): void {
  const { hooks, window, clock, statistics, parameters } = core.context;
  const { wakeup, select } = core;
  const counterNames = (plugin.counters ?? []).map(({ name }) => name);
  const counts = statistics.counters(plugin.counters ?? []);
  /** By op: whether it has been dispatched, and has not left the reorder buffer. */
  const inFlight = new Uint8Array(window.opCount);
  /** In `pick`: what can still be offered. */
  const offerable = new Set<number>();

  const guarded =
    <Result>(work: (op: number) => Result) =>
    (op = 0): Result => {
      try {
        return work(op);
      } catch (error) {
        throw error instanceof RunError ? error : new RunError(pluginFault(path, error));
      }
    };
  const checked = (op: number): number => {
    if (inFlight[op] !== 1) throw new Error(`${op} is not an op in flight`);
    return op;
  };
  const eachOp = (visit: (op: number) => void, youngestFirst: boolean) => (slot: number) => {
    for (let half = 0; half <= window.splitBit; half++) {
      const op = (slot << window.splitBit) | (youngestFirst ? window.splitBit - half : half);
      if (inFlight[op] === 1) visit(op);
    }
  };
  // A plug-in cannot say when it has work, so one that may have some in any cycle sees them all.
  const skipNoCycles = (): void => hooks.listen({ beforeSelect: () => clock.stayAwake() });

  function listen(listeners: PluginListeners): void {
    refuseStrangers(listeners, ['cycle', ...OF_OPS, ...OF_INSTRUCTIONS], 'notification');
    const taken: Partial<Notifications> = {};
    const forward = (name: keyof PluginListeners) => guarded((op) => listeners[name]?.(op));
    for (const name of OF_OPS) if (listeners[name]) taken[name] = forward(name);
    for (const name of OF_INSTRUCTIONS) if (listeners[name]) taken[name] = eachOp(forward(name), name === 'squashed');
    if (listeners.cycle) {
      taken.beforeSelect = forward('cycle');
      skipNoCycles();
    }
    hooks.listen(taken);
  }

  function decide(decisions: PluginDecisions): void {
    refuseStrangers(decisions, ['pick', 'admits'], 'decision');
    if (decisions.admits) {
      hooks.decide({ admits: guarded(() => Boolean(decisions.admits?.())) });
      skipNoCycles();
    }
    if (!decisions.pick) return;
    // Other mechanisms learn from this axis alone whether selection is by age.
    if (plugin.axis !== SELECT_AXIS) throw new Error(`only a plug-in whose axis is ${SELECT_AXIS} can decide "pick"`);
    const pick = guarded(() => {
      const { requests } = wakeup;
      for (let op = requests.oldest(); op !== Op.None; op = requests.after(op)) if (select.sees(op)) offerable.add(op);
      if (offerable.size > 0) decisions.pick?.([...offerable]);
      offerable.clear();
    });
    hooks.decide({ pick });
  }

  function offer(op: number): boolean {
    if (!offerable.delete(op)) throw new Error(`${op} cannot be offered: offer only in "pick", and each ready op once`);
    const before = select.issued;
    if (wakeup.requests.has(op)) select.offer(op);
    return select.issued > before;
  }

  function count(counter: string, amount = 1): void {
    const index = counterNames.indexOf(counter);
    if (index < 0) throw new Error(`it declares no counter "${counter}"${suggestion(counter, counterNames)}`);
    if (!Number.isFinite(amount)) throw new Error(`${counter} cannot count ${amount}`);
    counts[index] += amount;
  }

  const positionOf = (op: number): number => window.positionOf(window.slotOf(op));

  function producersOf(op: number): number[] {
    const operands = OPS.flags[checked(op)] & Flag.FourOperands ? Operand.Count : Operand.ThirdSource;
    const producers = Array.from({ length: operands }, (_, operand) => wakeup.producerOf(op, operand));
    return [...new Set(producers)].filter((producer) => inFlight[producer] === 1);
  }

  const view: PluginCore = {
    parameters,
    opCount: window.opCount,
    listen,
    decide,
    offer,
    count,
    pcOf: (op) => SLOTS.pc[window.slotOf(checked(op))] >>> 0,
    kindOf: (op) => KIND_NAMES[window.kindOf(checked(op)) as keyof typeof KIND_NAMES],
    positionOf: (op) => positionOf(checked(op)),
    producersOf,
  };
  hooks.listen({
    dispatched: (op) => {
      inFlight[op] = 1;
    },
  });
  guarded(() => plugin.attach(view))();
  const leave = (slot: number): void => void inFlight.fill(0, slot << window.splitBit, (slot + 1) << window.splitBit);
  hooks.listen({ committed: leave, squashed: leave });
}
