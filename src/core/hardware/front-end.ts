import type { Circuits } from '../../cost/circuits.js';
import type { Circuit, HardwareDeclaration, Structure } from '../../cost/hardware.js';
import type { Parameters } from '../declarations.js';
import { cacheCircuit, tlb } from './memory.js';
import { perceptronStructures } from './perceptron.js';
import { ADDRESS_BITS, WORD_BITS } from './sizes.js';
import { taggedTables } from './tage.js';

const BTB_TAG_BITS = 16;

export const frontEndHardware: HardwareDeclaration = (parameters, circuits) => {
  const width = parameters.number('core.fetch_width');
  const lines = parameters.number('core.fetch_lines');
  const stages = ['fetch', 'decode', 'rename', 'dispatch'].reduce(
    (sum, stage) => sum + parameters.number(`core.stages.${stage}`),
    0,
  );
  return {
    structures: [
      {
        name: 'L1 instruction cache',
        component: 'fetch',
        circuit: cacheCircuit(parameters, circuits, 'l1i', { readPorts: lines }),
        reads: { l1i_accesses: 1 },
        writes: { l1i_misses: 1 },
      },
      ...tlb(parameters, circuits, 'itlb', lines, { component: 'fetch', reads: { l1i_accesses: 1 } }),
      {
        name: 'fetch buffer',
        component: 'fetch',
        circuit: circuits.array({
          kind: 'ram',
          entries: 2 * width + parameters.number('core.fetch_buffer'),
          bits: WORD_BITS,
          readPorts: width,
          writePorts: width,
        }),
        reads: { fetched: 1 },
        writes: { fetched: 1 },
      },
      {
        name: 'decoders',
        component: 'fetch',
        circuit: circuits.logic('decoder'),
        copies: width,
        operations: { fetched: 1 },
      },
      {
        name: 'front-end latches',
        component: 'other',
        circuit: circuits.logic('latch', stages),
        copies: width,
        operations: { fetched: 1 },
      },
      ...predictor(parameters, circuits),
    ],
  };
};

/** A table of two-bit counters, four to a word. */
export function counterTable(circuits: Circuits, counters: number, ports: number): Circuit {
  return circuits.array({ kind: 'ram', entries: Math.ceil(counters / 4), bits: 8, readPorts: ports, writePorts: 0 });
}

/** Every table is read for every branch. A perfect predictor is priced as the default one. */
function predictor(parameters: Parameters, circuits: Circuits): Structure[] {
  const ports = parameters.number('core.fetch_taken_branches');
  const kind = parameters.choice('branch.predictor');
  const tables = { bimodal: 1, gshare: 1, tage: 1, 'bi-mode': 2 }[kind] ?? 3;
  const directionTables = (): Structure => ({
    name: 'direction tables',
    component: 'branch',
    circuit: counterTable(circuits, parameters.number('branch.entries'), ports),
    copies: tables,
    reads: { predictions: tables },
    writes: { conditional_branches: kind === 'bi-mode' ? 1 : tables },
  });
  const choiceTable = (): Structure => ({
    name: 'choice table',
    component: 'branch',
    circuit: counterTable(circuits, parameters.number('branch.choice_entries'), ports),
    reads: { predictions: 1 },
    writes: { conditional_branches: 1 },
  });
  const targets = (name: string, size: string, writes: Structure['writes']): Structure[] => {
    const entries = parameters.number(size);
    if (entries === 0) return [];
    const circuit = circuits.array({ kind: 'ram', entries, bits: ADDRESS_BITS, readPorts: ports, writePorts: 0 });
    return [{ name, component: 'branch', circuit, reads: { predictions: 1 }, writes }];
  };
  return [
    ...(kind === 'perceptron' ? perceptronStructures(parameters, circuits, ports) : [directionTables()]),
    ...(kind === 'bi-mode' ? [choiceTable()] : []),
    ...(kind === 'tage' ? [taggedTables(parameters, circuits, ports)] : []),
    {
      name: 'branch target buffer',
      component: 'branch',
      circuit: circuits.array({
        kind: 'cache',
        entries: parameters.number('branch.btb.entries'),
        ways: parameters.number('branch.btb.ways'),
        bits: ADDRESS_BITS,
        tagBits: BTB_TAG_BITS,
        readPorts: ports,
      }),
      reads: { predictions: 1 },
      writes: { btb_misses: 1, mispredictions: 1 },
    },
    // Calls are not counted apart from the other unconditional branches.
    ...targets('return stack', 'branch.return_stack', { branches: 1, conditional_branches: -1 }),
    ...targets('indirect targets', 'branch.indirect.entries', { mispredictions: 1, conditional_mispredictions: -1 }),
  ];
}
