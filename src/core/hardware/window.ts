/** Renaming and the reorder buffer. */
import type { Circuits } from '../../cost/circuits.js';
import type { Circuit, HardwareDeclaration, Structure } from '../../cost/hardware.js';
import type { Parameters } from '../declarations.js';
import { ARCHITECTURAL_REGISTERS, hasMapTable } from '../parameters/pipeline.js';
import { ADDRESS_BITS, physicalRegisters, SOURCES, tagBits } from './sizes.js';

const ROB_STATUS_BITS = 8;

/** A map table of `bits` an entry. Besides its sources, an instruction reads the mapping that it overwrites. */
export function mapTable(parameters: Parameters, circuits: Circuits, bits: number): Circuit {
  const width = parameters.number('core.rename_width');
  const ports = { readPorts: (SOURCES + 1) * width, writePorts: width };
  return circuits.array({ kind: 'ram', entries: 2 * ARCHITECTURAL_REGISTERS, bits, ...ports });
}

/** One bit for each physical register: set by a broadcast, cleared at rename, and read for each tag of a new entry. */
export function readyTable(parameters: Parameters, circuits: Circuits): Circuit {
  const width = parameters.number('core.rename_width');
  return circuits.array({
    kind: 'ram',
    entries: physicalRegisters(parameters),
    bits: 1,
    readPorts: SOURCES * width,
    writePorts: width + parameters.number('core.issue_width'),
  });
}

export const windowHardware: HardwareDeclaration = (parameters, circuits) => {
  const width = parameters.number('core.rename_width');
  const commitWidth = parameters.number('core.commit_width');
  const tag = tagBits(parameters);
  const pairs = (width * (width - 1)) / 2;
  const renaming = (structure: () => Structure): Structure[] => (hasMapTable.holds(parameters) ? [structure()] : []);
  return {
    structures: [
      ...renaming(() => ({
        name: 'map table',
        component: 'rename',
        circuit: mapTable(parameters, circuits, tag),
        reads: { rename_reads: 1, rename_writes: 1 },
        writes: { rename_writes: 1 },
      })),
      ...renaming(() => ({
        name: 'free list',
        component: 'rename',
        circuit: circuits.array({
          kind: 'ram',
          entries: physicalRegisters(parameters) - 2 * ARCHITECTURAL_REGISTERS,
          bits: tag,
          readPorts: width,
          writePorts: commitWidth,
        }),
        reads: { rename_writes: 1 },
        writes: { rename_writes: 1 },
      })),
      {
        name: 'ready table',
        component: 'rename',
        circuit: readyTable(parameters, circuits),
        reads: { rename_reads: 1 },
        writes: { rename_writes: 1, broadcasts: 1 },
      },
      ...renaming(() => ({
        // Three register numbers of each pair in a group, with a comparator and a multiplexer input for each.
        name: 'dependence check',
        component: 'rename',
        circuit: circuits.logic('comparator', 2 * (SOURCES + 1) * pairs),
        operations: { dispatched: 1 / width },
      })),
      {
        name: 'reorder buffer',
        component: 'rob',
        circuit: circuits.array({
          kind: 'ram',
          entries: parameters.number('core.rob'),
          bits: ADDRESS_BITS + 2 * tag + ROB_STATUS_BITS,
          readPorts: commitWidth,
          writePorts: width,
        }),
        // An entry is read once, to commit it or to undo its renaming.
        reads: { dispatched: 1 },
        writes: { dispatched: 1 },
      },
    ],
  };
};
