/** What a chrono-scheduler counts. Wrong-path work is included. */

import type { MetricDeclaration } from '../../core/declarations.js';
import { counter } from '../../core/declare.js';
import { type DerivedMetric, ratio } from '../../core/metrics.js';

/** How an attempt to place an operation ends. A stall is also the index of its counter. */
export const enum Outcome {
  Placed = -1,
  NoHoldStation,
  SearchFailed,
  BeyondTable,
  NoCalculator,
  NoFirstLevelStation,
}

export const enum Count {
  FirstLevelSearchStalls = Outcome.NoFirstLevelStation + 1,
  Searches,
  HoldWrites,
  Shifts,
  FirstLevelOperations,
  FirstLevelHoldWrites,
  FirstLevelHoldCycles,
  FirstLevelShifts,
  Delays,
}

const stall = (name: string, cause: string): MetricDeclaration =>
  counter(`stall_${name}`, 'cycles', `Cycles in which the chrono-scheduler stopped dispatch ${cause}.`);

export const CHRONO_COUNTERS: readonly MetricDeclaration[] = [
  stall('hold_stations', 'for want of a hold station'),
  stall('table_search', 'because a search of the reservation tables found no free unit'),
  stall('table_length', 'because an operation would execute beyond the end of the reservation tables'),
  stall('calculators', 'because every first-level unit of a class was taken for the cycle wanted'),
  stall('first_level_stations', 'for want of a hold station in the first level'),
  counter('stall_first_level_search', 'cycles', 'The part of stall_table_search that the first level caused.'),
  counter(
    'table_searches',
    'searches',
    'Attempts to calculate the cycle of an operation whose operand times are known.',
  ),
  counter('hold_station_writes', 'operations', 'Operations that took a hold station.'),
  counter('station_shifts', 'moves', 'Shift stations that the programmed operations have to pass.'),
  counter('first_level_operations', 'operations', 'Operations whose cycle could not be calculated at dispatch.'),
  counter('first_level_hold_writes', 'operations', 'Entries into a hold station of the first level.'),
  counter('first_level_hold_cycles', 'entry-cycles', 'Hold stations of the first level in use, summed over cycles.'),
  counter('first_level_shifts', 'moves', 'Shift stations of the first level that its operations have to pass.'),
  counter('delay_signals', 'signals', 'Times that an operation reached a first-level unit and had to go round again.'),
];

export const enum UnitWait {
  Longest = 16,
}

export const UNIT_WAIT_HISTOGRAM: MetricDeclaration = {
  name: 'unit_wait',
  unit: 'operations',
  description: `Programmed operations by the cycles from the first bit searched to the one reserved; the last bin is ${UnitWait.Longest} or more.`,
  histogram: true,
};

/** Permanent, as the core's tallies are: each op adds to several of them. */
export const CHRONO_TALLIES = {
  counts: new Float64Array(CHRONO_COUNTERS.length),
  unitWaits: new Float64Array(UnitWait.Longest + 1),
};

export const CHRONO_METRICS: readonly DerivedMetric[] = [
  {
    name: 'search_stall_share',
    label: 'Failed searches',
    unit: 'fraction',
    description: 'Cycles in which a failed search of the reservation tables stopped dispatch.',
    value: (counts) => ratio(counts.stall_table_search, counts.cycles),
  },
  {
    name: 'first_level_share',
    label: 'Through the first level',
    unit: 'fraction',
    description: 'Dispatched operations whose cycle could not be calculated at dispatch.',
    value: (counts) => ratio(counts.first_level_operations, counts.queue_writes),
  },
];
