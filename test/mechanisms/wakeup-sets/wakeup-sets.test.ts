/** The scheduler of Woley (2005, chapters 3 and 4), against cycles worked out by hand. */
import { describe, expect, test } from 'vitest';
import { machineHardware } from '../../../src/machine/cost.js';
import { resolveMachine } from '../../../src/machine/machine.js';
import { HAZARDS } from '../../support/hazards.js';
import { simulateChecked, since, times } from '../../support/simulation.js';
import { issues, ORACLE_LOADS, sets, UNLIMITED, WIDE } from './designs.js';

const consumers = (count, register = 't0') => times(count, `add zero, ${register}, a1`);
const fanOut = (count) => `div t0, a1, a1\n${consumers(count)}`;
const TWO_SETS = `div t0, a1, a1; div t1, a1, a1\n${consumers(3)}\n${consumers(2, 't1')}`;

test.each([
  {},
  { 'memory.ordering': 'wait', 'memory.split': 'all', 'scheduler.load_wakeup': 'wait' },
  { 'memory.ordering': 'speculate', 'scheduler.wakeup': 'pipelined', 'core.width': 8 },
])('with nothing limited, it takes the cycles of a CAM: %o', (machine) => {
  const [cam, unlimited] = [ORACLE_LOADS, sets(UNLIMITED)].map((array) =>
    simulateChecked(HAZARDS, { ...array, ...machine }, { measure: 2000 }),
  );
  expect(unlimited).toMatchObject({ cycles: cam.cycles, issued: cam.issued, squashed: cam.squashed });
});

describe('wakeup bandwidth (section 3.1)', () => {
  test('set-first empties one set before the next, oldest member first', () => {
    expect(issues(TWO_SETS, { ...UNLIMITED, bandwidth: 2 }).cycles).toEqual([0, 0, 20, 20, 21, 21, 22]);
  });

  test('one-per-set takes the head of every set', () => {
    expect(issues(TWO_SETS, { ...UNLIMITED, order: 'one-per-set' }).cycles).toEqual([0, 0, 20, 21, 22, 20, 21]);
  });

  test('an empty set costs as much as a member', () => {
    expect(issues(`div t1, a1, a1\n${fanOut(2)}`, { ...UNLIMITED, bandwidth: 2 }).cycles).toEqual([0, 0, 20, 21]);
  });

  test('so does a member that is in another set too', () => {
    const text = 'div t0, a1, a1; div t1, a1, a1; add zero, t0, t1';
    expect(issues(text, { ...UNLIMITED, bandwidth: 1 }).cycles).toEqual([0, 0, 21]);
    expect(issues(text, { ...UNLIMITED, bandwidth: 2 }).cycles).toEqual([0, 0, 20]);
  });

  test('two operands with one tag make one member', () => {
    expect(issues('div t0, a1, a1; add zero, t0, t0', { ...UNLIMITED, bandwidth: 1 }).cycles).toEqual([0, 20]);
  });

  test('a register that is allocated again takes its old tag out of the buffer', () => {
    const settings = { ...WIDE, 'core.int_registers': 48 };
    const { cycles } = issues(`${times(200, 'li t1, 1')}\n${fanOut(1)}`, { ...UNLIMITED, bandwidth: 1 }, settings);
    expect(cycles.at(-1) - cycles.at(-2)).toBeLessThan(48);
  });
});

describe('the set-overflow queue (section 3.2.2)', () => {
  test('takes what does not fit in a set, and lets one go in a cycle', () => {
    const { cycles, row } = issues(fanOut(7), { banks: 0 });
    expect(cycles).toEqual([0, 20, 20, 20, 20, 20, 21, 22]);
    expect(row.set_overflows).toBe(3);
  });

  test('blocks at its head', () => {
    const text = `${fanOut(2)}\nmul t1, a1, a1\n${consumers(2, 't1')}`;
    expect(issues(text, { banks: 0, size: 1 }).cycles).toEqual([0, 20, 20, 0, 3, 21]);
  });

  test('stalls dispatch when it is full', () => {
    const { all } = issues(`${fanOut(3)}\nnop`, { banks: 0, size: 1, overflow_entries: 1 });
    expect(since(all[0].issued, all[3].issued)).toEqual([21]);
    expect(since(all[0].issued, all[4].dispatched)).toEqual([20]);
  });

  test('takes an operation that finds any of its sets full, under multiple insertion', () => {
    const text = `div t1, a1, a1\n${fanOut(1)}\nadd zero, t0, t1`;
    expect(issues(text, { insertion: 'multiple', size: 1 }).row).toMatchObject({ set_overflows: 1, set_writes: 1 });
  });
});

describe('the ready queue (section 3.2.1)', () => {
  const ONE_A_CYCLE = { ...WIDE, 'core.issue_width': 1 };
  const LATE_ELDER = `mul t0, a1, a1; add zero, t0, a1\n${times(4, 'nop')}`;

  test('issues in order of arrival, or by age', () => {
    // The three instructions of the exit arrive before the add too.
    expect(issues(LATE_ELDER, {}, ONE_A_CYCLE).cycles).toEqual([0, 8, 1, 2, 3, 4]);
    expect(issues(LATE_ELDER, { issue: 'oldest' }, ONE_A_CYCLE).cycles).toEqual([0, 3, 1, 2, 4, 5]);
  });

  test('waits at a head that has no unit', () => {
    const text = 'mul t0, a1, a1; mul t1, a1, a1; nop';
    expect(issues(text, {}, { ...WIDE, 'units.mul.count': 1 }).cycles).toEqual([0, 1, 1]);
  });

  test('stops wakeup and dispatch when it is full', () => {
    expect(issues(fanOut(3), { banks: 0, ready_entries: 1 }).cycles).toEqual([0, 20, 21, 22]);
    expect(issues(times(5, 'nop'), { ready_entries: 2 }).cycles).toEqual([0, 0, 1, 1, 2]);
  });
});

describe('single insertion (section 4.2)', () => {
  test('picks either tag, and an operation that picked the earlier goes round through the second buffer', () => {
    const text = `div t0, a1, a1; fdiv.d f0, f1, f1; feq.d t1, f0, f0\n${times(10, 'add zero, t0, t1')}`;
    const { cycles, row } = issues(
      text,
      { banks: 0, size: 16, second_entries: 16 },
      { ...WIDE, 'units.div.latency': 40 },
    );
    expect(cycles.slice(3)).toEqual(Array(10).fill(40));
    expect(row.second_dependences).toBeGreaterThan(0);
    expect(row.second_dependences).toBeLessThan(10);
    expect(row.set_writes).toBe(11 + row.second_dependences);
  });

  test('costs nothing where the other tag has come by then', () => {
    const text = `div t0, a1, a1; div t1, a1, a1\n${times(4, 'add zero, t0, t1')}`;
    const { cycles, row } = issues(text, { banks: 0 });
    expect(cycles).toEqual([0, 0, 20, 20, 20, 20]);
    expect(row.second_dependences).toBe(0);
  });
});

describe('banks (section 4.3)', () => {
  test('let one operation a cycle into a set, and dispatch waits', () => {
    const { all, row } = issues(`${fanOut(3)}\nnop`, {});
    expect(since(all[0].dispatched, all[4].dispatched)).toEqual([2]);
    expect(row.dispatch_bank_conflicts).toBeGreaterThanOrEqual(2);
  });

  test('or the overflow queue takes the others', () => {
    const { all, row } = issues(`${fanOut(3)}\nnop`, { bank_conflict: 'overflow' });
    expect(since(all[0].dispatched, all[4].dispatched)).toEqual([0]);
    expect(row.set_overflows).toBe(2);
  });

  test('give a whole set in one read, but two sets of a bank in two cycles', () => {
    expect(issues(TWO_SETS, { banks: 2 }).cycles).toEqual([0, 0, 20, 20, 20, 20, 20]);
    expect(issues(TWO_SETS, { banks: 1 }).cycles).toEqual([0, 0, 20, 20, 20, 21, 21]);
  });
});

describe('the machine', () => {
  test.each([
    ['scheduler.load_wakeup', 'speculative'],
    ['scheduler.wakeup', 'grandparent'],
    ['scheduler.queues', 'split'],
    ['scheduler.select', 'position'],
  ])('is refused with %s %s', (name, value) => {
    expect(() => resolveMachine({ ...sets(), [name]: value })).toThrow(`wakeup-sets needs ${name}`);
  });

  test('pays for a set for each tag, and not for scheduler.entries', () => {
    const area = (settings) =>
      machineHardware(resolveMachine(settings))
        .structures.filter(({ component }) => ['wakeup', 'select', 'payload'].includes(component))
        .reduce((sum, { circuit, copies = 1 }) => sum + copies * circuit.areaUm2, 0);
    expect(area({ ...sets(), 'scheduler.entries': 1024 })).toBe(area(sets()));
    expect(area({ ...sets(), 'core.int_registers': 192 })).toBeGreaterThan(area(sets()));
    expect(area(sets({ banks: 0 }))).toBeGreaterThan(area(sets()));
    expect(area(sets({ insertion: 'multiple' }))).toBeGreaterThan(area(sets({ banks: 0 })));
  });
});
