/**
 * For the checker: the operands that an instruction was fetched with, from a trace that hit or from the converter,
 * name its true producers; and fetch does not run past more indirect jumps than a path can hold.
 */
import type { Instruction, Rule } from '../../core/check/ledger.js';
import type { Parameters } from '../../core/declarations.js';
import { destOf, Register, sourceOf } from '../../isa/operation.js';
import { isIndirect } from '../trace-cache/trace.js';
import { OPERANDS, Operands } from './operands.js';

export const distanceRule =
  (parameters: Parameters): Rule =>
  ({ ledger, fail }) => {
    const longest = parameters.number('core.rob') - 1;
    const mostJumps = parameters.number('core.anti_dualflow.jumps');
    const places = new WeakMap<Instruction, number>();
    const placeOf = (instruction: Instruction): number => places.get(instruction) as number;
    /** The places of the indirect jumps in flight, the oldest first. */
    const jumps: number[] = [];
    let fetched = 0;
    let committed = 0;

    const problemWith = (consumer: Instruction, register: number, operand: number): string | undefined => {
      const place = placeOf(consumer);
      const writer = register === destOf(consumer.info) ? consumer.replaced : ledger.writers[register];
      if (register === Register.None) return operand === 0 ? undefined : 'has an operand that it does not use';
      if (operand > longest) return `reads ${operand} places back, beyond what the cyclic register file keeps`;
      // The ledger knows no writer from before the checker started.
      if (!writer) return operand > place || operand === -register ? undefined : 'names a producer that it has not';
      const distance = place - placeOf(writer.instruction);
      if (operand > 0)
        return operand === distance ? undefined : `reads ${operand} places back, but its producer is ${distance} back`;
      if (operand !== -register) return 'names the wrong logical register';
      if (placeOf(writer.instruction) < committed) return undefined;
      return `reads a logical register whose producer, ${distance} back, has not committed`;
    };

    return {
      fetched(slot) {
        const instruction = ledger.bySlot[slot];
        const overflowing = jumps.at(-1 - mostJumps);
        if (overflowing !== undefined && fetched - overflowing <= longest)
          fail(instruction, 'was fetched before the indirect jump that its path cannot hold had committed');
        if (isIndirect(instruction.info)) jumps.push(fetched);
        places.set(instruction, fetched++);
      },
      dispatched(op) {
        const { instruction, isAddress } = ledger.byOp[op];
        if (isAddress) return;
        const slot = op >> (parameters.choice('memory.split') === 'none' ? 0 : 1);
        for (let index = 0; index < Operands.Count; index++) {
          const operand = OPERANDS[slot * Operands.Count + index];
          const problem = problemWith(instruction, sourceOf(instruction.sources, index), operand);
          if (problem) fail(instruction, problem);
        }
      },
      committed() {
        if (jumps[0] === committed) jumps.shift();
        committed++;
      },
      squashed() {
        fetched--;
        if (jumps.at(-1) === fetched) jumps.pop();
      },
    };
  };
