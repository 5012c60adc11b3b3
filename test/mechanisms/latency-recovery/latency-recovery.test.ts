import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { resolveMachine } from '../../../src/machine/machine.js';
import { ReissueLogic } from '../../../src/mechanisms/latency-recovery/reissue-logic.js';
import { HAZARDS } from '../../support/hazards.js';
import { PLAIN_CACHES, simulateChecked, steadyLoop, times } from '../../support/simulation.js';
import { DESIGNS, withDelay } from './designs.js';

const NAMES = Object.keys(DESIGNS);
const onHazards = (settings, prepare = (_core) => {}) => simulateChecked(HAZARDS, settings, { measure: 2500, prepare });

describe('with no late load', () => {
  const LOOP = `${times(4, 'ld t0, 0(s0); add t1, t1, t0; mul t2, t1, t0; xor t3, t3, t2')}; andi t4, t3, 8; beqz t4, loop`;
  const cycles = (settings) =>
    simulateChecked(
      `la s0, cell\nloop: ${LOOP}; j loop\n.data\ncell: .dword 12345`,
      { 'memory.perfect': true, ...withDelay(2), ...settings },
      { measure: 1500 },
    ).cycles;
  const IDEAL = { 'scheduler.load_wakeup': 'oracle' };

  test.each(['RBNS', 'RBS'])('%s takes the cycles of a small queue that knows every latency', (design) => {
    expect(cycles({ ...DESIGNS[design], 'scheduler.entries': 6 })).toBe(cycles({ ...IDEAL, 'scheduler.entries': 6 }));
  });

  test.each(['IQNS', 'IQS'])('%s does so only if the queue is as large as the window', (design) => {
    expect(cycles({ ...DESIGNS[design], 'scheduler.entries': 128 })).toBe(
      cycles({ ...IDEAL, 'scheduler.entries': 128 }),
    );
    expect(cycles({ ...DESIGNS[design], 'scheduler.entries': 6 })).toBeGreaterThan(
      cycles({ ...IDEAL, 'scheduler.entries': 6 }),
    );
  });

  test.each([
    ['IQNS', 4],
    ['IQS', 2],
    ['RBNS', 1],
  ])('with a delay of 4, %s can use an entry once in %i cycles', (design, period) => {
    const settings = { ...PLAIN_CACHES, ...withDelay(4), ...DESIGNS[design], 'scheduler.entries': 1 };
    expect(steadyLoop(times(7, 'addi t0, zero, 1'), settings).cyclesPerTurn).toBe(8 * period);
  });
});

test.each(NAMES)('%s passes the checker on hazards, and skips idle cycles exactly', (design) => {
  const settings = { ...withDelay(4), ...DESIGNS[design], 'memory.split': 'stores', 'memory.ordering': 'wait' };
  const row = onHazards(settings);
  expect(row.replayed).toBeGreaterThan(50);
  const everyCycle = (core) => {
    core.epoch = 1500;
    core.context.hooks.listen({ beforeSelect: () => core.context.clock.stayAwake() });
  };
  expect(onHazards(settings, everyCycle)).toEqual(row);
});

describe('the checker catches', () => {
  test('an issue in the lost cycle', () => {
    const issuesAnyway = ({ context }) => Object.assign(context.hooks, { preempts: null });
    expect(() => onHazards({ ...withDelay(3), ...DESIGNS.IQNS }, issuesAnyway)).toThrow(/load was found late/);
  });

  test('a scan of more than one entry in a cycle', () => {
    const { reissue } = ReissueLogic.prototype;
    const twice = vi.spyOn(ReissueLogic.prototype, 'reissue').mockImplementation(function () {
      reissue.call(this);
      this.read();
      reissue.call(this);
    });
    onTestFinished(() => twice.mockRestore());
    const text =
      'la s0, cell; ld t0, 0(s0); addi t1, t0, 1; mul t2, s0, s0; add t2, t2, t0; exit 0; .data; cell: .dword 0';
    const settings = { ...PLAIN_CACHES, ...withDelay(4), ...DESIGNS.RBS };
    expect(() => simulateChecked(text, settings)).toThrow(/one wave more/);
  });
});

test.each([
  [{ 'scheduler.load_wakeup': 'wait' }, /needs scheduler.load_wakeup speculative/],
  [{ 'scheduler.replay': 'younger' }, /selective or shadow/],
  [{ 'scheduler.select': 'position' }, /needs scheduler.select oldest/],
  [{ 'core.stages.read': 0 }, /nothing to keep/],
])('%j is refused', (settings, reason) => {
  expect(() => resolveMachine({ ...DESIGNS.RBS, ...settings })).toThrow(reason);
});
