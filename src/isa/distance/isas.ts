import { extname } from 'node:path';
import { DUALFLOW } from '../dualflow/dualflow.js';
import { STRAIGHT } from '../straight/isa.js';
import type { DistanceIsa } from './isa.js';

export const DISTANCE_ISAS: readonly DistanceIsa[] = [STRAIGHT, DUALFLOW];

/** The ISA that a file's extension names. Undefined for anything else, which is taken to be RISC-V. */
export function isaOfFile(path: string): DistanceIsa | undefined {
  const extension = extname(path).slice(1).toLowerCase();
  return DISTANCE_ISAS.find(({ name }) => name === extension);
}
