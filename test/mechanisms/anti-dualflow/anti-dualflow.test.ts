import { expect, test } from 'vitest';
import { machineHardware } from '../../../src/machine/cost.js';
import { resolveMachine } from '../../../src/machine/machine.js';
import { IDEAL, simulateChecked, since, steadyLoop, timeline, times } from '../../support/simulation.js';
import { antiDualflow, BASE } from './designs.js';

test.each([
  [1, [0, 1, 2, 3, 4, 5, 6, 7]],
  [2, [0, 0, 1, 1, 2, 2, 3, 3]],
])('after a miss, %i instructions are converted in a cycle', (conversion_width, cycles) => {
  const { all } = timeline(times(8, 'nop'), antiDualflow({ conversion_width }, IDEAL));
  const dispatches = all.slice(0, 8).map(({ dispatched }) => dispatched[0]);
  expect(since(all[0].dispatched, dispatches)).toEqual(cycles);
  // Three cycles to know of the miss, five stages of which the first is cycle 0, and the converter's.
  expect(since(all[0].fetched, all[0].dispatched)).toEqual([3 + 4 + 1]);
});

test('a misprediction costs two cycles less, for the two rename stages', () => {
  // With no return stack and one target for each jump, both returns are always wrong.
  const predictor = { 'memory.perfect': true, 'branch.return_stack': 0, 'branch.indirect.entries': 0 };
  const body = `call leaf\n${times(40, 'nop')}\ncall leaf\n${times(40, 'nop')}\nj loop\nleaf: ret`;
  const [base, anti] = [{ ...BASE, ...predictor }, antiDualflow({}, predictor)].map((settings) =>
    steadyLoop(body, settings, { length: 85, turns: 16 }),
  );
  expect([base.perTurn('mispredictions'), anti.perTurn('mispredictions')]).toEqual([2, 2]);
  expect(base.cyclesPerTurn - anti.cyclesPerTurn).toBe(2 * 2);
});

test.each([0, 1, 2])('with Jmax %i, fetch waits until the jump that does not fit has committed', (jumps) => {
  const hops = times(jumps + 1, (hop) => `jump${hop}: jr s${hop}\nlanding${hop}: nop`);
  const text = `${times(3, (hop) => `la s${hop}, landing${Math.min(hop, jumps)}`)}\ndiv t0, a0, a1\n${hops}`;
  const run = (own) => timeline(text, antiDualflow(own, IDEAL));
  const [tight, roomy] = [run({ jumps }), run({ jumps: jumps + 1 })];
  const last = `landing${jumps}`;
  expect(tight[last].fetched).toEqual(tight.jump0.committed);
  expect(tight.row).toMatchObject({
    indirect_jumps: jumps + 1,
    path_stalls: 1,
    path_stall_cycles: tight[last].fetched[0] - roomy[last].fetched[0],
  });
  expect(roomy.row.path_stall_cycles).toBe(0);
});

test('when every trace hits and every jump fits, it is the base machine without its rename stages', () => {
  // Calls, loads, stores and a branch that the bimodal predictor gets wrong, in a pattern that repeats.
  const program = `
    la s0, table
  loop:
    addi s1, s1, 1; andi t0, s1, 3; slli t1, t0, 3; add t1, t1, s0; ld t2, 0(t1)
    beqz t0, rare
    call leaf; call leaf; sd t2, 8(s0)
    j loop
  rare: div t3, t2, s1; sd t3, 0(t1); call leaf; j loop
  leaf: mul t2, t2, s1; ret
  .data
  table: .zero 64`;
  const run = (settings) =>
    simulateChecked(program, { ...settings, 'branch.predictor': 'bimodal' }, { warmup: 3000, measure: 3000 });
  const [base, anti] = [run({ ...BASE, 'core.stages.rename': 0 }), run(antiDualflow({ jumps: 31 }))];
  const timing = ({ cycles, fetched, issued, squashed, mispredictions, trace_lookups, trace_misses }) => ({
    cycles,
    fetched,
    issued,
    squashed,
    mispredictions,
    trace_lookups,
    trace_misses,
  });
  expect(timing(anti)).toEqual({ ...timing(base), trace_misses: 0 });
  expect(anti.mispredictions).toBeGreaterThan(30);
  expect(anti.cycles).toBeLessThan(run(BASE).cycles);
});

test('each operand is read from one of the two register files, and each result is copied at commit', () => {
  const { perTurn } = steadyLoop('add t0, t0, a0; fadd.d f0, f0, f1; sd t0, 0(sp)', antiDualflow({}, IDEAL), {
    turns: 256,
  });
  const counters = ['cyclic_reads', 'logical_int_reads', 'logical_fp_reads', 'logical_int_writes', 'logical_fp_writes'];
  expect(counters.map(perTurn)).toEqual([3, 2, 1, 1, 1]);
});

test('its hardware has no map table, wider tags for each jump, and a second register file', () => {
  const structures = (settings) =>
    Object.fromEntries(
      machineHardware(resolveMachine(settings)).structures.map(({ name, circuit }) => [name, circuit]),
    );
  const [base, none, two] = [BASE, antiDualflow({ jumps: 0 }), antiDualflow()].map(structures);
  expect(Object.keys(base).filter((name) => !(name in two))).toEqual(['map table', 'free list', 'dependence check']);
  expect(two).toHaveProperty('cyclic registers');
  expect(none['trace tags'].readPj).toBeGreaterThan(base['trace tags'].readPj);
  expect(two['trace tags'].readPj).toBeGreaterThan(none['trace tags'].readPj);
});

test('rename stages and physical registers are reported as having no effect', () => {
  const { ignored } = resolveMachine(antiDualflow({}, { 'core.stages.rename': 3, 'core.int_registers': 40 }));
  expect(ignored.map(({ name }) => name)).toEqual(['core.int_registers', 'core.stages.rename']);
});

test.each([
  [antiDualflow({}, { 'core.fetch_from': 'instruction-cache' }), /needs core.fetch_from trace-cache/],
  [antiDualflow({}, { 'scheduler.operands': 'stations' }), /needs scheduler.operands registers/],
  [
    antiDualflow({}, { 'scheduler.wakeup': 'grandparent' }),
    /by logical register, and a converted operand is a distance/,
  ],
  [antiDualflow({}, { 'scheduler.array': 'thin-matrix' }), /cannot go with scheduler.array thin-matrix/],
  [antiDualflow({ min_path: 32 }), /min_path must be below core.rob \(32\)/],
  [antiDualflow({ conversion_width: 5 }), /cannot exceed core.trace_cache.length/],
])('refuses %j', (settings, message) => {
  expect(() => resolveMachine(settings)).toThrow(message);
});
