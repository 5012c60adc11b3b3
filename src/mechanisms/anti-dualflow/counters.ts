import type { MetricDeclaration } from '../../core/declarations.js';
import { counter } from '../../core/declare.js';
import { type DerivedMetric, ratio } from '../../core/metrics.js';

export const enum Count {
  StallCycles,
  Stalls,
  IndirectJumps,
  FullPaths,
  ConvertedOperands,
  FetchedResults,
  CyclicReads,
  LogicalIntReads,
  LogicalFpReads,
  IntCopies,
  FpCopies,
}

/** By `Count`. */
export const ANTI_DUALFLOW_COUNTERS: readonly MetricDeclaration[] = [
  counter(
    'path_stall_cycles',
    'cycles',
    'Cycles in which fetch waited for an indirect jump that its path cannot hold.',
  ),
  counter('path_stalls', 'stalls', 'Times that fetch began to wait for such a jump.'),
  counter('indirect_jumps', 'instructions', 'Committed returns, and jumps and calls through a register.'),
  counter('full_path_traces', 'traces', 'Fetched traces that name a logical register, and so need the longest path.'),
  counter('converted_operands', 'operands', 'Source operands that the converter looked up, after misses.'),
  counter('fetched_results', 'instructions', "Fetched instructions with a result, which the converter's table notes."),
  counter('cyclic_reads', 'operands', 'Operands of issued operations that were named by distance.'),
  counter('logical_int_reads', 'operands', 'Operands of issued operations that were named by integer register.'),
  counter('logical_fp_reads', 'operands', 'Operands of issued operations that were named by FP register.'),
  counter('logical_int_writes', 'results', 'Results copied to the logical integer registers at commit.'),
  counter('logical_fp_writes', 'results', 'Results copied to the logical FP registers at commit.'),
];

export const ANTI_DUALFLOW_METRICS: readonly DerivedMetric[] = [
  {
    name: 'path_stall_share',
    label: 'Fetch stalled on indirect jumps',
    unit: 'fraction',
    description: 'The share of path_stall_cycles among all cycles.',
    value: (counts) => ratio(counts.path_stall_cycles, counts.cycles),
  },
];
