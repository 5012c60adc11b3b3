import { expect, test } from 'vitest';
import { coordinatesOf } from '../../../src/sweep/grid.js';
import { loadSweep } from '../../../src/sweep/sweep-file.js';
import { scratch } from '../../support/scratch.js';

const GRID = 'grid: {core.rob: [128, 32, 64], memory.l1d.size: [16KB, 32KB]}';
const load = (yaml, grid = GRID) => loadSweep(scratch().write('s.yaml', `${yaml}\n${grid}\nworkloads: fft`));
const search = (keys) => load(`search: {budget: 4, ${keys}}`).search;
const coordinates = (sweep) => sweep.points.map((point) => coordinatesOf(sweep.axes, point));

test.each([['{bips: max, area_mm2: min}'], ['[BIPS, area_mm2]'], ['[{bips: Maximise}, {area_mm2: minimum}]']])(
  'objectives: %s',
  (objectives) => {
    expect(search(`objectives: ${objectives}`)).toEqual({
      objectives: { bips: 'max', area_mm2: 'min' },
      constraints: [],
      budget: 4,
      population: 20,
      seed: 1,
    });
  },
);

test.each([
  ['area_mm2 < 5', 'area_mm2', '<', 5],
  ['[area_mm2≤5.5 mm²]', 'area_mm2', '<=', 5.5],
  ['{area_mm2: {max: 5 mm2}}', 'area_mm2', '<=', 5],
  ['{ipc: "> 1"}', 'ipc', '>', 1],
  ['cycles < 2M', 'cycles', '<', 2e6],
  ['memory.l1d.size >= 32K', 'memory.l1d.size', '>=', 32768],
])('constraints: %s', (typed, metric, relation, bound) => {
  expect(search(`objectives: ipc, constraints: ${typed}`).constraints).toEqual([{ metric, relation, bound }]);
});

test('a sample is in grid order, with numbers ascending, and holds its baseline', () => {
  const sweep = load('sample: 3\nbaseline: {core.rob: 64, memory.l1d.size: 32KB}');
  const sizes = coordinates(sweep).map((at) => at['core.rob']);
  expect(sizes).toEqual(sizes.toSorted((a, b) => a - b));
  expect(sizes).toHaveLength(3);
  expect(coordinates(sweep)).toContainEqual({ 'core.rob': 64, 'memory.l1d.size': 32768 });
});

test('a sample leaves out what is excluded, refused or clashes, and says so', () => {
  const sweep = load(
    'sample: 100\nexclude: {scheduler.release: commit, design: plain}',
    `grid:
  scheduler.release: [issue, commit]
  scheduler.load_wakeup: [wait, speculative]
  design: {plain: {}, waiting: {scheduler.load_wakeup: wait, core.rob: 64}}`,
  );
  expect(coordinates(sweep).map((at) => Object.values(at).join(' '))).toEqual([
    'issue wait plain',
    'issue wait waiting',
    'commit wait waiting',
  ]);
  expect(sweep.notes).toEqual([
    expect.stringMatching(/^skipped 3 refused of 6 points/),
    'found only 3 different machines that can run, of the 100 asked for',
  ]);
});

test('a grid past the limit can be sampled', () => {
  const range = '{from: 1, to: 4096, step: 1}';
  const grid = `grid: {core.rob: ${range}, core.load_queue: ${range}, core.store_queue: ${range}}`;
  expect(() => load('', grid)).toThrow(/68,719,476,736 runs.*"sample" or "search"/);
  expect(load('sample: 10', grid).points).toHaveLength(10);
});

test.each([
  ['search: {budget: 4}', /:1: "search" needs "objectives"/],
  ['search: {objectives: ipc}', /:1: "search" needs "budget"/],
  ['search: {objectives: icp, budget: 4}', /Did you mean "ipc"/],
  ['search: {objectives: l2_mpki, budget: 4}', /say which way l2_mpki is better/],
  ['search: {objectives: {ipc: most}, budget: 4}', /must be "max" or "min"/],
  ['search: {objectives: [ipc, IPC], budget: 4}', /has ipc twice/],
  ['search: {objectives: ipc, budget: 2M}', /2,000,000 runs.*limit of 1,000,000/],
  ['search: {objectives: ipc, budget: 4, population: 1e6}', /limit of 1000/],
  ['search: {objectives: ipc, budget: 4, constraints: power_w < 500 mW}', /must be a number \(W\)/],
  ['search: {objectives: ipc, budget: 4, constraints: {area_mm2: 5}}', /write a constraint as/],
  ['search: {objectives: ipc, budget: 4, constraints: [ipc > 2, ipc <= 2]}', /nothing can have both/],
  ['search: {objectives: ipc, budget: 4}\nsample: 4', /"sample" or "search", not both/],
  ['sample: 0', /at least 1/],
  ['sample: 4\nbaseline: {core.rob: 32}', /:2: .*needs a value of every axis: add memory.l1d.size/],
  ['sample: 4\nexclude: {core.rob: [32, 64, 128]}', /found no point that can run/],
  ['sample: 4\nset: {scheduler.fp.entries: 8}', /:2: scheduler.fp.entries has no effect at any sampled point/],
  ['sample: 4\nskip_refused: no', /:2: "sample" always skips refused/],
])('refuses %j', (yaml, message) => {
  expect(() => load(yaml)).toThrow(message);
});
