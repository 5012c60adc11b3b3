import { describe, expect, test } from 'vitest';
import { entryFrom } from '../../src/input/entry.js';
import { valuesOf } from '../../src/machine/machine-file.js';
import { settingsAt } from '../../src/sweep/design-space.js';
import { describePoint } from '../../src/sweep/grid.js';
import { loadSweep, readSweep } from '../../src/sweep/sweep-file.js';
import { selectWorkloads } from '../../src/workloads/catalog.js';
import { scratch } from '../support/scratch.js';
import { chain } from './programs.js';

function load(yaml: string, files = {}, overrides = {}) {
  const text = /^workloads:/m.test(yaml) ? yaml : `${yaml}\nworkloads: fft`;
  return loadSweep(scratch({ 'a.out': chain(), ...files }).write('s.yaml', text), overrides);
}

const pointsOf = (sweep) => sweep.points.map((point) => describePoint(sweep.axes, point));

describe('the grid', () => {
  test('the last axis varies fastest, and axes go over set, which goes over the machine', () => {
    const sweep = load(
      `machine: m.yaml
set: {core.width: 8, scheduler: {wakeup: pipelined}}
grid:
  scheduler.entries: [16, 32]
  design:
    ideal: {scheduler.wakeup: atomic}
    two-cycle:
baseline: {design: ideal, scheduler: {entries: 0x10}}`,
      { 'm.yaml': 'core.width: 2\ncore.rob: 96' },
    );
    expect(pointsOf(sweep)).toEqual([
      'scheduler.entries=16, design=ideal',
      'scheduler.entries=16, design=two-cycle',
      'scheduler.entries=32, design=ideal',
      'scheduler.entries=32, design=two-cycle',
    ]);
    const common = { 'core.width': 8, 'core.rob': 96, 'scheduler.entries': 32 };
    expect(valuesOf(settingsAt(sweep, sweep.points[2]))).toEqual({ ...common, 'scheduler.wakeup': 'atomic' });
    expect(valuesOf(settingsAt(sweep, sweep.points[3]))).toEqual({ ...common, 'scheduler.wakeup': 'pipelined' });
    expect(sweep.baseline).toEqual({ design: 'ideal', 'scheduler.entries': 16 });
  });

  test.each([
    ['core.rob: {from: 16, to: 100, times: 2}', 'core.rob', [16, 32, 64]],
    ['core.rob: {from: 16, to: 32, step: 8}', 'core.rob', [16, 24, 32]],
    ['clock.ghz: {from: 0.1, to: 0.3, step: 0.1}', 'clock.ghz', [0.1, 0.2, 0.3]],
    ['core.rob: 48', 'core.rob', [48]],
    ['memory: {l1d: {size: {from: 16KB, to: 32KB, step: 16KB}}}', 'memory.l1d.size', [16384, 32768]],
    ['memory: {perfect: [no, Yes]}', 'memory.perfect', [false, true]],
    ['memory: {perfect: {memory.perfect: true}, l2: {memory.l2.size: 1MB}}', 'memory', ['perfect', 'l2']],
    ['width: {8: {core.width: 8}, 4: {core.width: 4}, 1.50: {}}', 'width', ['8', '4', '1.50']],
  ])('%s', (axis, name, values) => {
    expect(load(`grid:\n  ${axis}`).axes).toMatchObject([{ name, values }]);
  });

  test('an axis or a label can choose the machine', () => {
    const files = { 'a.yaml': 'core.rob: 32', 'b.yaml': 'core.width: 2' };
    for (const axis of ['machine: [a.yaml, b.yaml]', 'core: {a: {machine: a.yaml}, b: {machine: b.yaml}}']) {
      const sweep = load(`grid:\n  ${axis}`, files);
      const machines = sweep.points.map((point) => valuesOf(settingsAt(sweep, point)));
      expect(machines).toEqual([{ 'core.rob': 32 }, { 'core.width': 2 }]);
    }
  });

  test('exclude drops the points that match a whole rule', () => {
    const sweep = load(
      'grid: {core.width: [2, 4], core.rob: [32, 64, 128]}\nexclude: {core.width: 2, core.rob: [64, 128]}',
    );
    expect(sweep.points).toEqual([
      [0, 0],
      [1, 0],
      [1, 1],
      [1, 2],
    ]);
  });

  test('a refused combination stops the sweep, unless it is to be skipped', () => {
    const yaml = 'grid:\n  scheduler.load_wakeup: [wait, speculative]\n  scheduler.release: [issue, commit]';
    expect(() => load(yaml)).toThrow(/s\.yaml:3.*at scheduler.load_wakeup=speculative, scheduler.release=issue/);
    const sweep = load(`${yaml}\nskip_refused: yes`);
    expect(sweep.points).toHaveLength(3);
    expect(sweep.notes).toEqual([expect.stringContaining('skipped 1 refused of 4 points')]);
  });

  test('a parameter that is ignored everywhere is an error, and in places a note', () => {
    const set = 'set: {scheduler.fp.entries: 8}\n';
    expect(() => load(`${set}grid: {core.width: [2, 4]}`)).toThrow(
      /s\.yaml:1: scheduler.fp.entries has no effect at any/,
    );
    expect(load(`${set}grid: {scheduler.queues: [unified, split]}`).notes).toEqual([
      expect.stringMatching(/s\.yaml:1: scheduler.fp.entries has no effect at 1 of 2 points/),
    ]);
  });
});

describe('workloads and regions', () => {
  const [fft] = selectWorkloads('fft');

  test('a bundled program keeps the keys of its default region that are not given; your own runs whole', () => {
    expect(load('workloads: [fft, a.out]').workloads.map(({ region }) => region)).toEqual([
      { ...fft.region, functional_warmup: Math.min(3e6, fft.region.skip) },
      { skip: 0, functional_warmup: 0, warmup: 0, measure: null },
    ]);
    expect(load('region: {warmup: 1k, measure: all}').workloads[0].region).toMatchObject({
      skip: fft.region.skip,
      warmup: 1000,
      measure: null,
    });
  });

  test("an entry's region goes over the sweep's, and an override over both", () => {
    const yaml =
      'region: {skip: 5k, warmup: 1, measure: 1}\nworkloads: {program: a.out, region: {warmup: 2, measure: 2}}';
    const [{ region }] = load(yaml, {}, { region: { measure: 3 } }).workloads;
    expect(region).toEqual({ skip: 5000, functional_warmup: 5000, warmup: 2, measure: 3 });
  });

  test('paths are relative to the file, and arguments stay as typed', () => {
    const sweep = load('workloads:\n- {name: mine, program: ./a.out, args: [007, no, in.txt], files: in.txt}', {
      'in.txt': '',
    });
    expect(sweep.workloads[0].program).toMatchObject({
      args: ['007', 'no', 'in.txt'],
      files: [{ guest: 'in.txt', host: sweep.file.replace('s.yaml', 'in.txt') }],
    });
    expect(sweep.notes).toEqual([]);
  });

  test('an argument that names a file the program was not given is pointed out', () => {
    const { notes } = load('workloads: {program: a.out, args: in.txt}', { 'in.txt': '' });
    expect(notes).toEqual([expect.stringContaining('cannot read its argument in.txt')]);
  });

  test('a program in two of the suites runs once', () => {
    expect(load('workloads: [fft, FP]').workloads).toHaveLength(selectWorkloads('fp').length);
  });
});

test("a plot's values are those of its axes, however they are spelt", () => {
  const { plots } = load(`grid: {memory.l1d.size: [16KB, 32KB], core.width: [2, 4]}
baseline: {core.width: 2}
plots: {kind: Bars, x: core.width, normalize: yes, where: {memory.l1d.size: 32 KiB}}`);
  expect(plots).toEqual([{ kind: 'bars', x: 'core.width', normalize: true, where: { 'memory.l1d.size': 32768 } }]);
});

describe('a file as people save it', () => {
  const clean = `set: {memory.l1d.size: 32768, memory.l2.size: 2097152, branch.wrong_path: false}
workloads: [fft]
region: {warmup: 2000000, measure: 2000000}
skip_refused: true
grid:
  core.rob: [64]
  scheduler.cascading: ['off', window]
  design:
    été: {core.width: 8, branch.predictor: gshare}
    'a, "b"': {core.width: 2, branch.predictor: gshare}
`;
  const typed = `# Typed by hand.
x-wide: &wide {core.width: 8, branch.predictor: GShare}
set:
  memory: {l1d.size: 32 KiB, l2: {size: 2M}} # caches
  branch.wrong_path: Off
workloads: FFT
region: {warmup: 2_000_000, measure: 2e6}
skip_refused: yes
grid:
  core.rob: 64
  scheduler.cascading: [no, WINDOW]
  design:
    été: *wide
    'a, "b"': {<<: *wide, core.width: 2}
`;
  const meaning = (content) => {
    const sweep = loadSweep(scratch().write('mon essai é.yaml', content));
    return [pointsOf(sweep), sweep.points.map((point) => valuesOf(settingsAt(sweep, point))), sweep.workloads];
  };
  const windows = `\ufeff${typed.replaceAll('\n', '\r\n')}`;

  test.each([
    ['UTF-8', typed],
    ['UTF-8 with a mark and CRLF', windows],
    ['UTF-16 LE', Buffer.from(windows, 'utf16le')],
    ['UTF-16 BE', Buffer.from(windows, 'utf16le').swap16()],
    ['UTF-16 with no mark', Buffer.from(typed, 'utf16le')],
  ])('%s means what the clean one does', (_, content) => {
    expect(meaning(content)).toEqual(meaning(clean));
  });

  test('a code page is refused at its first line with an accent', () => {
    expect(() => meaning(Buffer.from(typed, 'latin1'))).toThrow(/:13: .*Save the file as UTF-8/);
  });
});

test('an object that holds itself is refused', () => {
  const sweep = { workloads: 'fft', set: {} };
  sweep.set = sweep;
  expect(() => readSweep(entryFrom(sweep, 'sweep'), '.')).toThrow(/nested more than 50 deep/);
});

const GRID = 'grid:\n  core.width: [2, 4]\n  design: {ideal: {}, slow: {core.rob: 8}}\n';
const THOUSAND = '{from: 1, to: 1000, step: 1}';

test.each([
  ['\ngird: {}', /:2: unknown key "gird" in the sweep. Did you mean "grid"/],
  ['core.width: 8', /:1: .*Parameters go under "set" or "grid"/],
  ['set:\n  core.width: [2, 4]', /:2: .*belongs under "grid"/],
  ['set: core.width=8', /:1: "set" must hold "key: value" pairs/],
  ['grid:\n  scheduler.entires: [8]', /:2: unknown parameter .*Did you mean "scheduler.entries"/],
  ['grid:\n  scheduler.wakeup:\n  - atomic\n  - pipelind', /:4: .*Did you mean "pipelined"/],
  ['grid:\n  core.rob: [8, 0x8]', /:2: .*has the value 8 twice/],
  ['grid:\n  core.rob: []', /:2: .*has no values/],
  ['grid:\n  core.rob: {from: 8, to: 64}', /:2: .*either "step" or "times"/],
  ['grid:\n  core.rob: {from: 8, step: 1}', /:2: .*needs "to"/],
  ['grid:\n  core.rob: {from: 8, to: 64, time: 2}', /:2: .*Did you mean "times"/],
  ['grid:\n  core.rob: {from: 8, to: 64, times: 1}', /:2: "times" must be above 1/],
  ['grid:\n  core.rob: {from: 8, to: 64, step: 1e-9}', /:2: .*limit of 100,000 values/],
  ['grid:\n  core.rob: 32, 64', /:2: .*A list needs brackets: \[32, 64\]/],
  ['workloads: fft, lisp', /:1: .*A list needs brackets: \[fft, lisp\]/],
  ['grid:\n  design: [a, b]', /:2: "design" is not a parameter. An axis of your own has labels/],
  ['grid:\n  design: {a: {}, "a ": {}}', /:2: .*has the value a twice/],
  ['wide: &wide {core.width: 8}\nset: *wide', /:1: unknown key "wide".*x-wide/],
  ['plugins: gone.js', /:1: the plug-in .*gone.js is not a file/],
  ['set: {memory.l2.size: 1TB}', /:1: memory.l2.size must be from 1KB to 64MB/],
  ['grid:\n  status: {a: {}}', /:2: an axis cannot be called "status"/],
  ['grid:\n  ipc: {a: {}}', /:2: an axis cannot be called "ipc"/],
  [`${GRID}  core.rob: [16]`, /:4: the axes design and core.rob both set core.rob/],
  [`grid: {core.rob: ${THOUSAND}, core.load_queue: ${THOUSAND}, core.store_queue: ${THOUSAND}}`, /1,000,000,000 runs/],
  [`${GRID}baseline: {design: idael}`, /:4: .*Did you mean "ideal"/],
  [`${GRID}baseline: {design: ideal}\nexclude: {design: ideal}`, /:4: the baseline is excluded/],
  [`${GRID}exclude: {core.width: 3}`, /:4: the axis core.width has no value "3"/],
  [`${GRID}exclude: {core.width: [2, 4]}`, /:4: "exclude" leaves no point/],
  [`${GRID}plots:\n- {x: core.width, y: icp}`, /:5: unknown metric "icp". Did you mean "ipc"/],
  [`${GRID}plots:\n- {x: core.width, by: desing}`, /:5: .*Did you mean "design"/],
  [`${GRID}plots:\n- {kind: curve, x: design}`, /:5: .*Did you mean "curves"/],
  [`${GRID}plots:\n- {x: design, normalize: true}`, /:5: "normalize" needs a "baseline"/],
  ['region:\n  warmup: 1k\n  measure: lots', /:3: "measure" must be a whole number/],
  ['region: {warm_up: 1k}', /:1: .*Did you mean "warmup"/],
  ['region: simpoint', /:1: .*Did you mean "simpoints"/],
  ['region: {skip: 1M, simpoints: {}}', /:1: .*cannot have "skip"/],
  ['workloads: []', /:1: the sweep needs "workloads"/],
  ['workloads:\n- fft\n- itn', /:3: unknown workload "itn". Did you mean "int"/],
  ['workloads:\n- program: a.out\n  files:\n  - gone.txt', /:4: .*gone.txt does not exist/],
  ['workloads:\n- {program: s.yaml}', /:2: .*ELF/],
  ['workloads:\n- {name: fft, args: [1]}', /:2: .*needs "program"/],
  ['workloads:\n- a.out\n- {program: a.out, args: [1]}', /:3: two different workloads are called "a.out"/],
])('refuses %j', (yaml, message) => {
  expect(() => load(yaml)).toThrow(message);
});
