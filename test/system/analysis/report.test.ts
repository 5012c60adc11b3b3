import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { writeReport } from '../../../src/analysis/report.js';
import { madeUpResults, scratchFolder } from '../../analysis/made-up-results.js';

const MARKUP = '</script><img src=x onerror="document.title=1"><!--, =SUM(1) $(x)$';
const PLOTS = [
  { x: 'scheduler.entries', title: MARKUP },
  { kind: 'bars' },
  { kind: 'cpi-stack' },
  { kind: 'heatmap', x: 'scheduler.entries', y: 'design' },
  { kind: 'pareto' },
];
const NO_BACKGROUND_NETWORKING = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
];

let browser: Browser;
const trouble = [];

beforeAll(async () => {
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
    args: NO_BACKGROUND_NETWORKING,
  });
});
afterEach(() => expect(trouble.splice(0)).toEqual([]));
afterAll(() => browser?.close());

/** Opens a copy of the report that has no file beside it, with no network. */
async function open(path, options = {}) {
  const copy = join(scratchFolder(), 'report.html');
  copyFileSync(path, copy);
  const page = await browser.newPage({ offline: true, ...options });
  page.setDefaultTimeout(120_000);
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on('console', (message) => message.type() === 'error' && trouble.push(message.text()));
  page.on('request', (request) => /^(data|blob):|report.html$/.test(request.url()) || trouble.push(request.url()));
  await page.goto(pathToFileURL(copy).href);
  return page;
}

const settled = (page) => page.waitForSelector('#explorer[aria-busy=false]');

async function column(page, name) {
  await settled(page);
  const index = (await page.locator('#runs th').allTextContents()).indexOf(name);
  return page.locator(`#runs tbody td:nth-child(${index + 1})`).allTextContents();
}

async function traces(page, id) {
  await settled(page);
  const data = await page.locator(id).evaluate(({ data }) => data.map(({ name, x, y }) => [name, { x, y }]));
  return Object.fromEntries(data);
}

const close = (values) => values.map((value) => expect.closeTo(value, 6));

describe('a report with a failed run, a missing one, and markup for labels', () => {
  let report: string;
  let page: Awaited<ReturnType<typeof open>>;

  beforeAll(async () => {
    const errorOf = (workload, at) =>
      workload === 'b' && at.design === MARKUP && at['scheduler.entries'] === 8 ? MARKUP : '';
    const axes = { design: ['fast', 'slow', MARKUP], 'scheduler.entries': [8, 16, 32, 64] };
    const folder = madeUpResults({ axes, errorOf, plots: PLOTS, name: MARKUP, description: MARKUP });
    const file = join(folder, 'results.csv');
    writeFileSync(file, readFileSync(file, 'utf8').replace(/^a,slow,8,.*\n/m, ''));
    report = await writeReport(folder);
    page = await open(report);
    await settled(page);
  });

  test("every figure comes alive offline, and users' text stays text", async () => {
    expect(await page.locator('figure .js-plotly-plot').count()).toBe(PLOTS.length);
    expect(await page.locator('img').count()).toBe(0);
    expect(await page.title()).toBe(`${MARKUP} - schedlab`);
    expect(await page.locator('.gtitle').first().textContent()).toBe(MARKUP);
    expect(await page.locator('#failed + div td').last().textContent()).toBe(MARKUP);
    expect(await page.locator('#scatter .legendtext').allTextContents()).toContain(MARKUP);
    expect(await column(page, 'design')).toContain(MARKUP);
  });

  test('a point that lacks a workload has no mean, and the page says why', async () => {
    const [ipcs, errors] = [await column(page, 'ipc'), await column(page, 'error')];
    expect([0, 4, 8].map((row) => [ipcs[row], errors[row]])).toEqual([
      ['0.8571', ''],
      ['', 'a is missing'],
      ['', 'b failed'],
    ]);
    expect(await page.textContent('#scatter-note')).toContain('2 points not drawn');
    expect(await page.locator('.problem').allTextContents()).toEqual([
      '1 run failed.',
      'Partial results: 35 of 36 runs.',
    ]);
  });

  test('a click on a mark shows the stacks of its point, from zero', async () => {
    const mark = page.locator('#scatter .scatterlayer .trace').nth(1).locator('.point').last();
    await mark.scrollIntoViewIfNeeded();
    await mark.hover({ force: true });
    expect(await page.textContent('#scatter .hovertext')).toMatch(/^design: slow.*: 64/);
    await mark.click({ force: true });
    await page.waitForSelector('#stack-1 .point');
    expect(await page.textContent('#chosen-name')).toBe('design: slow, scheduler.entries: 64');
    const cpi = [1 / 2, 1 / 4, 1 / 8, 7 / 24];
    expect((await traces(page, '#stack-0')).Base.y).toEqual(close(cpi.map((value) => 0.75 * value)));
    expect((await traces(page, '#stack-1')).Wakeup.y).toEqual([64, 64, 64, 64]);
    const starts = await page
      .locator('#plot-2-bars, #plot-3-cpi-stack, .stacks > div')
      .evaluateAll((plots) => plots.map(({ layout }) => layout.yaxis.range[0]));
    expect(starts).toEqual([0, 0, 0, 0]);
  });

  test('any column goes on either axis, and the front follows', async () => {
    expect((await traces(page, '#scatter'))['Pareto front'].y).toEqual([108, 116, 116, 132, 132, 164, 164]);
    await page.selectOption('#x', 'clock_ghz');
    await page.selectOption('#y', 'cpi');
    expect((await traces(page, '#scatter'))['Pareto front']).toEqual({
      x: [2, 2, 3],
      y: close([7 / 48, 7 / 48, 7 / 24]),
    });
    await page.selectOption('#y-goal', 'max');
    expect((await traces(page, '#scatter'))['Pareto front']).toEqual({ x: [3], y: close([7 / 6]) });
    await page.selectOption('#x', 'design');
    expect((await traces(page, '#scatter')).slow.x).toEqual([1, 1, 1]);
  });

  test('the runs can be paged, filtered and sorted', async () => {
    await page.selectOption('#y', 'cpi');
    await page.selectOption('#scope', 'every run');
    await settled(page);
    await page.click('#next');
    expect(await page.textContent('#position')).toBe('21 to 35 of 35 runs');
    await page.fill('#filter', 'slow workload=c ipc > 1');
    expect(await column(page, 'scheduler.entries')).toEqual(['16', '32', '64']);
    const heading = page.locator('#runs button:text-is("cpi")');
    await heading.click();
    expect(await column(page, 'scheduler.entries')).toEqual(['64', '32', '16']);
    await heading.click();
    expect(await column(page, 'scheduler.entries')).toEqual(['16', '32', '64']);
    await page.fill('#filter', 'ipc>fast');
    await settled(page);
    expect(await page.textContent('#filter-problem')).toBe('ipc > needs a number');
  });

  test('without scripts, the figures are still there', async () => {
    const still = await open(report, { javaScriptEnabled: false });
    const widths = await still.locator('figure img').evaluateAll((images) => images.map((image) => image.naturalWidth));
    expect(widths).toEqual(PLOTS.map(() => 820));
  });
});

test("a search's front keeps to its constraints", async () => {
  const constraints = [{ metric: 'energy_per_instruction_pj', relation: '<', bound: 120 }];
  const search = { objectives: { ipc: 'max', clock_ghz: 'max' }, constraints, budget: 4, population: 4, seed: 1 };
  const drawn = await traces(
    await open(await writeReport(madeUpResults({ search, plots: [{ kind: 'pareto' }] }))),
    '#scatter',
  );
  expect(drawn['Pareto front']).toEqual({ x: close([6 / 7, 12 / 7]), y: [3, 2] });
  expect(drawn['outside the constraints'].x).toEqual(close([24 / 7, 12 / 7]));
});

test('of 100,000 runs, the page draws few and finds any', async () => {
  const axes = { design: ['fast', 'slow'], 'scheduler.entries': Array.from({ length: 2500 }, (_, index) => index + 1) };
  const workloads = Array.from({ length: 20 }, (_, index) => `w${index}`);
  const page = await open(await writeReport(madeUpResults({ axes, workloads, plots: [{ kind: 'pareto' }] })));
  await settled(page);
  await page.selectOption('#scope', 'every run');
  await settled(page);
  expect(await page.textContent('#scatter-note')).toContain('of 100,000 runs are drawn');
  expect(await page.locator('body *').count()).toBeLessThan(10_000);
  await page.fill('#filter', 'scheduler.entries=2500 w19');
  expect(await column(page, 'ipc')).toEqual([`${2 ** 15 * 2500}`, `${2 ** 14 * 2500}`]);
});
