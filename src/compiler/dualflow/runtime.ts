/** The code that no source gives. It follows the calling convention, with the least distance that any encoding has. */
import { ENTRY_LABEL } from '../../isa/distance/image.js';
import type { RuntimeFunction, SsaFunction } from '../ssa/types.js';
import { argumentOffset, type Limits } from './convention.js';

export interface Routine {
  readonly label: string;
  readonly lines: readonly string[];
}

/** `main` gets zero for any parameter that it has. */
export function startUp(main: SsaFunction, limits: Limits): Routine {
  const inSlots = Math.min(main.parameters.length, limits.slotArguments);
  const lines = [
    ...main.parameters.slice(inSlots).map((_, i) => `sd sp, zero, ${argumentOffset(inSlots + i, limits)}`),
    ...Array<string>(inSlots).fill(`imm 0, ${inSlots + 2}L`),
    `call ${main.name}, 1L`,
    main.returnsValue ? 'exit' : 'exit zero',
  ];
  return { label: ENTRY_LABEL, lines };
}

export const RUNTIME: Readonly<Record<RuntimeFunction, Routine>> = {
  // The places receive the return address, the descriptor, the bytes and the count.
  write: {
    label: 'write',
    lines: ['mov 5L @block_relay', 'slli 32, 2R', 'mov 2L @block_relay', 'add 1R', 'write 2L', 'ret'],
  },
  exit: { label: 'exit', lines: ['nop @slot_match', 'exit'] },
};
