/** What each design adds to the issue queue. Section and figure numbers are Morancho et al.'s. */
import type { Parameters } from '../../core/declarations.js';
import { queueArrays } from '../../core/hardware/scheduler.js';
import { physicalRegisters, SOURCES, tagBits } from '../../core/hardware/sizes.js';
import type { Circuits } from '../../cost/circuits.js';
import { bitsFor, type HardwareDeclaration, type Structure } from '../../cost/hardware.js';
import { hasBuffer, isSelective, MISPREDICTIONS, verificationDelay } from './design.js';

/** Opcode, immediate and age, as in a queue's payload. */
const OPERATION_BITS = 48;
/** Left open by the paper. */
const SQUASHED_RANGES = 4;

export const latencyRecoveryHardware: HardwareDeclaration = (parameters, circuits) => ({
  structures: [
    bitVectors('register scoreboard circuit', physicalRegisters(parameters), parameters, circuits),
    ...(hasBuffer(parameters)
      ? [...storage(parameters, circuits), ...reissueLogic(parameters, circuits)]
      : [removalCircuit(parameters, circuits)]),
  ],
});

/** Sections 3.1 and 3.2: a vector for each wave of a window or, to be selective, for each load of each wave. */
function bitVectors(name: string, bits: number, parameters: Parameters, circuits: Circuits): Structure {
  const selective = isSelective(parameters);
  const entries = (verificationDelay(parameters) - 1) * (selective ? parameters.number('memory.l1d.ports') : 1);
  return {
    name,
    component: 'wakeup',
    circuit: circuits.array({ kind: 'matrix', entries, bits, readPorts: 1, writePorts: 1, searchPorts: 1 }),
    reads: { load_misspeculations: 1 },
    // An operation sets one bit, so a whole wave costs one write.
    writes: { issued: 1 / parameters.number('core.issue_width') },
    searches: selective ? { issued: SOURCES } : undefined,
  };
}

function removalCircuit(parameters: Parameters, circuits: Circuits): Structure {
  const entries = queueArrays(parameters).reduce((sum, queue) => sum + queue.entries, 0);
  return { ...bitVectors('removal circuit', entries, parameters, circuits), searches: undefined };
}

/** Figure 9. Each issue slot has a bank of both levels. */
function storage(parameters: Parameters, circuits: Circuits): Structure[] {
  const width = parameters.number('core.issue_width');
  const ports = parameters.number('memory.l1d.ports');
  const mispredictions = parameters.number(MISPREDICTIONS);
  const range = verificationDelay(parameters) - 1;
  const tag = tagBits(parameters);
  const age = bitsFor(parameters.number('core.rob')) + 1;
  const operation = OPERATION_BITS + (SOURCES + 1) * tag;
  const ram = (name: string, entries: number, bits: number, copies: number): Structure => ({
    name,
    component: 'payload',
    circuit: circuits.array({ kind: 'ram', entries, bits }),
    copies,
  });
  return [
    { ...ram('first-level buffer', range, operation, width), reads: { issued: 1 }, writes: { issued: 1 } },
    {
      ...ram('second-level buffer', mispredictions * range, operation, width),
      reads: { second_level_scans: width },
      writes: { second_level_writes: 1 },
    },
    {
      // As long as the independent window, and never less than a latch.
      ...ram('pending-verification buffer', Math.max(1, parameters.number('memory.l1d.latency') - 1), tag + age, ports),
      reads: { executed_loads: 1 },
      writes: { executed_loads: 1 },
    },
    {
      ...ram('misprediction buffer', mispredictions, tag + age + bitsFor(mispredictions * range), 1),
      reads: { load_misspeculations: 1 },
      writes: { load_misspeculations: 1 },
    },
    {
      name: 'squashed-range buffer',
      component: 'payload',
      circuit: circuits.array({ kind: 'cam', entries: SQUASHED_RANGES, bits: 2 * age, searchPorts: 2 * width }),
      writes: { mispredictions: 1, order_violations: 1 },
      searches: { replayed: 1, buffer_reissues: 1 },
    },
  ];
}

/** Figure 10's two matrices, and Figure 8's multiplexers. None is in the queue's loop. */
function reissueLogic(parameters: Parameters, circuits: Circuits): Structure[] {
  const width = parameters.number('core.issue_width');
  const matrix = circuits.array({ kind: 'matrix', entries: width, bits: physicalRegisters(parameters), readPorts: 0 });
  return [
    {
      name: 'first-level dependence matrix',
      component: 'wakeup',
      circuit: matrix,
      writes: { issued: 1 },
      searches: { broadcasts: 1 },
    },
    {
      name: 'second-level dependence matrix',
      component: 'wakeup',
      circuit: matrix,
      writes: { second_level_scans: width },
      searches: { buffer_reissues: 1, load_misspeculations: 1 },
    },
    {
      name: 'reissue multiplexers',
      component: 'select',
      circuit: circuits.logic('latch'),
      copies: width,
      operations: { buffer_reissues: 1 },
    },
  ];
}
