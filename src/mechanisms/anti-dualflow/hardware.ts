/** What Anti-Dualflow has in place of renaming. Section numbers are Ichibayashi's. */
import type { Parameters } from '../../core/declarations.js';
import { unitCounts } from '../../core/hardware/execution.js';
import { ADDRESS_BITS, cyclicRegisters, SOURCES, WORD_BITS } from '../../core/hardware/sizes.js';
import { ARCHITECTURAL_REGISTERS } from '../../core/parameters/pipeline.js';
import type { Circuits } from '../../cost/circuits.js';
import { bitsFor, type HardwareDeclaration, type Structure } from '../../cost/hardware.js';
import { traceArrays } from '../trace-cache/hardware.js';

const LOGICAL_REGISTERS = 2 * ARCHITECTURAL_REGISTERS;

export const antiDualflowHardware: HardwareDeclaration = (parameters, circuits) => ({
  structures: [...paths(parameters, circuits), ...conversion(parameters, circuits), ...registers(parameters, circuits)],
});

/** Sections 5.6 and 5.8. A path's head takes the place of the trace's own address, which the path implies. */
function paths(parameters: Parameters, circuits: Circuits): Structure[] {
  const window = parameters.number('core.rob');
  const jumps = parameters.number('core.anti_dualflow.jumps');
  const ways = parameters.number('core.trace_cache.ways');
  const flagsAndTargets = window - 1 + jumps * ADDRESS_BITS;
  const tag = bitsFor(window) + bitsFor(jumps + 1) + flagsAndTargets + 1;
  // A source field gains the bit that says which kind it is, and grows if a distance is longer than a register's number.
  const instruction = SOURCES * (1 + Math.max(0, bitsFor(window) - bitsFor(ARCHITECTURAL_REGISTERS)));
  const history = { kind: 'ram', entries: cyclicRegisters(parameters) } as const;
  return [
    ...traceArrays(parameters, circuits, { tag, instruction }).map((array) => ({ ...array, replaces: true })),
    {
      // Read for the index, and at the length of each way's path.
      name: 'address history',
      component: 'fetch',
      circuit: circuits.array({
        ...history,
        bits: ADDRESS_BITS,
        readPorts: ways + 1,
        writePorts: parameters.number('core.trace_cache.length'),
      }),
      reads: { trace_lookups: ways + 1 },
      writes: { fetched: 1 },
    },
    {
      // A copy for each trace, from which a squash restores them.
      name: 'flag and target history',
      component: 'fetch',
      circuit: circuits.array({ ...history, bits: Math.max(1, flagsAndTargets) }),
      reads: { mispredictions: 1 },
      writes: { trace_lookups: 1 },
    },
  ];
}

/** Section 5.4: the table is read only after a miss, but every fetched result must be written to it. */
function conversion(parameters: Parameters, circuits: Circuits): Structure[] {
  const width = parameters.number('core.rename_width');
  return [
    {
      name: 'conversion table',
      component: 'rename',
      circuit: circuits.array({
        kind: 'ram',
        entries: LOGICAL_REGISTERS,
        bits: bitsFor(cyclicRegisters(parameters)) + 1,
        readPorts: SOURCES * parameters.number('core.anti_dualflow.conversion_width'),
        writePorts: parameters.number('core.trace_cache.length'),
      }),
      reads: { converted_operands: 1 },
      writes: { fetched_results: 1 },
    },
    {
      // Each is priced as a comparator of a tag's width.
      name: 'distance adders',
      component: 'rename',
      circuit: circuits.logic('comparator'),
      copies: SOURCES * width,
      operations: { rename_reads: 1 },
    },
  ];
}

/** Section 5.3. Any operand can come from either file, and commit copies each result from one to the other. */
function registers(parameters: Parameters, circuits: Circuits): Structure[] {
  const issues = parameters.number('core.issue_width');
  const commits = parameters.number('core.commit_width');
  const logical = (name: string, kind: string, readers: number): Structure => ({
    name,
    replaces: true,
    component: 'registers',
    circuit: circuits.array({
      kind: 'ram',
      entries: ARCHITECTURAL_REGISTERS,
      bits: WORD_BITS,
      readPorts: SOURCES * readers,
      writePorts: commits,
    }),
    reads: { [`logical_${kind}_reads`]: 1 },
    writes: { [`logical_${kind}_writes`]: 1 },
  });
  return [
    logical('integer registers', 'int', issues),
    logical('FP registers', 'fp', unitCounts(parameters).fpPorts),
    {
      name: 'cyclic registers',
      component: 'registers',
      circuit: circuits.array({
        kind: 'ram',
        entries: cyclicRegisters(parameters),
        bits: WORD_BITS + bitsFor(LOGICAL_REGISTERS),
        readPorts: SOURCES * issues + commits,
        writePorts: issues,
      }),
      reads: { cyclic_reads: 1, logical_int_writes: 1, logical_fp_writes: 1 },
      writes: { int_register_writes: 1, fp_register_writes: 1 },
    },
  ];
}
