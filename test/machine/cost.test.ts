import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ACCESS_KINDS, COMPONENTS } from '../../src/cost/hardware.js';
import { costColumns, machineHardware } from '../../src/machine/cost.js';
import { COST_METRICS } from '../../src/machine/cost-metrics.js';
import { MachineError, resolveMachine } from '../../src/machine/machine.js';
import { metricsOf } from '../../src/machine/metrics.js';
import { METRICS, PARAMETERS } from '../../src/machine/schema.js';
import { MECHANISMS } from '../../src/mechanisms/registry.js';

const GRANDPARENT = { 'scheduler.wakeup': 'grandparent' };
const PIPELINED = { 'scheduler.wakeup': 'pipelined' };

/** Every raw counter of a machine, and nothing else. */
function countersOf(machine, changes = {}) {
  const raw = [...METRICS.values()].filter(
    (metric) =>
      !('value' in metric) &&
      !metric.histogram &&
      !COST_METRICS.includes(metric) &&
      (metric.when?.holds(machine) ?? true),
  );
  return { ...Object.fromEntries(raw.map(({ name }) => [name, 1000])), ...changes };
}

function columns(settings, changes = {}) {
  const machine = resolveMachine(settings);
  return costColumns(machine, countersOf(machine, changes));
}

/** Has a property test skip the settings that make no machine. */
function unlessRefused(settings) {
  try {
    return resolveMachine(settings);
  } catch (error) {
    fc.pre(!(error instanceof MachineError));
    throw error;
  }
}

test('the cost columns follow ipc, and each has a value', () => {
  const machine = resolveMachine({});
  const row = metricsOf(machine, { counters: countersOf(machine), histograms: {} });
  const first = ['instructions', 'cycles', 'ipc', 'clock_ghz', 'bips', 'energy_per_instruction_pj', 'area_mm2'];
  expect(Object.keys(row).slice(0, first.length)).toEqual(first);
  expect(Object.keys(columns({}))).toEqual(COST_METRICS.map(({ name }) => name));
  expect(row).toMatchObject(columns({}));
  const parts = Object.keys(COMPONENTS).map((name) => row[`energy_${name}_pj`]);
  expect(Math.min(...parts)).toBeGreaterThan(0);
  expect(parts.reduce((sum, part) => sum + part)).toBeCloseTo(row.energy_per_instruction_pj, 9);
});

const CHOICES = MECHANISMS.flatMap(({ axis, choices }) =>
  Object.keys(choices).map((value) => ({ parameter: axis, value })),
);

/** What a choice needs, where chance would never draw it. */
const NEEDS = { places: { 'core.isa': 'dualflow', 'core.rob': 128, 'scheduler.entries': 128 } };

describe.each(CHOICES)('the hardware of $value', ({ parameter, value }) => {
  const settingsOf = ({ name, type, choices, min, max }) => {
    if (type === 'flag') return fc.tuple(fc.constant(name), fc.boolean());
    return fc.tuple(fc.constant(name), fc.constantFrom(...(choices ?? [min, max])));
  };
  const declarations = [...PARAMETERS.values()].filter(({ name }) => name !== parameter);
  const some = (keep, most) => fc.array(fc.oneof(...declarations.filter(keep).map(settingsOf)), { maxLength: most });
  const extremes = fc.tuple(
    some(({ type }) => type === 'choice', 8),
    some(({ type }) => type !== 'choice' && type !== 'real', 8),
  );

  test('names only counters that the machine has, and has a finite cost, at any extreme', () => {
    const holds = fc.property(extremes, (entries) => {
      const machine = unlessRefused({ ...NEEDS[value], ...Object.fromEntries(entries.flat()), [parameter]: value });
      const counters = countersOf(machine);
      const named = machineHardware(machine).structures.flatMap((structure) =>
        ACCESS_KINDS.flatMap(([kind]) => Object.keys(structure[kind] ?? {})),
      );
      expect(named.filter((name) => !(name in counters))).toEqual([]);
      const { clock_limit, ...numbers } = costColumns(machine, counters);
      expect(Object.entries(numbers).filter(([, number]) => !(Number.isFinite(number) && number > 0))).toEqual([]);
    });
    fc.assert(holds, { seed: 5, numRuns: 300 });
  });
});

describe('the clock', () => {
  test('of a large queue is set by wakeup and select, until they are pipelined', () => {
    const large = { 'scheduler.entries': 128 };
    const [atomic, pipelined] = [columns(large), columns({ ...large, ...PIPELINED })];
    expect(atomic.clock_limit).toBe('wakeup-select');
    expect(atomic.clock_ghz).toBe(1000 / atomic.scheduler_loop_ps);
    expect(pipelined.clock_limit).toBe('alu-bypass');
    expect(pipelined.clock_ghz).toBeGreaterThan(atomic.clock_ghz);
  });

  test('allowed by speculative wakeup lies between those of one and two cycles', () => {
    const [atomic, grandparent, pipelined] = [{}, GRANDPARENT, PIPELINED].map(
      (each) => columns(each).scheduler_loop_ps,
    );
    expect(grandparent).toBeLessThan(atomic);
    expect(grandparent).toBeGreaterThan(pipelined);
  });

  test('falls with width, in both loops', () => {
    const [narrow, wide] = [2, 8].map((width) => columns({ 'core.width': width }));
    expect(wide.scheduler_loop_ps).toBeGreaterThan(narrow.scheduler_loop_ps);
    expect(wide.alu_loop_ps).toBeGreaterThan(narrow.alu_loop_ps);
  });

  test('gains from split queues, each of which is a loop of its own', () => {
    const split = columns({ 'scheduler.queues': 'split', 'scheduler.entries': 64 });
    expect(split.scheduler_loop_ps).toBe(columns({ 'scheduler.entries': 64 }).scheduler_loop_ps);
    expect(split.scheduler_loop_ps).toBeLessThan(columns({ 'scheduler.entries': 128 }).scheduler_loop_ps);
  });

  test("without wires is Yao et al.'s 25.43 FO4", () => {
    expect(columns({ 'technology.wire_ps_per_mm': 0, 'technology.fo4_ps': 1 }).alu_loop_ps).toBeCloseTo(25.43, 9);
  });

  test('can be pinned, or reach the floor', () => {
    expect(columns({ 'clock.ghz': 1.5 })).toMatchObject({ clock_ghz: 1.5, bips: 1.5, clock_limit: 'pinned' });
    const deep = { ...PIPELINED, 'units.alu.latency': 3, 'scheduler.entries': 16 };
    expect(columns(deep).clock_limit).toBe('floor');
  });

  test('falls with the supply, and power about three times as fast', () => {
    const [nominal, low] = [columns({}), columns({ 'clock.voltage': 0.79 })];
    const fall = (column) => 1 - low[column] / nominal[column];
    expect(fall('clock_ghz')).toBeGreaterThan(0);
    expect(fall('power_w') / fall('clock_ghz')).toBeCloseTo(3, 0);
  });
});

describe('nothing is free:', () => {
  test.each([
    ['fetched', 'fetch'],
    ['dispatched', 'rob'],
    ['rename_reads', 'rename'],
    ['broadcasts', 'wakeup'],
    ['issued', 'select'],
    ['issued', 'payload'],
    ['blocking_false_selections', 'select'],
    ['harmless_false_selections', 'select'],
    ['last_parent_updates', 'wakeup'],
    ['cycles', 'clock'],
  ])('more %s for the same instructions cost more in %s', (counter, component) => {
    const budget = { ...GRANDPARENT, 'scheduler.grandparent.tags': 'predicted' };
    const column = `energy_${component}_pj`;
    expect(columns(budget, { [counter]: 2000 })[column]).toBeGreaterThan(columns(budget)[column]);
  });

  test.each(['energy_wakeup_pj', 'energy_rename_pj'])(
    'grandparent tags add to %s, and half of them add less',
    (column) => {
      const designs = [PIPELINED, { ...GRANDPARENT, 'scheduler.grandparent.tags': 'predicted' }, GRANDPARENT];
      const [none, half, all] = designs.map((design) => columns(design)[column]);
      expect(half).toBeGreaterThan(none);
      expect(all).toBeGreaterThan(half);
    },
  );

  test('every technology constant changes some column', () => {
    const base = { 'clock.voltage': 0.7, ...PIPELINED, 'units.alu.latency': 3, 'scheduler.entries': 16 };
    const idle = [...PARAMETERS.values()].filter(
      ({ name, default: value }) =>
        name.startsWith('technology.') &&
        JSON.stringify(columns({ ...base, [name]: value * 1.5 })) === JSON.stringify(columns(base)) &&
        JSON.stringify(columns({ [name]: value * 1.5 })) === JSON.stringify(columns({})),
    );
    expect(idle).toEqual([]);
  });
});

describe('what the simulation sees', () => {
  const timing = (settings) => JSON.stringify(resolveMachine(settings).timingValues);
  const dramCycles = (settings) => resolveMachine(settings).timingValues['memory.dram.latency'];
  const inNs = { 'memory.dram.latency_ns': 50 };

  test('does not change with a cost constant, the supply or the clock', () => {
    const changes = { 'technology.alu_pj': 1, 'technology.fo4_ps': 20, 'clock.voltage': 0.6, 'clock.ghz': 1 };
    expect(timing(changes)).toBe(timing({}));
    expect(timing({ ...inNs, 'technology.alu_pj': 1 })).toBe(timing(inNs));
  });

  test('is the same whether memory latency came in nanoseconds or in cycles', () => {
    expect(timing({ ...inNs, 'clock.ghz': 2.2 })).toBe(timing({ 'memory.dram.latency': 110 }));
    expect(resolveMachine({ ...inNs, 'clock.ghz': 2.21 }).number('memory.dram.latency')).toBe(111);
  });

  test('is a longer wait for memory when the clock is faster', () => {
    const large = { ...inNs, 'scheduler.entries': 128 };
    expect(dramCycles(large)).toBe(Math.ceil(50 * columns(large).clock_ghz));
    expect(dramCycles({ ...large, ...PIPELINED })).toBeGreaterThan(dramCycles(large));
    expect(dramCycles({ ...large, 'clock.voltage': 0.6 })).toBeLessThan(dramCycles(large));
  });

  test('is the nanoseconds when both are set, and the cycles are reported as ignored', () => {
    const machine = resolveMachine({ ...inNs, 'clock.ghz': 2, 'memory.dram.latency': 7 });
    expect(machine.timingValues['memory.dram.latency']).toBe(100);
    expect(machine.ignored).toEqual([
      { name: 'memory.dram.latency', reason: expect.stringContaining('latency_ns is 0') },
    ]);
    expect(resolveMachine(machine.values).timingValues).toEqual(machine.timingValues);
  });

  test('has no memory latency when memory is perfect', () => {
    expect(dramCycles({ ...inNs, 'memory.perfect': true })).toBeUndefined();
  });
});

test.each([
  [{ 'clock.voltage': 0.3 }, /clock.voltage \(0.3 V\) must be above technology.threshold_voltage/],
  [{ 'technology.threshold_voltage': 0.9, 'clock.voltage': 1 }, /technology.nominal_voltage \(0.8 V\) must be above/],
  [{ 'memory.dram.latency_ns': 5000, 'clock.ghz': 3 }, /15000 cycles of this clock, and the limit is 10000/],
  [{ 'technology.alu_pj': -1 }, /technology.alu_pj must be a number from 0/],
])('refuses %j', (settings, message) => {
  expect(() => resolveMachine(settings)).toThrow(MachineError);
  expect(() => resolveMachine(settings)).toThrow(message);
});
