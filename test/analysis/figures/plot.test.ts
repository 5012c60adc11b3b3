import { expect, test } from 'vitest';
import { plotSheet } from '../../../src/analysis/figures/plot.js';
import { readSheet } from '../../../src/analysis/read-results.js';
import { madeUpResults } from '../made-up-results.js';

const sheet = readSheet(madeUpResults());
const close = (values) => values.map((value) => expect.closeTo(value, 6));
const notes = (figure) => figure.layout.title.subtitle.text.replaceAll('<br>', ' ');
const SMALL = { 'scheduler.entries': 16 };

test('curves split by every axis that varies, and say which mean they show', () => {
  const figure = plotSheet(sheet, { x: 'scheduler.entries' });
  expect(figure.data).toMatchObject([
    { name: 'fast', x: [16, 32], y: close([12 / 7, 24 / 7]) },
    { name: 'slow', x: [16, 32], y: close([6 / 7, 12 / 7]) },
  ]);
  expect(figure.data[0].marker.symbol).not.toBe(figure.data[1].marker.symbol);
  expect(notes(figure)).toBe('Harmonic mean over 3 workloads.');
});

test('a failed workload leaves a gap, and is named', () => {
  const errorOf = (workload, at) => (workload === 'c' && at['scheduler.entries'] === 32 ? 'fault' : '');
  const figure = plotSheet(readSheet(madeUpResults({ errorOf })), { x: 'scheduler.entries' });
  expect(figure.data[0].y[1]).toBeNull();
  expect(notes(figure)).toContain('2 values not drawn: c failed.');
});

test('a selection does not hide a missing row from the mean', () => {
  const figure = plotSheet(
    { ...sheet, cells: sheet.cells.slice(1) },
    { x: 'scheduler.entries', where: { design: 'fast', ...SMALL } },
  );
  expect(figure.data[0].y).toEqual([null]);
});

test('each category has the mean of its own workloads', () => {
  const figure = plotSheet(sheet, { kind: 'bars', x: 'category', where: { design: 'fast', ...SMALL } });
  expect(figure.data[0].y).toEqual(close([4 / 3, 4]));
});

test('bars over workloads end with the mean', () => {
  const figure = plotSheet(sheet, { kind: 'bars', where: SMALL });
  expect(figure.layout.xaxis.ticktext).toEqual(['a', 'b', 'c', 'harmonic<br>mean']);
  expect(figure.data[1]).toMatchObject({ name: 'slow', x: close([0.2, 1.2, 2.2, 3.2]), y: close([0.5, 1, 2, 6 / 7]) });
});

test('normalising finds the baseline even if it is not selected', () => {
  const figure = plotSheet(sheet, { kind: 'bars', normalize: true, where: { design: 'slow', ...SMALL } });
  expect(figure.data[0].y).toEqual([0.5, 0.5, 0.5, 0.5]);
  expect(figure.layout.yaxis.title.text).toMatch(/relative to fast$/);
  expect(figure.layout.xaxis.ticktext.at(-1)).toBe('geometric<br>mean');
});

test('a CPI stack adds up to the inverse of the harmonic mean of IPC', () => {
  const [base, memory] = plotSheet(sheet, { kind: 'cpi-stack', where: SMALL }).data;
  expect(base.y.map((value, index) => value + memory.y[index])).toEqual(close([7 / 12, 7 / 6]));
});

test("a normalised stack divides each part by the baseline's total", () => {
  const options = { kind: 'energy-stack', x: 'scheduler.entries', where: { design: 'fast' } };
  const figure = plotSheet(sheet, { ...options, normalize: true, baseline: SMALL });
  expect(figure.data.map(({ y }) => y)).toEqual([close([100 / 116, 100 / 116]), close([16 / 116, 32 / 116])]);
});

test('a heatmap has a line for each y, and a panel for each value of a further axis', () => {
  const options = { kind: 'heatmap', x: 'scheduler.entries', y: 'workload' };
  const [fast, slow] = plotSheet(sheet, options).data;
  expect(fast.z).toEqual([
    [1, 2],
    [2, 4],
    [4, 8],
  ]);
  expect(slow).toMatchObject({
    z: [
      [0.5, 1],
      [1, 2],
      [2, 4],
    ],
    xaxis: 'x2',
    coloraxis: fast.coloraxis,
  });
});

test('a Pareto plot draws the front, and gives every parameter on hover', () => {
  const [front, fast, slow] = plotSheet(sheet, { kind: 'pareto' }).data;
  expect(front).toMatchObject({ name: 'Pareto front', x: close([24 / 7, 48 / 7]), y: [116, 132], text: ['16', '32'] });
  expect(fast.name).toBe('fast');
  expect(slow.hovertext[1]).toMatch(/^design: slow<br>scheduler.entries: 32<br>.*: 5.143<br>.*: 132$/);
});

test('a crowd of points is thinned, but keeps its whole front and its outlier', () => {
  const axes = { 'scheduler.entries': Array.from({ length: 3000 }, (_, index) => index) };
  const metrics = (_, { 'scheduler.entries': n }) => ({
    bips: n % 60,
    energy_per_instruction_pj: n === 1234 ? 9000 : n,
  });
  const figure = plotSheet(readSheet(madeUpResults({ axes, metrics, workloads: ['a'] })), { kind: 'pareto' });
  const [front, points] = figure.data;
  expect(front.y).toEqual(axes['scheduler.entries'].slice(0, 60));
  expect(points.y).toContain(9000);
  expect(points.y.length).toBeLessThanOrEqual(2000);
  expect(notes(figure)).toContain('of 3,000 points are drawn');
});

test("no line joins a sample's points, which differ in other axes too", () => {
  const figure = plotSheet(readSheet(madeUpResults({ sample: { points: 4, seed: 1 } })), { x: 'scheduler.entries' });
  expect(figure.data.map(({ mode }) => mode)).toEqual(['markers']);
});

test('published marks stand on their bar, or run across', () => {
  const published = [
    { x: 'mean', at: { design: 'slow' }, value: 1 },
    { low: 2, high: 3 },
  ];
  const figure = plotSheet(sheet, { kind: 'bars', where: SMALL, published });
  expect(figure.data.at(-1)).toMatchObject({ name: 'published', x: [3.2], y: [1] });
  expect(figure.layout.shapes).toMatchObject([{ type: 'rect', y0: 2, y1: 3 }]);
});

test('a mark at the mean stands on a lone workload', () => {
  const options = { kind: 'bars', where: { ...SMALL, workload: 'b' }, published: [{ x: 'mean', value: 1 }] };
  expect(plotSheet(sheet, options).data.at(-1)).toMatchObject({ x: [0], y: [1] });
});

test.each([
  [{}, /needs "x"/],
  [{ x: 'desing' }, /Did you mean "design"/],
  [{ x: 'design', y: 'status' }, /not a column of numbers/],
  [{ x: 'design', colour: 'red' }, /colour/],
  [{ x: 'design', where: { 'scheduler.entries': 64 } }, /no row has scheduler.entries "64"/],
  [{ kind: 'bars', log: 'y' }, /bars start from zero/],
  [{ x: 'design', baseline: SMALL }, /no effect without "normalize"/],
  [{ kind: 'bars', published: [{ x: 'z', value: 1 }] }, /no place for the published mark/],
])('%j is refused', (options, message) => {
  expect(() => plotSheet(sheet, options)).toThrow(message);
});
