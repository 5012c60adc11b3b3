import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Resvg } from '@resvg/resvg-js';
import { expect, test } from 'vitest';
import { figure, plotSheet } from '../../../src/analysis/figures/plot.js';
import { saveFigure, toPng, toSvg } from '../../../src/analysis/figures/render.js';
import { textWidth } from '../../../src/analysis/figures/text-width.js';
import { readSheet } from '../../../src/analysis/read-results.js';
import { madeUpResults, scratchFolder } from '../made-up-results.js';

const sheet = readSheet(madeUpResults());
const lineNamed = (name) =>
  figure({
    title: 't',
    x: 'x',
    y: 'y',
    traces: [
      { name, y: [1, 2] },
      { name: 'b', y: [2, 1] },
    ],
  });

test("text has Arial's widths", () => {
  expect(textWidth('Wi', 2048)).toBe(1933 + 455);
});

test('the same figure gives the same bytes, and every reference finds its id', async () => {
  const svg = await toSvg(plotSheet(sheet, { kind: 'pareto' }));
  expect(await toSvg(plotSheet(sheet, { kind: 'pareto' }))).toBe(svg);
  const references = [...svg.matchAll(/url\(#([^)]+)\)/g)];
  expect(references.length).toBeGreaterThan(0);
  for (const [, id] of references) expect(svg).toContain(`id="${id}"`);
});

test('the legend makes room for a long label', async () => {
  const name = 'a label that is a good deal longer than most';
  const svg = await toSvg(lineNamed(name));
  const [, left] = /<g pointer-events="all" transform="translate\(([\d.]+),/.exec(svg);
  expect(Number(left) + textWidth(name, 13)).toBeLessThan(820);
});

test("a heatmap's cells reach the picture", async () => {
  const svg = await toSvg(plotSheet(sheet, { kind: 'heatmap', x: 'scheduler.entries', y: 'design' }));
  const { pixels, width } = new Resvg(svg, { font: { loadSystemFonts: false } }).render();
  const colorAt = (x, y) => pixels.subarray(4 * (y * width + x), 4 * (y * width + x) + 3).toString('hex');
  // The two ends of Viridis: the highest IPC is at the lower right, and the lowest at the upper left.
  expect([colorAt(650, 380), colorAt(150, 110)]).toEqual(['fde725', '440154']);
});

test('a PNG has its text', async () => {
  const svg = await toSvg(lineNamed('a'));
  expect(toPng(svg).equals(toPng(svg.replace(/<text.*?<\/text>/g, '')))).toBe(false);
});

test('markup in a label stays text', async () => {
  const label = '<a href="https://example.org">x</a> &amp;';
  const svg = await toSvg(plotSheet(readSheet(madeUpResults({ axes: { design: [label, 'b'] } })), { kind: 'bars' }));
  expect(svg).not.toContain('<a ');
  expect(svg).toMatch(/&(lt|#60);a href=.*&amp;amp;/);
  expect(toPng(svg).length).toBeGreaterThan(0);
});

test('saveFigure goes by the extension', async () => {
  const folder = scratchFolder();
  await saveFigure(lineNamed('a'), join(folder, 'new', 'a.png'));
  expect(
    readFileSync(join(folder, 'new', 'a.png'))
      .subarray(1, 4)
      .toString(),
  ).toBe('PNG');
  await expect(saveFigure(lineNamed('a'), join(folder, 'a.pdf'))).rejects.toThrow(/an .svg or a .png/);
});
