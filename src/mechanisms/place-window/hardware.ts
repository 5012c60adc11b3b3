/** The place window in the place of the queue's tags, the ready table and the register file. Sections are the paper's. */
import { unitCounts } from '../../core/hardware/execution.js';
import { OPERATION_BITS } from '../../core/hardware/scheduler.js';
import { SOURCES, WORD_BITS } from '../../core/hardware/sizes.js';
import { bitsFor, type HardwareDeclaration, type Structure } from '../../cost/hardware.js';

export const placeWindowHardware: HardwareDeclaration = (parameters, circuits) => {
  const places = parameters.number('core.rob');
  const destinations = parameters.number('dualflow.destinations');
  const width = parameters.number('core.rename_width');
  const issueWidth = parameters.number('core.issue_width');
  const slots = SOURCES * places;
  const tagBits = destinations * bitsFor(slots);
  const sendPorts = destinations * issueWidth;
  const queuePorts = { readPorts: issueWidth, writePorts: width };
  const slotFile = circuits.array({
    kind: 'ram',
    entries: places,
    bits: WORD_BITS,
    readPorts: issueWidth,
    writePorts: sendPorts,
  });
  const busUm =
    unitCounts(parameters).alus * Math.sqrt(circuits.logic('alu').areaUm2) + Math.sqrt(SOURCES * slotFile.areaUm2);
  const structures: Structure[] = [
    {
      // 3.3.2: a flag for each slot, wired straight to the request logic. A whole RAM's delay errs on the slow side.
      name: 'unified source tags',
      component: 'wakeup',
      circuit: circuits.array({ kind: 'ram', entries: slots, bits: 1, readPorts: 0, writePorts: sendPorts }),
      writes: { slot_wakeups: 1, rename_reads: 1 },
    },
    {
      name: 'unified destination tags',
      component: 'wakeup',
      circuit: circuits.array({ kind: 'matrix', entries: places, bits: tagBits, ...queuePorts, searchPorts: 0 }),
      reads: { broadcasts: 1 },
      writes: { rename_writes: 1 },
    },
    {
      name: 'unified payload',
      component: 'payload',
      circuit: circuits.array({ kind: 'ram', entries: places, bits: OPERATION_BITS + tagBits, ...queuePorts }),
      reads: { issued: 1 },
      writes: { queue_writes: 1 },
    },
    // A value that comes before its instruction has set the slot's own flag.
    { name: 'ready table', component: 'rename', circuit: circuits.gates(0) },
    {
      // 3.2.3: one for each destination, and one that tells whether the farthest is past the window.
      name: 'distance adders',
      component: 'rename',
      circuit: circuits.logic('comparator'),
      copies: (destinations + 1) * width,
      operations: { slots_named: 1, dispatched: 1 },
    },
    {
      // 3.2.2: a file of left slots and one of right slots. Any destination may be in either.
      name: 'integer registers',
      component: 'registers',
      circuit: slotFile,
      copies: SOURCES,
      reads: { int_register_reads: 1 },
      writes: { slot_writes: 1 },
    },
    {
      name: 'integer result buses',
      component: 'bypass',
      circuit: circuits.bus(WORD_BITS, busUm),
      copies: issueWidth,
      operations: { int_register_writes: 1 },
    },
  ];
  return { structures: structures.map((structure) => ({ ...structure, replaces: true })) };
};
