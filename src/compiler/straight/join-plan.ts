/** Which of the values that are live at a join cross it in places, and which on the stack. */
import { estimateFrequencies, type Loop, type LoopForest } from '../ssa/loops.js';
import type { Block, SsaFunction, Value } from '../ssa/types.js';
import type { Held } from './held.js';

export interface JoinPlan {
  /** Results of the join's phis, and other values. */
  readonly placed: readonly Value[];
  /** Values other than phis that every edge leaves in their slots. */
  readonly stored: readonly Value[];
}

interface LoopSummary {
  readonly calls: boolean;
  readonly reads: ReadonlySet<Value>;
}

export class JoinPlanner {
  private readonly frequency: readonly number[];
  private readonly summaries = new Map<Loop, LoopSummary>();

  constructor(
    fn: SsaFunction,
    private readonly forest: LoopForest,
    private readonly capacity: number,
  ) {
    this.frequency = estimateFrequencies(fn, forest);
  }

  /** `arrivals` has the end of each predecessor, but for those that close a loop. */
  plan(join: Block, live: ReadonlySet<Value>, arrivals: readonly (Held | undefined)[]): JoinPlan {
    const known = arrivals.flatMap((held, edge) =>
      held ? [{ held, weight: this.frequency[join.predecessors[edge].index] }] : [],
    );
    const isSafe = (value: Value): boolean => known.every(({ held }) => held.isSafe(value));
    const majority = (value: Value): number =>
      known.reduce((sum, { held, weight }) => sum + (held.placed.has(value) ? weight : -weight), 0);
    let wanted = [...live];
    if (known.length === arrivals.length) {
      wanted = wanted.filter((value) => majority(value) > 0 || (majority(value) === 0 && !isSafe(value)));
    } else {
      const { calls, reads } = this.summaryOf(this.forest.innermost[join.index] as Loop);
      const carried = wanted.filter((value) => !reads.has(value) && !isSafe(value));
      wanted = calls ? [] : [...wanted.filter((value) => reads.has(value)), ...carried];
    }
    const placed = new Set([...join.phis.map(({ result }) => result), ...wanted].slice(0, this.capacity));
    return { placed: [...placed], stored: [...live].filter((value) => !placed.has(value) || isSafe(value)) };
  }

  private summaryOf(loop: Loop): LoopSummary {
    let summary = this.summaries.get(loop);
    if (!summary) {
      const calls = loop.blocks.some(({ instructions }) => instructions.some(({ kind }) => kind === 'call'));
      const reads = new Set<Value>();
      for (const { instructions, terminator } of calls ? [] : loop.blocks) {
        for (const { operands } of instructions) for (const value of operands) reads.add(value);
        for (const value of terminator.operands) reads.add(value);
      }
      summary = { calls, reads };
      this.summaries.set(loop, summary);
    }
    return summary;
  }
}
