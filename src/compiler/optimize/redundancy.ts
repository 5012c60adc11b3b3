/** Removes what nothing needs, and what is computed twice. */
import { OPCODES } from '../../isa/distance/opcodes.js';
import { reversePostorder } from '../ssa/cfg.js';
import type { Block, Instruction, SsaFunction, Value } from '../ssa/types.js';
import { isPure, replacementOf, replaceUses } from './draft.js';

export const hasEffect = (instruction: Instruction): boolean =>
  instruction.kind === 'call' ||
  instruction.result === undefined ||
  (instruction.kind === 'operation' && !!instruction.volatile);

export function removeDeadCode(fn: SsaFunction): void {
  const sources = new Map<Value | undefined, readonly Value[]>();
  const pending: (readonly Value[])[] = [];
  for (const { phis, instructions, terminator } of fn.blocks) {
    for (const { result, inputs } of phis) sources.set(result, inputs);
    for (const each of instructions) {
      if (hasEffect(each)) pending.push(each.operands);
      else sources.set(each.result, each.operands);
    }
    pending.push(terminator.operands);
  }
  const needed = new Set<Value | undefined>();
  for (const values of pending) {
    for (const value of values) {
      if (!needed.has(value)) pending.push(sources.get(value) ?? []);
      needed.add(value);
    }
  }
  for (const block of fn.blocks) {
    block.phis = block.phis.filter(({ result }) => needed.has(result));
    block.instructions = block.instructions.filter((each) => hasEffect(each) || needed.has(each.result));
    for (const each of block.instructions)
      if (each.kind === 'call' && !needed.has(each.result)) each.result = undefined;
  }
}

/**
 * Shares equal operations, but not past a merge or a call: without registers, to keep a value over one of those costs
 * at least as much as to compute it again.
 */
export function shareOperations(fn: SsaFunction): void {
  interface Scope {
    readonly values: Map<string, Value>;
    readonly outer?: Scope;
    readonly depth: number;
  }
  const FARTHEST_BLOCKS = 8;
  const scopeAtEnd = new Map<Block, Scope>();
  const replacements = new Map<Value, Value>();
  for (const block of reversePostorder(fn)) {
    const outer = block.predecessors.length === 1 ? scopeAtEnd.get(block.predecessors[0]) : undefined;
    let scope: Scope =
      outer && outer.depth < FARTHEST_BLOCKS
        ? { values: new Map(), outer, depth: outer.depth + 1 }
        : { values: new Map(), depth: 0 };
    for (const each of block.instructions) {
      if (each.kind === 'call') scope = { values: new Map(), depth: 0 };
      if (!isPure(each)) continue;
      const operands = each.operands.map((operand) => replacementOf(operand, replacements));
      if (OPCODES[each.opcode].commutes) operands.sort();
      const key = `${each.opcode} ${operands} ${JSON.stringify(each.immediate)}`;
      let earlier: Value | undefined;
      for (let at: Scope | undefined = scope; at && !earlier; at = at.outer) earlier = at.values.get(key);
      if (earlier) replacements.set(each.result, earlier);
      else scope.values.set(key, each.result);
    }
    scopeAtEnd.set(block, scope);
  }
  replaceUses(fn, replacements);
  removeDeadCode(fn);
}
