import { choice, isOneOf, type ParameterGroup } from '../declare.js';

/** Otherwise operands are distances, values are untyped, and one cyclic register file holds them all. */
export const hasLogicalRegisters = isOneOf('core.isa', 'riscv');

export const ISA: ParameterGroup = {
  parameters: [choice('core.isa', 'riscv', ['riscv'], 'The instruction set. riscv: RV64GC.')],

  refusal(parameters) {
    const [isa, renaming] = [parameters.choice('core.isa'), parameters.choice('core.renaming')];
    if (hasLogicalRegisters.holds(parameters) === (renaming !== 'none')) return undefined;
    return {
      reason:
        renaming === 'none'
          ? 'core.renaming none needs a distance ISA in core.isa: RISC-V overwrites its registers'
          : `core.isa ${isa} needs core.renaming none: it has no logical registers to rename or to convert`,
      parameters: ['core.renaming', 'core.isa'],
    };
  },
};
