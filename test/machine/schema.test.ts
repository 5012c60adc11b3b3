import { expect, test } from 'vitest';
import { startProgram } from '../../src/isa/program.js';
import { MachineError, resolveMachine } from '../../src/machine/machine.js';
import { measure } from '../../src/machine/measure.js';
import { metricsOf } from '../../src/machine/metrics.js';
import { METRICS, PARAMETERS } from '../../src/machine/schema.js';
import { COMPILER_PARAMETERS } from '../../src/mechanisms/distance/parameters.js';
import { RANDOM_WALK } from '../mechanisms/distance/programs.js';
import { assembleProgram } from '../support/assembler.js';
import { HAZARDS } from '../support/hazards.js';
import { times } from '../support/simulation.js';

function accepted(settings) {
  try {
    return resolveMachine(settings);
  } catch (error) {
    if (error instanceof MachineError) return undefined;
    throw error;
  }
}

function measured(program, machine, instructions = 1200) {
  const source = startProgram(RANDOM_WALK[machine.choice('core.isa')] ?? program);
  const measurement = measure(source, machine, { functionalWarmup: 0, warmup: 0, measure: instructions });
  source.dispose();
  return measurement;
}

/** The values that a parameter is tried at: every choice, or the ends of its range and a few small ones. */
function trialsOf({ type, choices, min, max }) {
  if (type === 'flag') return [false, true];
  if (type === 'choice') return choices;
  return [...new Set([min, 1, 2, 4, 16, 128, 1024, Math.min(max, 1 << 16)])].filter(
    (value) => value >= min && value <= max,
  );
}

const CHOICES = [...PARAMETERS.values()]
  .filter(({ type }) => type === 'choice')
  .flatMap(({ name, choices }) => choices.map((value) => ({ [name]: value })))
  // Some parameters matter only where two settings meet.
  .concat(
    { 'core.isa': 'straight', 'core.cyclic_registers': 130 },
    { 'scheduler.cascading': 'window', 'memory.split': 'all' },
    { 'scheduler.prescheduler': 'data-flow', 'scheduler.entries': 1 },
    { 'scheduler.prescheduler': 'sorting', 'scheduler.sorting.short.queues': 1, 'scheduler.sorting.short.slots': 2 },
    { 'scheduler.prescheduler': 'sorting', 'scheduler.propagation.addresses': 'perfect' },
    { 'scheduler.prescheduler': 'sorting', 'scheduler.latency_predictor': 'propagation', 'scheduler.entries': 4 },
  );

test('names are in snake case, and each has a description that is a sentence', () => {
  const odd = [...PARAMETERS.values(), ...METRICS.values()].filter(
    ({ name, description }) => !/^[a-z][a-z0-9_]*(\.[a-z][a-z0-9_]*)*$/.test(name) || !/^[A-Z].*\.$/s.test(description),
  );
  expect(odd).toEqual([]);
});

test('no parameter is the prefix of another, which nested keys could not express', () => {
  const names = [...PARAMETERS.keys()];
  expect(names.filter((name) => names.some((other) => other.startsWith(`${name}.`)))).toEqual([]);
});

test('defaults that follow a parameter stay in range at both ends of its range', () => {
  const ends = [...PARAMETERS.values()].flatMap(({ name, min, max }) =>
    min === undefined || name.startsWith('technology.') ? [] : [{ [name]: min }, { [name]: max }],
  );
  for (const base of [{}, { 'scheduler.queues': 'split', 'units.kind': 'general' }]) {
    for (const end of ends) {
      const machine = accepted({ ...base, ...end });
      if (machine) expect(() => resolveMachine(machine.values), JSON.stringify(end)).not.toThrow();
    }
  }
});

test('every choice gives a value in each of its columns', () => {
  for (const choice of CHOICES) {
    const machine = accepted({ 'scheduler.release': 'commit', 'scheduler.wakeup': 'grandparent', ...choice });
    if (!machine) continue;
    const row = Object.entries(metricsOf(machine, measured(HAZARDS, machine, 50)));
    expect(row.filter(([, value]) => typeof value !== 'string' && !Number.isFinite(value))).toEqual([]);
  }
});

// What the hazards lack: streams, a ring of pointers, bursts for each unit, and code on many lines and pages.
const BURSTS = assembleProgram(`
  la s0, table; la s1, table+65536; la s2, first
loop:
  ld s2, 0(s2)
  ld t0, 0(s0); sd t0, 0(s1); ld t0, 64(s0); sd t0, 64(s1); addi s0, s0, 128; addi s1, s1, 128
  ${['mul t1, a0, a0', 'div t1, a0, a0', 'fadd.d f0, f1, f1', 'fmul.d f0, f1, f1', 'fdiv.d f0, f1, f1', 'fsqrt.d f0, f1'].map((burst) => times(3, burst)).join('\n')}
  ${times(6, (page) => `j page${page}\n.balign 4096\npage${page}:`)}
  j loop
.data
first: .dword second
second: .dword third, 0, 0
third: .dword first
.balign 64
table: .zero 131072`);

const CRAMPED = {
  'core.width': 8,
  'core.fetch_lines': 2,
  'scheduler.release': 'commit',
  'scheduler.group_age.columns': 2,
  'units.order_queue.entries': 8,
  'branch.tage.entries': 2,
  'memory.l1i.size': 4096,
  'memory.l1d.size': 1024,
  'memory.l2.size': 2048,
  'memory.l3.size': 16384,
  'memory.itlb.entries': 4,
  'memory.dtlb.entries': 16,
};

test('every parameter of the timing model changes some counter on some machine', () => {
  const known = new Map();
  const countersOf = (program, machine) => {
    const key = program.path + JSON.stringify(machine.timingValues);
    if (!known.has(key)) known.set(key, JSON.stringify(measured(program, machine).counters));
    return known.get(key);
  };
  // Some designs cannot replay, and some cannot keep entries until commit.
  const bases = [{}, ...CHOICES].flatMap(
    (choice) =>
      [{}, { 'scheduler.load_wakeup': 'oracle' }, { 'scheduler.load_wakeup': 'oracle', 'scheduler.release': 'issue' }]
        .map((loads) => ({ ...CRAMPED, ...loads, ...choice }))
        .find(accepted) ?? [],
  );
  const machines = bases.map(resolveMachine);
  const matters = (name, value, index) => {
    const changed = accepted({ ...bases[index], [name]: value });
    const differs = (program) => countersOf(program, changed) !== countersOf(program, machines[index]);
    return changed && [HAZARDS, BURSTS].some(differs);
  };
  const timing = new Set(machines.flatMap(({ timingValues }) => Object.keys(timingValues)));
  const isAlive = (name) =>
    machines.some(
      ({ timingValues }, index) =>
        name in timingValues && trialsOf(PARAMETERS.get(name)).some((value) => matters(name, value, index)),
    );
  // These change the program, and have their own test.
  for (const { name } of COMPILER_PARAMETERS) timing.delete(name);
  const dead = [...timing].filter((name) => !isAlive(name));
  expect(dead).toEqual([]);
  expect(
    [...PARAMETERS.keys()].filter((name) => !timing.has(name) && /^(core|scheduler|units|branch)\./.test(name)),
  ).toEqual([]);
});
