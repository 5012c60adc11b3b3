import { describe, expect, test } from 'vitest';
import { simulate } from '../../src/index.js';
import { resolveMachine } from '../../src/machine/machine.js';
import { COMPILER_PARAMETERS } from '../../src/mechanisms/distance/parameters.js';
import { readCsv } from '../../src/support/csv.js';
import { Cache } from '../../src/sweep/cache.js';
import { readManifest } from '../../src/sweep/manifest.js';
import { runSweep } from '../../src/sweep/run-sweep.js';
import { runsOf } from '../../src/sweep/runs.js';
import { compileFor, sameWorkIn } from '../../src/sweep/simulation/compiled.js';
import { locate } from '../../src/sweep/simulation/same-work/locate.js';
import { loadSweep } from '../../src/sweep/sweep-file.js';
import { catalogTargets } from '../../src/sweep/workloads.js';
import { dualflow, straight } from '../mechanisms/distance/programs.js';
import { scratch } from '../support/scratch.js';
import { chain } from './programs.js';

const FILES = {
  'a.straight': straight('ADDi $zero, 0; RMOV [1] @relay; NOP @nop; EXIT [2]', '.distance_bits 6').assembly,
  'b.dualflow': dualflow('imm 0, 1L; mov 1L @fanout; exit', '.destinations 3').assembly,
  'c.elf': chain(5),
};

function setUp(sweep) {
  const place = scratch({ ...FILES, 's.yaml': sweep });
  const load = () => loadSweep(place.path('s.yaml'));
  const run = async () => {
    const { failures } = await runSweep(load(), { out: place.path('out'), jobs: 1, progress: false });
    expect(failures).toEqual([]);
    const { columns, rows } = readCsv(place.path('out', 'results.csv'));
    return rows.map((row) => Object.fromEntries(columns.map((column, index) => [column, row[index]])));
  };
  return { ...place, load, run };
}

describe('a file of a distance ISA', () => {
  test('runs on any machine, and its inserted instructions are no work', () => {
    const { schedlab } = setUp('');
    const row = JSON.parse(schedlab('run', 'a.straight', '--check', '--json').stdout);
    expect(row).toMatchObject({ instructions: 2, native_instructions: 4, inserted_relay: 1, inserted_nop: 1 });
    expect(row.native_ipc).toBeCloseTo(2 * row.ipc, 5);
  });

  test('shares a sweep with other ISAs, and the manifest says what it declared', async () => {
    const { run, path } = setUp('workloads: [a.straight, b.dualflow, c.elf]');
    const rows = await run();
    expect(rows.map((row) => [row.native_instructions, row.inserted_relay, row.inserted_fanout].join())).toEqual([
      '4,1,',
      '3,,1',
      ',,',
    ]);
    expect(readManifest(path('out')).workloads[0].parameters).toEqual({
      'core.isa': 'straight',
      'straight.distance_bits': 6,
    });
  });

  test('gives its ISA to a sweep of such files alone', () => {
    const { load } = setUp('workloads: [a.straight]\ngrid: {core.cyclic_registers: [80, 96]}');
    expect(load().common).toMatchObject({ 'core.isa': 'straight', 'straight.distance_bits': 6 });
  });

  test.each([
    ['a.straight', 'core.isa: dualflow', /s\.yaml:2.*is a straight program/],
    ['a.straight', 'straight.distance_bits: 5', /compiled for 6/],
    ['a.straight', 'straight.algorithm: fixed', /already compiled/],
    ['c.elf', 'core.isa: straight', /RISC-V binary/],
    ['fft', 'core.isa: dualflow', /Only the int and livermore/],
  ])('%s with %s is refused before anything runs', (workload, setting, reason) => {
    expect(setUp(`workloads: [${workload}]\nset: {${setting}}`).load).toThrow(reason);
  });
});

describe('a bundled program', () => {
  test('does the same work on every ISA', async () => {
    const rows = await setUp(`
workloads: [loop20]
region: {skip: 200k, functional_warmup: 10k, warmup: 2k, measure: 40k}
set: {branch.predictor: perfect, scheduler.load_wakeup: oracle}
grid: {core.isa: [riscv, straight, dualflow]}`).run();
    for (const row of rows) {
      expect(Number(row.instructions)).toBe(40_000);
      // An iteration has three divides, whoever compiles it, and a window's worth can be in flight at either end.
      expect(Math.abs(row.executed_fp_div - rows[0].executed_fp_div)).toBeLessThanOrEqual(6);
      const stack = Object.entries(row).filter(([name]) => name.startsWith('cpi_'));
      expect(stack.reduce((sum, [, cpi]) => sum + Number(cpi), 0)).toBeCloseTo(row.cycles / 40_000, 3);
    }
    expect(Number(rows[0].executed_fp_div)).toBeGreaterThan(2000);
    expect(Number(rows[2].native_instructions)).toBeGreaterThan(50_000);
  });

  test('counts the RISC-V instructions that are left, if its region runs to the end', async () => {
    const region = { skip: 2_100_000, functional_warmup: 0, warmup: 0, measure: 'all' };
    const run = (isa, skip = region.skip) =>
      simulate({ workload: 'loop12', set: { 'core.isa': isa }, region: { ...region, skip } });
    expect(await run('straight')).toMatchObject({ instructions: (await run('riscv')).instructions, exit_code: 0 });
    await expect(run('straight', 3e6)).rejects.toThrow(/ends after 2,129,809 RISC-V instructions/);
  });

  test('says so if its region ends where it stores nothing to compare', () => {
    const [chess] = catalogTargets('chess', [{ skip: 0, warmup: 0, measure: 1_000_000 }]);
    const program = compileFor(resolveMachine({ 'core.isa': 'straight' }), 'chess', chess.ir);
    const [{ work, warnings }] = sameWorkIn(program, chess, [chess.region]);
    expect({ work, warnings }).toEqual({ work: 1_000_000, warnings: [expect.stringContaining('is an estimate')] });
  });

  test.each(COMPILER_PARAMETERS)('is compiled otherwise at the two ends of $name', ({ name, choices, min, max }) => {
    const [{ ir }] = catalogTargets('loop08', []);
    const cache = new Cache(scratch().path('cache'));
    const [first, second] = (choices ?? [min, max]).map((value) =>
      compileFor(resolveMachine({ 'core.isa': name.split('.')[0], [name]: value }), 'loop08', ir, cache),
    );
    expect(first.assembly).not.toBe(second.assembly);
  });

  test("has its IR in a run's key, unless it runs on RISC-V", () => {
    const sweep = setUp('workloads: [loop01]\ngrid: {core.isa: [riscv, straight]}').load();
    const edited = { ...sweep, workloads: sweep.workloads.map((w) => ({ ...w, ir: { ...w.ir, digest: 'other' } })) };
    const [before, after] = [sweep, edited].map((some) => [...runsOf(some, new Cache())].map(({ key }) => key));
    expect(after[0]).toBe(before[0]);
    expect(after[1]).not.toBe(before[1]);
  });
});

describe('a boundary', () => {
  const steady = [900, 950, 990, 1030, 1100].map((riscv) => ({ riscv, here: 5000 + 2 * riscv }));

  test('lies between the landmarks on either side, whatever a stray one says', () => {
    expect(locate(1000, steady)).toEqual({ position: 7000, gap: 40 });
    expect(locate(1000, [...steady.slice(0, 3), { riscv: 1001, here: 90_000 }, ...steady.slice(3)])).toEqual({
      position: 7000,
      gap: 40,
    });
  });

  test('is not guessed where the landmarks disagree', () => {
    expect(
      locate(
        1000,
        steady.map(({ riscv }, index) => ({ riscv, here: 1e6 * (5 - index) })),
      ),
    ).toBeUndefined();
    expect(locate(1000, [])).toBeUndefined();
  });
});
