import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { machineHardware } from '../../../src/machine/cost.js';
import { resolveMachine } from '../../../src/machine/machine.js';
import { machinesWith } from '../../support/random-machine.js';
import { IDEAL, simulateChecked, times } from '../../support/simulation.js';
import { DUALFLOW, dualflow, RANDOM_WALK, STRAIGHT, straight } from './programs.js';

const cyclesOf = (program, settings) => simulateChecked(program, { ...IDEAL, ...settings }).cycles;
const EXIT = 'EXIT $zero';

describe('the pipeline', () => {
  test('is shorter than RISC-V by the two rename stages', () => {
    const riscv = cyclesOf('li a7, 93; ecall', {});
    expect(cyclesOf(straight('ADDi $zero, 0; EXIT [1]'), STRAIGHT)).toBe(
      cyclesOf(dualflow('imm 0, 1L; exit'), DUALFLOW),
    );
    expect(cyclesOf(straight(`ADDi $zero, 93; ${EXIT}`), STRAIGHT)).toBe(riscv - 2);
  });

  test.each([
    ['straight', (n) => straight(`ADDi $zero, 1; ${times(n, 'MUL [1], [1]')}; ${EXIT}`)],
    ['dualflow', (n) => dualflow(`imm 1, 1L, 1R; ${times(n, 'mul 1L, 1R')}; exit L`)],
  ])('%s: an operand waits for its producer, also as the results’ numbers wrap round', (isa, chain) => {
    const settings = { 'core.isa': isa, 'units.mul.latency': 3 };
    expect(cyclesOf(chain(1110), settings) - cyclesOf(chain(10), settings)).toBe(3 * 1100);
  });

  test('a NOP takes a slot of fetch and commit, but no queue entry and no unit', () => {
    const row = (n) =>
      simulateChecked(straight(`${times(n, 'NOP @nop')}; ${EXIT}`), { ...IDEAL, ...STRAIGHT, 'units.alu.count': 1 });
    const [short, long] = [row(40), row(440)];
    expect(long.cycles - short.cycles).toBe(100);
    expect(long).toMatchObject({ dispatched: 441, queue_writes: 1, issued: 1, inserted_nop: 440 });
  });

  test.each(['straight', 'dualflow'])('%s runs the wrong path, and counts only what commits by cause', (isa) => {
    const row = simulateChecked(RANDOM_WALK[isa], { 'core.isa': isa }, { measure: 4000 });
    const causes = Object.entries(row).filter(([name]) => /^inserted_(?!instructions)/.test(name));
    expect(row.squashed).toBeGreaterThan(1000);
    expect(row.native_instructions).toBe(4000);
    expect(causes.filter(([, count]) => count > 100).length).toBeGreaterThanOrEqual(2);
    expect(causes.reduce((sum, [, count]) => sum + count, 0)).toBe(row.inserted_instructions);
    expect(row.fp_register_writes).toBe(0);
  });

  test.each(['straight', 'dualflow'])(
    'random machines of %s pass the checker',
    (isa) => {
      const property = fc.property(machinesWith({ 'core.isa': isa }), (settings) => {
        const row = simulateChecked(RANDOM_WALK[isa], settings, { measure: 800 });
        const parts = Object.entries(row).filter(([name]) => name.startsWith('cpi_'));
        expect(parts.reduce((sum, [, cpi]) => sum + cpi, 0)).toBeCloseTo(row.cpi, 8);
        expect(Object.entries(row).filter(([, value]) => typeof value === 'number' && !Number.isFinite(value))).toEqual(
          [],
        );
      });
      fc.assert(property, { seed: 1, numRuns: Number(process.env.SCHEDLAB_RANDOM_MACHINES ?? 10), endOnFailure: true });
    },
    600_000,
  );
});

describe('the cyclic register file', () => {
  const behindADivide = (filler) => straight(`ADDi $zero, 7; loop: DIV $zero, $zero; ${times(40, filler)}; J loop`);
  const occupancy = (filler, settings, prepare = (_core) => {}) =>
    simulateChecked(behindADivide(filler), { ...IDEAL, ...STRAIGHT, ...settings }, { measure: 500, prepare });

  test('has 2^n entries and one for each of the window, as in Table 1 of the paper', () => {
    const registers = (rob) => resolveMachine({ ...STRAIGHT, 'core.rob': rob }).values['core.cyclic_registers'];
    expect([registers(64), registers(256)]).toEqual([192, 384]);
    expect(occupancy('NOP', {}).stall_mechanism).toBe(0);
  });

  test('holds as many places in flight as it has entries beyond 2^n, and an RPINC takes several', () => {
    const small = { 'core.cyclic_registers': 128 + 16 };
    const mostInFlight = (filler) => {
      let most = 0;
      const watch = ({ context }) =>
        context.hooks.listen({
          bypassed: () => {
            most = Math.max(most, context.window.size);
          },
        });
      occupancy(filler, small, watch);
      return most;
    };
    expect(mostInFlight('NOP')).toBe(16);
    expect(mostInFlight('RPINC 7')).toBe(4);
    expect(mostInFlight('RPINC 100')).toBe(1);
  });

  test('is held to its size by the checker', () => {
    const unlimited = (core) => {
      core.context.hooks.admits = null;
    };
    expect(() => occupancy('NOP', { 'core.cyclic_registers': 144 }, unlimited)).toThrow(
      /exceeded core.cyclic_registers/,
    );
  });
});

describe('the machine', () => {
  test('has no map table, and one register file', () => {
    const names = machineHardware(resolveMachine(STRAIGHT))
      .structures.filter(({ component, copies }) => ['rename', 'registers'].includes(component) && copies !== 0)
      .map(({ name }) => name);
    expect(names).toEqual(['ready table', 'integer registers', 'distance adders']);
  });

  test.each([
    [{ 'core.renaming': 'none' }, /needs a distance ISA/],
    [{ ...STRAIGHT, 'core.renaming': 'map-table' }, /no logical registers/],
    [{ ...DUALFLOW, 'core.renaming': 'anti-dualflow' }, /no logical registers/],
    [{ ...STRAIGHT, 'scheduler.wakeup': 'grandparent' }, /by logical register/],
    [{ ...STRAIGHT, 'scheduler.array': 'thin-matrix' }, /by logical register/],
    [{ ...STRAIGHT, 'scheduler.prescheduler': 'data-flow' }, /by logical register/],
    [{ ...STRAIGHT, 'core.cyclic_registers': 128 }, /must be above 128/],
  ])('%o is refused', (settings, reason) => {
    expect(() => resolveMachine(settings)).toThrow(reason);
  });

  test('names what it ignores', () => {
    const set = {
      'core.stages.rename': 2,
      'core.fp_registers': 64,
      'memory.l1d.fp_delay': 1,
      'dualflow.destinations': 3,
    };
    const { ignored } = resolveMachine({ ...STRAIGHT, ...set });
    expect(ignored.map(({ name }) => name).sort()).toEqual(Object.keys(set).sort());
  });

  test('does not run a program of another ISA', () => {
    expect(() => simulateChecked(RANDOM_WALK.dualflow, STRAIGHT)).toThrow(/of another ISA/);
  });
});
