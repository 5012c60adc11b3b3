import type { Parameters } from './declarations.js';

export interface EntrySharing {
  /** Operations that fit in each of `scheduler.entries`, if more than one. */
  slotsPerEntry?(parameters: Parameters): number;
}

/** Of a machine that has chosen its mechanisms. */
export function slotsPerEntry(machine: Parameters & { readonly mechanisms?: readonly EntrySharing[] }): number {
  return Math.max(1, ...(machine.mechanisms ?? []).map((mechanism) => mechanism.slotsPerEntry?.(machine) ?? 1));
}
