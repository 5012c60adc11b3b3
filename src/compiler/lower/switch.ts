/** A switch becomes a binary search, with a jump table wherever its cases are dense. */
import { refuse } from '../llvm/ir.js';
import type { Block, Value } from '../ssa/types.js';
import { condition } from './builder.js';
import type { Int } from './integers.js';
import type { Scope } from './scope.js';

/** As clang has them for RISC-V. */
const LEAST_TABLE_CASES = 5;
const LEAST_TABLE_DENSITY = 0.1;
const LONGEST_CHAIN = 3;

export interface Case {
  readonly value: Int;
  readonly target: Block;
}

/** Consecutive values with one target. */
interface Run {
  readonly low: bigint;
  high: bigint;
  readonly target: Block;
}

export function lowerSwitch(scope: Scope, value: Int, cases: readonly Case[], otherwise: Block): void {
  const { builder, ints } = scope;
  if (value.bits > 64) {
    for (const each of cases) builder.leaveIf(ints.compare('eq', value, each.value), each.target);
    builder.jump(otherwise);
    return;
  }
  const numbered = cases.map(({ value: { words }, target }) => ({
    number: builder.draft.numberOf(words[0]) ?? refuse('a case must be a number'),
    target,
  }));
  const runs: Run[] = [];
  for (const { number, target } of numbered.sort((a, b) => Number(a.number - b.number))) {
    const last = runs[runs.length - 1];
    if (last?.high === number) refuse(`the case ${number} is there twice`);
    if (last?.target === target && last.high + 1n === number) last.high = number;
    else runs.push({ low: number, high: number, target });
  }
  search(scope, value.words[0], runs, otherwise);
}

function search(scope: Scope, value: Value, runs: readonly Run[], otherwise: Block): void {
  const { builder } = scope;
  if (runs.length <= LONGEST_CHAIN) {
    for (const { low, high, target } of runs) {
      const test =
        low === high
          ? condition('beq', value, builder.constant(low))
          : condition('bltu', builder.op('sub', value, low), builder.constant(high - low + 1n));
      builder.leaveIf(test, target);
    }
    builder.jump(otherwise);
    return;
  }
  const span = Number(runs[runs.length - 1].high - runs[0].low) + 1;
  if (runs.length >= LEAST_TABLE_CASES && runs.length >= span * LEAST_TABLE_DENSITY) {
    jumpThroughTable(scope, value, runs, span, otherwise);
    return;
  }
  const middle = runs.length >> 1;
  const upper = builder.newBlock();
  builder.leaveIf(condition('bge', value, builder.constant(runs[middle].low)), upper);
  search(scope, value, runs.slice(0, middle), otherwise);
  builder.block = upper;
  search(scope, value, runs.slice(middle), otherwise);
}

function jumpThroughTable(
  { builder, linker }: Scope,
  value: Value,
  runs: readonly Run[],
  span: number,
  otherwise: Block,
): void {
  const first = runs[0].low;
  const index = builder.op('sub', value, first);
  builder.leaveIf(condition('bgeu', index, builder.constant(span)), otherwise);
  const targets = new Array<Block>(span).fill(otherwise);
  for (const { low, high, target } of runs) targets.fill(target, Number(low - first), Number(high - first) + 1);
  // An indirect jump's targets must be its own, so each has a landing block.
  const landings = new Map([...new Set(targets)].map((target) => [target, builder.newBlock()]));
  const name = linker.freshSymbol(`${builder.draft.fn.name}_table`);
  const items = targets.map(
    (target) =>
      ({ kind: 'address', size: 4, address: { symbol: (landings.get(target) as Block).label, offset: 0 } }) as const,
  );
  linker.ownData.push({ name, alignment: 4, readOnly: true, items });
  const address = builder.load('lw', builder.op('add', builder.op('sll', index, 2n), builder.constant(0, name)));
  builder.end({ kind: 'indirect', operands: [address], targets: [...landings.values()] });
  for (const [target, landing] of landings) {
    builder.block = landing;
    builder.jump(target);
  }
}
