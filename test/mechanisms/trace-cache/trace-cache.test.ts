import { expect, test } from 'vitest';
import { resolveMachine } from '../../../src/machine/machine.js';
import { assembleProgram } from '../../support/assembler.js';
import { HAZARDS } from '../../support/hazards.js';
import { IDEAL, simulateChecked, since, steadyLoop, timeline, times } from '../../support/simulation.js';

const TRACES = { ...IDEAL, 'core.fetch_from': 'trace-cache' };
const independent = (count) => times(count, 'add t0, a0, a1');

test('a trace that hits crosses a taken branch, and spares the instruction cache', () => {
  // Blocks of 2 and 6 instructions: 1 + 2 fetch groups, or 2 traces.
  const body = `add t0, a0, a1; j far\n${times(3, 'nop')}\nfar:\n${independent(5)}`;
  const [plain, traced] = [IDEAL, TRACES].map((settings) => steadyLoop(body, settings, { length: 8 }));
  expect([plain.cyclesPerTurn, traced.cyclesPerTurn]).toEqual([3, 2]);
  expect(traced).toMatchObject({ trace_miss_rate: 0, trace_length: 4, l1i_accesses: 0 });
});

test.each([
  [1, 4],
  [2, 2],
])('with %i branches to a trace, four jumps take %i cycles', (branches, cycles) => {
  const body = times(3, (index) => `j next${index}\nnext${index}:`);
  expect(steadyLoop(body, { ...TRACES, 'core.trace_cache.branches': branches }).cyclesPerTurn).toBe(cycles);
});

test('a trace ends at an indirect jump', () => {
  const settings = { ...TRACES, 'core.trace_cache.branches': 4 };
  const { jump, target } = timeline('la t0, target\njump: jr t0\ntarget: nop', settings);
  expect(target.fetched[0]).toBeGreaterThan(jump.fetched[0]);
});

test.each([0, 2, 5])('the first of a run of misses waits %i cycles for the tags, and the others do not', (delay) => {
  const dispatches = (settings) => timeline(independent(12), settings).all.map(({ dispatched }) => dispatched[0]);
  expect(dispatches({ ...TRACES, 'core.trace_cache.miss_delay': delay })).toEqual(
    dispatches(IDEAL).map((cycle) => cycle + delay),
  );
});

test('a trace that misses has the limits of the instruction cache', () => {
  const { first, far } = timeline('first: nop; j far; nop\nfar: nop; nop', TRACES);
  expect(since(first.fetched, far.fetched)).toEqual([0]);
  expect(since(first.dispatched, far.dispatched)).toEqual([1]);
});

test.each([
  [8, 0],
  [9, 1],
])('a loop of %i traces in one set of eight has a miss rate of %i', (traces, rate) => {
  const settings = { ...TRACES, 'core.trace_cache.entries': 8 };
  expect(steadyLoop(independent(4 * traces - 1), settings).trace_miss_rate).toBe(rate);
});

test('an instruction fence empties it', () => {
  const rate = (fence) => steadyLoop(`${independent(6)}\n${fence}`, TRACES).trace_miss_rate;
  expect([rate('fence'), rate('fence.i')]).toEqual([0, 1]);
});

test('the functional warm-up fills it', () => {
  const program = assembleProgram(`loop:\n${independent(99)}\nj loop`);
  const rate = (skip) => simulateChecked(program, TRACES, { skip, measure: 100 }).trace_miss_rate;
  expect([rate(0), rate(200)]).toEqual([1, 0]);
});

test('a small one passes the checker through squashes and misses of the instruction cache', () => {
  const settings = { 'core.fetch_from': 'trace-cache', 'core.trace_cache.entries': 16, 'memory.l1i.size': 256 };
  const row = simulateChecked(HAZARDS, settings, { measure: 2000 });
  expect(row.l1i_misses).toBeGreaterThan(20);
  expect(row.trace_fills).toBeLessThan(row.trace_misses);
});

test.each([
  [{ 'core.trace_cache.entries': 4, 'core.trace_cache.ways': 8 }, /ways \(8\) cannot exceed core.trace_cache.entries/],
  [{ 'core.trace_cache.length': 5 }, /a trace is fetched in one cycle/],
  [{ 'core.rob': 2, 'core.rob_allocation': 'fetch' }, /cannot exceed core.rob \(2\)/],
])('refuses %j', (settings, message) => {
  expect(() => resolveMachine({ ...TRACES, ...settings })).toThrow(message);
});
