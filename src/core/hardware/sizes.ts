import { bitsFor } from '../../cost/hardware.js';
import type { Parameters } from '../declarations.js';
import { hasLogicalRegisters } from '../parameters/isa.js';
import { hasMapTable } from '../parameters/pipeline.js';

export const WORD_BITS = 64;
export const ADDRESS_BITS = 48;
/** Ports and tags are sized for two sources; the third of a fused multiply-add costs only its accesses. */
export const SOURCES = 2;

/** Without a map table: the oldest instruction in the window can still read a window's length back. */
export function cyclicRegisters(parameters: Parameters): number {
  if (!hasLogicalRegisters.holds(parameters)) return parameters.number('core.cyclic_registers');
  return 2 * parameters.number('core.rob');
}

export function physicalRegisters(parameters: Parameters): number {
  if (!hasMapTable.holds(parameters)) return cyclicRegisters(parameters);
  return parameters.number('core.int_registers') + parameters.number('core.fp_registers');
}

/** The name of a physical register, integer or FP. */
export function tagBits(parameters: Parameters): number {
  return bitsFor(physicalRegisters(parameters));
}
