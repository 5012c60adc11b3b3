import type { Circuits } from '../../cost/circuits.js';
import type { Structure } from '../../cost/hardware.js';
import { Tagged } from '../branch/tage.js';
import type { Parameters } from '../declarations.js';

/** Every table is read at fetch and again at commit, when one entry is written, and a second after a misprediction. */
export function taggedTables(parameters: Parameters, circuits: Circuits, ports: number): Structure {
  const tables = parameters.number('branch.tage.tables');
  const entries = parameters.number('branch.tage.entries');
  const bits = parameters.number('branch.tage.tag_bits') + Tagged.CounterBits + Tagged.UsefulBits;
  return {
    name: 'tagged direction tables',
    component: 'branch',
    circuit: circuits.array({ kind: 'ram', entries, bits, readPorts: ports, writePorts: 0 }),
    copies: tables,
    reads: { predictions: tables, conditional_branches: tables },
    writes: { conditional_branches: 1, conditional_mispredictions: 1 },
  };
}
