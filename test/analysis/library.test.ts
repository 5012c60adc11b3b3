import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { frameOf, rowsOf } from '../../src/analysis/frame.js';
import { average, loadResults, meanOf, normalize, pareto, withColumns } from '../../src/analysis/library.js';
import { geometricMean, harmonicMean } from '../../src/analysis/means.js';
import { packagePath } from '../../src/support/package-root.js';
import { madeUpResults } from './made-up-results.js';

const load = (options) => loadResults(madeUpResults(options));
const FAST_16 = { design: 'fast', 'scheduler.entries': 16 };
const bFailsOnFast16 = (workload, at) =>
  workload === 'b' && at.design === 'fast' && at['scheduler.entries'] === 16 ? 'exit code 3' : '';

test('importing the library loads none of the heavy packages', () => {
  const script = `await import('./dist/index.js');
    const { cache } = (await import('node:module')).createRequire(process.cwd() + '/');
    console.log(Object.keys(cache).filter((file) => /danfo|jsdom|plotly|tslab|resvg|opentype/.test(file)).length)`;
  const options = { cwd: packagePath(), encoding: 'utf8' };
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], options).trim()).toBe('0');
});

describe('means', () => {
  test('of numbers', () => {
    expect(harmonicMean([1, 2, 4])).toBeCloseTo(12 / 7, 14);
    expect(geometricMean([1, 2, 4])).toBeCloseTo(2, 14);
    expect(geometricMean(Array.from({ length: 400 }, (_, i) => (i % 2 ? 1e200 : 1e100)))).toBeCloseTo(1e150, -140);
  });

  test.each([[[]], [[1, null]], [[1, Number.NaN]], [[1, 0]], [[1, -2]], [[1, '2']]])('refuse %j', (values) => {
    expect(() => harmonicMean(values)).toThrow(/harmonic mean needs/);
    expect(() => geometricMean(values)).toThrow(/geometric mean needs/);
  });

  test('suit the metric, unless one is chosen', async () => {
    const frame = await load();
    expect(meanOf(frame, 'ipc', FAST_16)).toBeCloseTo(12 / 7, 14);
    expect(meanOf(frame, 'cpi', FAST_16)).toBeCloseTo(7 / 12, 14);
    expect(meanOf(frame, 'ipc', FAST_16, 'geometric')).toBeCloseTo(2, 14);
    expect(meanOf(frame, 'ipc', { ...FAST_16, category: 'int' })).toBeCloseTo(4 / 3, 14);
  });

  test('never run across an axis, or over a misspelt selection', async () => {
    const frame = await load();
    expect(() => meanOf(frame, 'ipc', { design: 'fast' })).toThrow(/give a value for scheduler.entries/);
    expect(() => meanOf(frame, 'ipc', { ...FAST_16, design: 'fats' })).toThrow(/Did you mean "fast"/);
    expect(() => meanOf(frame, 'icp', FAST_16)).toThrow(/Did you mean "ipc"/);
    const withoutAnAxis = frame.drop({ columns: ['design'] });
    expect(() => average(withoutAnAxis)).toThrow(/several rows at one point/);
  });

  test('never leave out a failed workload, even if its row was dropped', async () => {
    const frame = await load({ errorOf: bFailsOnFast16 });
    expect(() => meanOf(frame, 'ipc', FAST_16)).toThrow(/b failed/);
    expect(rowsOf(average(frame))[0]).toMatchObject({ status: 'failed', error: 'b failed', ipc: null });
    expect(rowsOf(average(frame))[1].ipc).toBeCloseTo(24 / 7, 14);

    const survivors = frame.query(frame.column('status').values.map((status) => status === 'ok'));
    expect(() => meanOf(survivors, 'ipc', FAST_16)).toThrow(/b is missing/);
    expect(rowsOf(average(survivors))[0]).toMatchObject({ error: 'b is missing', ipc: null });
    expect(rowsOf(average(survivors, { where: FAST_16 }))[0]).toMatchObject({ error: 'b is missing', ipc: null });
  });
});

describe('normalize', () => {
  test("divides by the same workload's run on the baseline, at the same values of the other axes", async () => {
    const frame = await load();
    expect(normalize(frame).column('ipc').values).toEqual([...Array(6).fill(1), ...Array(6).fill(0.5)]);
    const fromOnePoint = normalize(frame, FAST_16);
    expect(average(fromOnePoint).column('ipc').values).toEqual([1, 2, 0.5, 1]);
    expect(fromOnePoint.column('scheduler.entries').values).toEqual(frame.column('scheduler.entries').values);
  });

  test('leads to geometric means', async () => {
    const frame = await load({ metrics: (w, at) => ({ ipc: at.design === 'slow' ? 2 ** w : 1, replays: w }) });
    expect(meanOf(normalize(frame), 'ipc', { ...FAST_16, design: 'slow' })).toBeCloseTo(2, 14);
  });

  test('fails the rows whose baseline failed', async () => {
    const rows = rowsOf(normalize(await load({ errorOf: bFailsOnFast16 })));
    expect(rows[7]).toMatchObject({ workload: 'b', design: 'slow', status: 'failed', ipc: null });
  });

  test('needs a baseline that exists', async () => {
    const frame = await load({ baseline: undefined });
    expect(() => normalize(frame)).toThrow(/no baseline/);
    expect(() => normalize(frame, { desing: 'fast' })).toThrow(/Did you mean "design"/);
    expect(() => normalize(frame, { design: 'ideal' })).toThrow(/no row has design "ideal"/);
  });
});

test('withColumns leaves a cell empty where an input is, and refuses an unknown column', async () => {
  const frame = await load({ axes: {}, metrics: (w) => ({ replays: w === 1 ? null : w }) });
  expect(withColumns(frame, { more: (row) => row.replays + 1 }).column('more').values).toEqual([1, null, 3]);
  expect(() => withColumns(frame, { more: (row) => row.replay })).toThrow(/Did you mean "replays"/);
});

test('pareto gives a frame for a frame', async () => {
  const front = pareto(average(await load()), { bips: 'max', energy_per_instruction_pj: 'min' });
  expect(front.column('design').values).toEqual(['fast', 'fast']);
  expect(() => pareto(front, { design: 'max' })).toThrow(/not a column of numbers/);
  expect(() => pareto(front, { bisp: 'max' })).toThrow(/Did you mean "bips"/);
});

describe("Danfo's traps", () => {
  test('rows are read by name, and a missing key is an empty cell', () => {
    const frame = frameOf({ columns: ['a', 'b'], rows: [{ a: 1, b: 2 }, { b: 4, a: 3 }, { b: 6 }] });
    expect(frame.values).toEqual([
      [1, 2],
      [3, 4],
      [null, 6],
    ]);
  });

  test('arithmetic keeps doubles', async () => {
    const frame = await load({ metrics: (_, at) => ({ cycles: 2 ** 24 + (at.design === 'slow' ? 1 : 0) }) });
    expect(frame.column('cycles').values.at(-1)).toBe(2 ** 24 + 1);
    expect(normalize(frame).column('cycles').values.at(-1)).toBe(1 + 2 ** -24);
    expect(pareto(frame, { cycles: 'max' }).shape[0]).toBe(6);
  });

  test('labels with hyphens do not merge groups', async () => {
    const frame = await load({ axes: { p: ['x-y', 'x'], q: ['z', 'y-z'] } });
    expect(average(frame).shape[0]).toBe(4);
  });

  test('an empty cell does not count as zero in a mean', async () => {
    const frame = await load({ axes: {}, metrics: (w) => ({ replays: w === 1 ? null : 6 }) });
    expect(average(frame).column('replays').values).toEqual([null]);
  });

  test('commas, quotes and line breaks survive in cells', async () => {
    const label = 'a, "b"\nc';
    const frame = await load({ axes: { design: [label, '=1+1'] }, workloads: ['a'] });
    expect(frame.column('design').values).toEqual([label, '=1+1']);
  });

  test.each(['values', 'index', 'size', 'columns', 'query'])('an axis may be named %s', async (name) => {
    const frame = await load({ axes: { [name]: ['small', 'large'] } });
    const large = frame.query(frame.column(name).values.map((value) => value === 'large'));
    expect([large.index, large.values.length, large.size]).toEqual([[3, 4, 5], 3, 3 * large.columns.length]);
    expect(meanOf(large, 'ipc')).toBeCloseTo(12 / 7, 14);
  });

  test('a large frame is normalised and ranked without merge or sortValues', async () => {
    const entries = Array.from({ length: 2500 }, (_, index) => index + 1);
    const frame = await load({ axes: { design: ['fast', 'slow'], 'scheduler.entries': entries }, workloads: ['a'] });
    frame.sortValues = frame.merge = () => expect.unreachable();
    expect(new Set(normalize(frame).column('ipc').values)).toEqual(new Set([1, 0.5]));
    expect(pareto(frame, { bips: 'max', energy_per_instruction_pj: 'min' }).shape[0]).toBe(2500);
  });
});
