import { expect, test } from 'vitest';
import { HAZARDS } from '../../support/hazards.js';
import { simulateChecked, times } from '../../support/simulation.js';
import { ADDRESS_WAKEUP, activity, alone, B, B_F, E, ID, issuing, ROOMY, SF } from '../precomputed/designs.js';

const SW = { 'scheduler.wakeup': 'grandparent' };

test.each([
  ['B', B, 2],
  ['B-F', B_F, 2],
  ['E', E, 1],
  ['SW', SW, 1],
  ['SF', SF, 1],
  ['ID', ID, 1],
  ['B, told directly', { ...B, 'scheduler.store_addresses': 'direct' }, 1],
])('on %s, a load follows the last of the older store addresses as a consumer would', (_name, design, distance) => {
  const { late, load } = alone(
    'mul t0, zero, zero; add t0, t0, sp; late: sd a0, -8(t0); sd a0, -16(sp); load: ld t1, 0(sp)',
    issuing(8, { ...ADDRESS_WAKEUP, ...design }),
  );
  expect(load.issued).toEqual([Math.max(...late.issued) + distance]);
});

test.each([
  ['SW', SW, 'falsely_selected'],
  ['SF', SF, 'pileup_victims'],
])('on %s, a store address that loses at select has woken the load behind it', (_name, design, victims) => {
  // Branches have a unit and the fence comes later, so only the first two want the one ALU.
  const text = `addi t0, a0, 1; sd a0, -8(sp); ld t1, 0(sp); ${times(24, 'bne zero, zero, end')}; end:`;
  const oneAlu = { 'units.alu.count': 1, 'units.branch.count': 8, 'core.fetch_lines': 1, 'memory.l1d.ports': 2 };
  const run = (addresses) =>
    alone(text, issuing(8, { ...ADDRESS_WAKEUP, ...design, ...oneAlu, 'scheduler.store_addresses': addresses })).row;
  expect(run('wakeup')[victims]).toBe(run('direct')[victims] + 1);
});

test.each([
  ['SW', SW],
  ['SF', SF],
])('with slots to spare, %s issues loads when the ideal scheduler does', (_name, design) => {
  const run = (each) => simulateChecked(HAZARDS, { ...ROOMY, ...ADDRESS_WAKEUP, ...each }, { measure: 1500 });
  expect(activity(run(design))).toEqual(activity(run(ID)));
});
