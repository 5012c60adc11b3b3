/** Moves out of an inner loop what the lowering has left in it that is the same in each iteration. */
import type { Value } from '../ssa/types.js';
import { type ConstantPool, makeConstant } from './constants.js';
import { type Draft, isPure } from './draft.js';
import { type InnerLoop, valuesMadeIn } from './inner-loops.js';

/** More would crowd the short distances that the loop's own values need. */
const MOST_CONSTANTS = 8;

export function hoistInvariants(draft: Draft, loop: InnerLoop, pool: ConstantPool): void {
  const { preheader, blocks, always } = loop;
  const varying = valuesMadeIn(loop);
  for (const block of always) {
    block.instructions = block.instructions.filter((each) => {
      if (!isPure(each) || each.operands.some((operand) => varying.has(operand))) return true;
      preheader.instructions.push(each);
      varying.delete(each.result);
      return false;
    });
  }

  // To keep a value takes a move at each merge, so a constant leaves only if it takes more instructions than that.
  const merges = blocks.filter(({ predecessors }) => predecessors.length > 1).length;
  const hoisted = new Map<Value, Value>();
  for (const { instructions, terminator } of always) {
    for (const { operands, line } of [...instructions, terminator]) {
      for (const [i, operand] of operands.entries()) {
        const constant = draft.constants.get(operand);
        if (constant && !hoisted.has(operand) && hoisted.size < MOST_CONSTANTS) {
          const steps = makeConstant(draft, constant, pool, line);
          if (steps.length <= merges) continue;
          preheader.instructions.push(...steps);
          hoisted.set(operand, steps[steps.length - 1].result);
        }
        operands[i] = hoisted.get(operand) ?? operand;
      }
    }
  }
}
