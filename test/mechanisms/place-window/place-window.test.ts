import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { machineHardware } from '../../../src/machine/cost.js';
import { resolveMachine } from '../../../src/machine/machine.js';
import { compile } from '../../compiler/dualflow/helpers.js';
import { tangle } from '../../compiler/dualflow/tangle.js';
import { machinesWith } from '../../support/random-machine.js';
import { IDEAL, simulateChecked, times } from '../../support/simulation.js';
import { dualflow } from '../distance/programs.js';

const queue = (entries: number) => ({ 'core.isa': 'dualflow', 'core.rob': entries, 'scheduler.entries': entries });
const places = (entries: number) => ({ ...queue(entries), 'scheduler.array': 'places' });

/** For each place that commits, from 1: its instruction, the places that sent its operands, and its cycles. */
function trace(body: string, settings: object) {
  const rows = [];
  const row = simulateChecked(dualflow(body), settings, {
    prepare({ context: { hooks, window, clock }, source, wakeup }) {
      const bySlot = [];
      hooks.listen({
        dispatched(slot) {
          bySlot[slot] = { senders: [0, 1].map((operand) => bySlot[wakeup.producerOf(slot, operand)]) };
        },
        bypassed(slot) {
          bySlot[slot] = { senders: [] };
        },
        issued: (slot) => Object.assign(bySlot[slot], { issued: clock.elapsed }),
        committed(slot) {
          const text = source.disassemble(window.log.pc[slot]);
          rows.push(Object.assign(bySlot[slot], { place: rows.length + 1, text, committed: clock.elapsed }));
        },
      });
    },
  });
  return { row, rows };
}

/** Figure 4, with `exit` for X. */
const absoluteDifference = (a: number, b: number) => `
        imm ${a} 2L
        imm ${b} 1R
        sub 1L, 2L
        bneg NEG
        mov 2L
        b END
  NEG:  subr 0 1L
  END:  mov 1L
        exit`;

describe('Figures 4 and 5', () => {
  const wide = { ...IDEAL, ...places(32), 'core.width': 8, 'core.fetch_lines': 2 };
  const figure5 = (a: number, b: number) => {
    const { rows } = trace(absoluteDifference(a, b), wide);
    return rows
      .slice(0, -1)
      .map(({ text, senders, issued }) => [
        text,
        senders.flatMap((each) => each?.place ?? []),
        issued - rows[0].issued,
      ]);
  };
  const common = (a: number, b: number) => [
    [`imm ${a} 2L`, [], 0],
    [`imm ${b} 1R`, [], 0],
    ['sub 1L, 2L', [1, 2], 1],
    ['bneg NEG', [3], 2],
  ];

  it('not taken: place 5 relays the difference over the jump, to place 7', () => {
    expect(figure5(9, 4)).toEqual([...common(9, 4), ['mov 2L', [3], 2], ['b END', [], 0], ['mov 1L', [5], 3]]);
  });

  it('taken: the same send reaches subr in place 5, and the last move is in place 6', () => {
    expect(figure5(4, 9)).toEqual([...common(4, 9), ['subr 0 1L', [3], 2], ['mov 1L', [5], 3]]);
  });

  it('a value that came before its instruction survives the squash of the wrong one', () => {
    const { row, rows } = trace(absoluteDifference(9, 4), { ...places(32), 'memory.perfect': true });
    expect(row.squashed).toBeGreaterThan(0);
    // Five stages to the queue, two to read and one to execute: the move issues as soon as it is there.
    expect([rows[4].text, rows[4].issued - rows[3].issued]).toEqual(['mov 2L', 9]);
  });
});

describe('the place window', () => {
  const sending = (distance: number) =>
    `imm 7, 1L, 1R; div; ${times(10, 'nop')}; imm 1, ${distance}L; ${times(distance - 1, 'nop')}; exit`;

  it('holds a producer until the entry that it names is free', () => {
    const [near, far] = [20, 21].map((distance) => trace(sending(distance), { ...IDEAL, ...places(32) }));
    // The producer is in place 13. Entry 33 is that of place 1, which commits early, and entry 34 the division's.
    expect(near.rows[12].issued).toBe(near.rows[0].committed);
    expect(far.rows[12].issued).toBe(far.rows[1].committed);
    expect(far.row).toMatchObject({ window_overruns: 1, overrun_delays: 1, slots_named: 3, slot_writes: 3 });
    expect(trace(sending(21), { ...IDEAL, ...places(64) }).row.window_overruns).toBe(0);
  });

  const { text, data } = tangle(4, { blocks: 6, variables: 9, length: 8, calls: 0.03 });
  const program = { path: 'tangle.dualflow', assembly: compile(text, {}, data).assembly };

  it('takes the cycles of a CAM when its end is never reached, and more when it is', () => {
    const [ram, cam, smallRam, smallCam] = [places(4096), queue(4096), places(32), queue(32)].map((settings) =>
      simulateChecked(program, settings, { measure: 3000 }),
    );
    expect([ram.window_overruns, ram.cycles]).toEqual([0, cam.cycles]);
    expect(smallRam.cycles).toBeGreaterThan(smallCam.cycles);
  });

  it('fails the checker if a producer is let go early', () => {
    const prepare = ({ context, wakeup }) =>
      context.hooks.listen({ dispatched: (op) => op === 12 && wakeup.letGo(op) });
    expect(() => simulateChecked(dualflow(sending(21)), { ...IDEAL, ...places(32) }, { prepare })).toThrow(
      'sent its result past the window of 32 places',
    );
  });

  it('passes the checker on random machines', { timeout: 120_000 }, () => {
    const property = fc.property(machinesWith(places(32)), (settings) => {
      expect(simulateChecked(program, settings, { measure: 600 }).slot_writes).toBeGreaterThan(0);
    });
    fc.assert(property, { seed: 1, numRuns: Number(process.env.DUALFLOW_SEEDS ?? 12) });
  });

  it.each([
    [{ 'scheduler.array': 'places' }, 'needs core.isa dualflow'],
    [{ ...places(32), 'dualflow.distance_bits': 6 }, 'needs a core.rob of 64 or more'],
    [{ ...places(32), 'scheduler.entries': 16 }, 'needs scheduler.entries equal to core.rob (32)'],
    [{ ...places(32), 'memory.split': 'stores' }, 'a place holds one operation'],
  ])('refuses %o', (settings, reason) => {
    expect(() => resolveMachine(settings)).toThrow(reason);
  });

  it('searches no tags, and pays for each destination in ports', () => {
    const named = (destinations: number, name: string) =>
      machineHardware(resolveMachine({ ...places(32), 'dualflow.destinations': destinations })).structures.find(
        (structure) => structure.name === name,
      );
    expect(named(2, 'unified source tags').circuit.searchPj).toBeUndefined();
    for (const name of ['unified source tags', 'unified destination tags', 'integer registers'])
      expect(named(4, name).circuit.accessPs).toBeGreaterThan(named(2, name).circuit.accessPs);
  });
});
