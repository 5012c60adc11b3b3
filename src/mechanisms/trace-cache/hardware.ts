import type { Parameters } from '../../core/declarations.js';
import { ADDRESS_BITS } from '../../core/hardware/sizes.js';
import type { Circuits } from '../../cost/circuits.js';
import { bitsFor, type HardwareDeclaration, type Structure } from '../../cost/hardware.js';

/** A compressed instruction is kept at full length. */
const INSTRUCTION_BITS = 32;

/** What a trace's format adds to an entry. */
interface ExtraBits {
  readonly tag: number;
  readonly instruction: number;
}

/** A lookup reads the tag of every way, and then the one trace that hit. The index is a hash, so a tag has a whole address. */
export function traceArrays(parameters: Parameters, circuits: Circuits, extra: ExtraBits): Structure[] {
  const entries = parameters.number('core.trace_cache.entries');
  const ways = parameters.number('core.trace_cache.ways');
  const length = parameters.number('core.trace_cache.length');
  const branches = Math.min(length, parameters.number('core.trace_cache.branches'));
  const tagBits = ADDRESS_BITS + bitsFor(length + 1) + bitsFor(branches + 1) + branches + extra.tag;
  const way = (bits: number) => circuits.array({ kind: 'ram', entries: entries / ways, bits, writePorts: 0 });
  return [
    {
      name: 'trace tags',
      component: 'fetch',
      circuit: way(tagBits),
      copies: ways,
      reads: { trace_lookups: ways },
      writes: { trace_fills: 1 },
    },
    {
      name: 'traces',
      component: 'fetch',
      circuit: way(length * (INSTRUCTION_BITS + extra.instruction)),
      copies: ways,
      reads: { trace_lookups: 1, trace_misses: -1 },
      writes: { trace_fills: 1 },
    },
  ];
}

export const traceCacheHardware: HardwareDeclaration = (parameters, circuits) => ({
  structures: traceArrays(parameters, circuits, { tag: 0, instruction: 0 }),
});
