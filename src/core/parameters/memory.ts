import type { Condition, ParameterDeclaration, Parameters } from '../declarations.js';
import {
  bytes,
  choice,
  flag,
  follows,
  integer,
  isOneOf,
  isPositive,
  onlyWhen,
  type ParameterGroup,
  powerOfTwo,
  type Refusal,
} from '../declare.js';
import { hasLogicalRegisters } from './isa.js';

const KB = 1024;
const MB = 1024 * KB;
const WAYS = [1, 64] as const;
const MSHRS = [1, 256] as const;

export const hasCaches: Condition = {
  text: 'memory.perfect is false',
  holds: (parameters) => !parameters.flag('memory.perfect'),
};

/** `level` is `l1i`, `l1d`, `l2` or `l3`. */
export const lineBytesOf = (parameters: Parameters, level: string): number =>
  parameters.number(level.startsWith('l1') ? 'memory.line' : 'memory.l2.line');

function outerCache(level: 'l2' | 'l3', ways: number, latency: number, mshrs: number): ParameterDeclaration[] {
  const name = level.toUpperCase();
  return [
    integer(`memory.${level}.ways`, ways, WAYS, 'ways', `Associativity of the ${name} cache.`),
    integer(
      `memory.${level}.latency`,
      latency,
      [1, 1000],
      'cycles',
      `What a visit to the ${name} cache adds to a miss in the level above.`,
    ),
    integer(
      `memory.${level}.mshrs`,
      mshrs,
      MSHRS,
      'lines',
      `Lines that the ${name} cache can have on their way to it.`,
    ),
    integer(`memory.${level}.banks`, 4, [1, 64], 'banks', `Banks of the ${name} cache, interleaved by line.`),
    integer(
      `memory.${level}.bank_cycles`,
      2,
      [0, 100],
      'cycles',
      `How long an access keeps a bank of the ${name} cache busy.`,
    ),
  ];
}

function tlb(name: 'itlb' | 'dtlb', what: string, entries: number): ParameterDeclaration[] {
  return [
    integer(
      `memory.${name}.entries`,
      entries,
      [0, 65536],
      'entries',
      `Entries of the ${what} TLB; with 0, translation is free.`,
    ),
    {
      ...integer(`memory.${name}.ways`, 4, WAYS, 'ways', `Associativity of the ${what} TLB.`),
      when: isPositive(`memory.${name}.entries`),
    },
  ];
}

const hasTlb: Condition = {
  text: 'there is a TLB',
  holds: (parameters) => parameters.number('memory.itlb.entries') + parameters.number('memory.dtlb.entries') > 0,
};

function unevenSets(parameters: Parameters, capacity: string, ways: string, unitBytes: number): Refusal | undefined {
  const setSize = parameters.number(ways) * unitBytes;
  if (parameters.number(capacity) % setSize === 0) return undefined;
  return {
    reason: `${capacity} (${parameters.number(capacity)}) is not a whole number of sets: it must be a multiple of ${setSize}`,
    parameters: [capacity, ways],
  };
}

export const MEMORY: ParameterGroup = {
  parameters: [
    choice(
      'memory.ordering',
      'store-sets',
      ['store-sets', 'wait', 'speculate', 'perfect'],
      'What a load waits for: the stores that store sets predict; the addresses of all older stores; nothing; or just the store that it reads from.',
    ),
    ...onlyWhen(isOneOf('memory.ordering', 'store-sets'), [
      powerOfTwo(
        integer(
          'memory.store_sets.entries',
          4096,
          [1, 1 << 20],
          'entries',
          'Entries of the table that gives a load or store its set.',
        ),
      ),
      integer(
        'memory.store_sets.sets',
        256,
        [1, 65536],
        'sets',
        'Store sets: entries of the table of last fetched stores.',
      ),
      integer(
        'memory.store_sets.clear_interval',
        250_000,
        [100, 1e9],
        'accesses',
        'Loads and stores dispatched between two clearings of the sets.',
      ),
    ]),
    choice(
      'memory.split',
      'none',
      ['none', 'stores', 'all'],
      'Which memory instructions become two operations, one of which computes the address on an ALU.',
    ),
    flag('memory.perfect', false, 'Every fetch, load and store hits in its L1 cache and TLB.'),
    powerOfTwo(bytes('memory.line', 64, [16, 512], 'Line size of every cache, unless memory.l2.line is set.')),
    integer('memory.l1d.latency', 4, [1, 64], 'cycles', 'Load to use, on a hit.'),
    {
      ...integer('memory.l1d.fp_delay', 0, [0, 16], 'cycles', 'What an FP load takes beyond an integer load.'),
      when: hasLogicalRegisters,
    },
    integer('memory.l1d.ports', follows('core.width', 2), [1, 128], 'ports', 'Loads and stores issued in a cycle.'),
    integer(
      'memory.l1d.write_ports',
      follows('memory.l1d.ports', 2),
      [1, 128],
      'ports',
      'Committed stores written to the cache in a cycle.',
    ),
    ...onlyWhen(hasCaches, [
      bytes('memory.l1d.size', 32 * KB, [256, 16 * MB], 'Size of the L1 data cache.'),
      integer('memory.l1d.ways', 8, WAYS, 'ways', 'Associativity of the L1 data cache.'),
      integer('memory.l1d.mshrs', 16, MSHRS, 'lines', 'Lines that the L1 data cache can have on their way to it.'),
      bytes('memory.l1i.size', 32 * KB, [256, 16 * MB], 'Size of the L1 instruction cache.'),
      integer('memory.l1i.ways', 4, WAYS, 'ways', 'Associativity of the L1 instruction cache.'),
      bytes('memory.l2.size', 1 * MB, [KB, 64 * MB], 'Size of the unified L2 cache.'),
      powerOfTwo(bytes('memory.l2.line', follows('memory.line'), [16, 512], 'Line size of the L2 and L3 caches.')),
      ...outerCache('l2', 8, 12, 32),
      bytes('memory.l3.size', 0, [0, 256 * MB], 'Size of the L3 cache; 0 for none.'),
      ...onlyWhen(isPositive('memory.l3.size'), outerCache('l3', 16, 30, 64)),
      integer(
        'memory.dram.latency',
        200,
        [1, 10_000],
        'cycles',
        'What a visit to main memory adds to a miss in the last cache.',
      ),
      integer(
        'memory.dram.bandwidth',
        8,
        [1, 512],
        'bytes/cycle',
        'Width of the memory bus, which reads and write-backs share.',
      ),
      choice('memory.prefetch', 'stream', ['none', 'stream'], 'The prefetcher of the L2 cache.'),
      ...onlyWhen(isOneOf('memory.prefetch', 'stream'), [
        integer('memory.stream.count', 16, [1, 128], 'streams', 'Streams that the prefetcher follows.'),
        integer('memory.stream.distance', 16, [1, 256], 'lines', 'How far the prefetcher runs ahead of a stream.'),
        integer('memory.stream.degree', 2, [1, 32], 'lines', 'Lines that one access can prefetch.'),
      ]),
      ...tlb('itlb', 'instruction', 128),
      ...tlb('dtlb', 'data', 512),
      ...onlyWhen(hasTlb, [
        powerOfTwo(bytes('memory.tlb.page', 4 * KB, [KB, 1024 * MB], 'Page size.')),
        integer('memory.tlb.miss_latency', 30, [1, 1000], 'cycles', 'Time for a page walk.'),
      ]),
    ]),
  ],

  refusal(parameters) {
    if (parameters.choice('memory.split') === 'all' && parameters.number('memory.l1d.latency') < 2) {
      return {
        reason:
          'a split load takes a cycle for its address and one or more for the cache, so memory.l1d.latency must be 2 or more',
        parameters: ['memory.l1d.latency', 'memory.split'],
      };
    }
    if (!hasCaches.holds(parameters)) return undefined;
    if (lineBytesOf(parameters, 'l2') < lineBytesOf(parameters, 'l1d')) {
      return {
        reason: 'an L1 miss reads one line of the L2 cache, so memory.l2.line must be at least memory.line',
        parameters: ['memory.l2.line', 'memory.line'],
      };
    }
    return [
      ...['l1i', 'l1d', 'l2', 'l3'].map((level) =>
        unevenSets(parameters, `memory.${level}.size`, `memory.${level}.ways`, lineBytesOf(parameters, level)),
      ),
      ...['itlb', 'dtlb'].map((name) => unevenSets(parameters, `memory.${name}.entries`, `memory.${name}.ways`, 1)),
    ].find((refusal) => refusal !== undefined);
  },
};
