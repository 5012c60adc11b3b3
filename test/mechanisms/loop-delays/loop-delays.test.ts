import { expect, it } from 'vitest';
import { machineClock } from '../../../src/machine/cost.js';
import { resolveMachine } from '../../../src/machine/machine.js';
import { LOOP_DELAYS } from '../../../src/mechanisms/loop-delays/loop-delays.js';

const PLACES = { 'core.isa': 'dualflow', 'scheduler.array': 'places', 'core.rob': 64 };

it.each([
  [{}, ['slot_decode_ps']],
  [{ 'core.width': 8, 'technology.array_delay_scale': 2 }, ['slot_decode_ps']],
  [PLACES, ['tag_drive_ps', 'tag_match_ps']],
])('the parts of %o and a latch add up to the loop', (settings, absent) => {
  const machine = resolveMachine({ ...settings, 'scheduler.census': 'delays' });
  const parts = LOOP_DELAYS.metrics.map(({ name, value }) => ({ name, ps: value({}, machine) }));
  const latch = machine.number('technology.latch_fo4') * machine.number('technology.fo4_ps');
  expect(parts.reduce((sum, { ps }) => sum + ps, latch)).toBeCloseTo(machineClock(machine).loopPs.get('wakeup-select'));
  expect(parts.filter(({ ps }) => ps <= 0).map(({ name }) => name)).toEqual(absent);
});

it('refuses a loop that it cannot divide', () => {
  expect(() => resolveMachine({ 'scheduler.census': 'delays', 'scheduler.array': 'matrix' })).toThrow('cam or places');
});
