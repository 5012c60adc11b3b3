/** A chrono-scheduler's parameters, and the machines that it cannot be part of. */
import type { ParameterDeclaration, Parameters } from '../../core/declarations.js';
import { choice, follows, integer, type Need, type Refusal, unmetNeed } from '../../core/declare.js';
import { describeLayout } from '../../core/layout.js';
import { UNIT_NAMES } from '../../core/op-kind.js';

export const SHIFT_STATIONS = 'scheduler.chrono.shift_stations';
export const HOLD_FROM = 'scheduler.chrono.hold_from';
export const TABLE_LENGTH = 'scheduler.chrono.table_length';
export const SEARCH_BITS = 'scheduler.chrono.search_bits';
export const SEARCH_RETRY = 'scheduler.chrono.search_retry';
export const MISS_NOTICE = 'scheduler.chrono.miss_notice';
export const CALCULATORS = 'scheduler.chrono.first_level.calculators';
export const FIRST_SHIFT_STATIONS = 'scheduler.chrono.first_level.shift_stations';
export const FIRST_HOLD_STATIONS = 'scheduler.chrono.first_level.hold_stations';

export const enum Most {
  /** A power of two above the classes of unit that a machine can have. */
  Pools = 16,
  /** A pool's reservations for one cycle are the bits of one word. */
  Units = 32,
}

export const CHRONO_PARAMETERS: readonly ParameterDeclaration[] = [
  integer(
    SHIFT_STATIONS,
    3,
    [0, 64],
    'stations',
    'Shift stations above each unit. An operation that executes later than they reach waits in a hold station, of which there are scheduler.entries.',
  ),
  choice(
    HOLD_FROM,
    'dispatch',
    ['dispatch', 'calculation'],
    'An operation that waits in the first level keeps a hold station from dispatch; or asks for one once its cycle is calculated.',
  ),
  integer(TABLE_LENGTH, 512, [1, 512], 'cycles', "How far ahead a unit's reservation table reaches."),
  integer(SEARCH_BITS, 3, [1, 512], 'cycles', 'Bits of a reservation table that one search looks at for a free unit.'),
  choice(
    SEARCH_RETRY,
    'next-bits',
    ['next-bits', 'same-bits'],
    'After a failed search, the next goes on where it ended; or starts again where the operands are ready.',
  ),
  integer(
    MISS_NOTICE,
    3,
    [1, 1000],
    'cycles',
    "How long before a late load's consumers can execute they can calculate their cycles.",
  ),
  integer(
    CALCULATORS,
    follows('core.rename_width'),
    [1, 128],
    'units',
    'First-level units for each execution unit. Each calculates the cycles of one operation in a cycle.',
  ),
  integer(FIRST_SHIFT_STATIONS, 8, [1, 64], 'stations', 'Shift stations above each first-level unit.'),
  integer(
    FIRST_HOLD_STATIONS,
    follows('scheduler.entries'),
    [0, 4096],
    'stations',
    'Hold stations of the first level, for operations that must wait longer than its shift stations reach.',
  ),
];

const NEEDS: readonly Need[] = [
  ['scheduler.load_wakeup', ['oracle', 'wait'], 'an operation whose cycle is fixed cannot replay'],
  ['scheduler.release', ['issue'], 'an operation leaves the last station as it executes'],
  ['scheduler.select', ['oldest'], 'it has no select logic'],
  ['scheduler.queues', ['unified'], 'all units share its hold stations'],
  ['scheduler.operands', ['registers'], 'reservation stations capture results by a wakeup matrix'],
  ['units.kind', ['pools'], 'an operation searches the tables of one class of unit'],
  ['scheduler.ports', ['dedicated'], 'each unit has stations of its own'],
  ['memory.ordering', ['store-sets', 'speculate', 'perfect'], 'a load must know at dispatch which store it waits for'],
];

export function chronoRefusal(parameters: Parameters): Refusal | undefined {
  const refuse = (need: string, ...involved: string[]): Refusal => ({
    reason: `chrono-scheduling needs ${need}`,
    parameters: [...involved, 'scheduler.wakeup'],
  });
  const unmet = unmetNeed(parameters, 'scheduler.wakeup', NEEDS);
  if (unmet) return unmet;
  const crowded = describeLayout(parameters).pools.find(({ units }) => units > Most.Units);
  if (crowded) {
    const count = crowded.name === 'memory' ? 'memory.l1d.ports' : `units.${crowded.name}.count`;
    return refuse(`${count} to be ${Most.Units} at most: one search reads the tables of them all`, count, 'core.width');
  }
  for (const unit of UNIT_NAMES.values()) {
    const latency = `units.${unit}.latency`;
    if (parameters.flag(`units.${unit}.pipelined`) || parameters.number(latency) <= parameters.number(TABLE_LENGTH))
      continue;
    const need = `${TABLE_LENGTH} to be at least ${latency} (${parameters.number(latency)})`;
    return refuse(`${need}: that unit is not pipelined, and could never be reserved`, TABLE_LENGTH, latency);
  }
  return undefined;
}
