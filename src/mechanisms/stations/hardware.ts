/** What reservation stations add and change. Section and table numbers are Konishi et al.'s. */
import type { Parameters } from '../../core/declarations.js';
import { executionHardware, registerEntries, unitCounts } from '../../core/hardware/execution.js';
import { type QueueArray, queueArrays } from '../../core/hardware/scheduler.js';
import { SOURCES, WORD_BITS } from '../../core/hardware/sizes.js';
import { hasLogicalRegisters } from '../../core/parameters/isa.js';
import type { Circuits } from '../../cost/circuits.js';
import type { Activity, HardwareDeclaration, Structure } from '../../cost/hardware.js';

export const stationHardware: HardwareDeclaration = (parameters, circuits) => ({
  structures: [
    ...registerFiles(parameters, circuits),
    ...movedStages(parameters, circuits),
    ...queueArrays(parameters).flatMap((queue) => stations(parameters, circuits, queue)),
  ],
});

/** Their read ports serve dispatch, which can bring a whole group of either kind. */
function registerFiles(parameters: Parameters, circuits: Circuits): Structure[] {
  const readPorts = SOURCES * parameters.number('core.rename_width');
  const file = (name: string, kind: 'int' | 'fp', writePorts: number, reads: Activity): Structure => {
    const entries = registerEntries(parameters, kind);
    return {
      name,
      replaces: true,
      component: 'registers',
      circuit: circuits.array({ kind: 'ram', entries, bits: WORD_BITS, readPorts, writePorts }),
      reads,
      writes: { [`${kind}_register_writes`]: 1 },
    };
  };
  const integers = file('integer registers', 'int', parameters.number('core.issue_width'), { front_end_int_reads: 1 });
  if (!hasLogicalRegisters.holds(parameters)) return [integers];
  return [
    integers,
    file('FP registers', 'fp', unitCounts(parameters).fpPorts, { rename_reads: 1, front_end_int_reads: -1 }),
  ];
}

function movedStages(parameters: Parameters, circuits: Circuits): Structure[] {
  const moved = parameters.number('scheduler.stations.register_stages');
  const width = parameters.number('core.rename_width');
  const exposedStages = moved + parameters.number('core.stages.dispatch');
  const shortened: Parameters = {
    ...parameters,
    number: (name) => parameters.number(name) - (name === 'core.stages.read' ? moved : 0),
  };
  const backEnd = executionHardware(shortened, circuits).structures.filter(({ name }) => name === 'back-end latches');
  return [
    ...backEnd.map((latches) => ({ ...latches, replaces: true })),
    {
      name: 'register read latches',
      component: 'other',
      circuit: circuits.logic('latch', moved),
      copies: width,
      operations: { dispatched: 1 },
    },
    {
      // A result that comes between an operation's read and its dispatch would reach it by neither way.
      name: 'front-end capture comparators',
      component: 'bypass',
      circuit: circuits.logic('comparator', exposedStages * parameters.number('core.issue_width')),
      copies: SOURCES * width,
      operations: { rename_reads: 1 },
    },
  ];
}

function stations(parameters: Parameters, circuits: Circuits, queue: QueueArray): Structure[] {
  const { name, banks, grants, share } = queue;
  const entries = Math.ceil(queue.entries / banks);
  const dispatches = parameters.number('core.rename_width');
  const results = parameters.number('core.issue_width');
  return [
    {
      // Table 1: a RAM for each source operand, written by dispatch and by every result bus.
      name: `${name} reservation stations`,
      component: 'payload',
      circuit: circuits.array({
        kind: 'ram',
        entries,
        bits: WORD_BITS,
        readPorts: grants,
        writePorts: dispatches + results,
      }),
      copies: SOURCES * banks,
      reads: { int_register_reads: share, fp_register_reads: share },
      writes: { rename_reads: share, captured_operands: share },
    },
    {
      // Section 3.3.1: a producer's row names the operands that take its result.
      name: `${name} capture matrix`,
      component: 'payload',
      circuit: circuits.array({
        kind: 'matrix',
        entries: queueArrays(parameters).reduce((sum, producers) => sum + producers.entries, 0),
        bits: SOURCES * queue.entries,
        readPorts: results,
        writePorts: dispatches,
        searchPorts: 0,
      }),
      reads: { [queue.tags]: 1 },
      writes: { queue_writes: share },
    },
  ];
}
