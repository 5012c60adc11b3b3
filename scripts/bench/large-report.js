// Times the analysis of 100,000 rows, and their report in Chromium. The rows are committed results with noise added.
import { execFileSync } from 'node:child_process';
import { appendFileSync, existsSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readSheet } from '../../dist/analysis/read-results.js';
import { formatCsv } from '../../dist/support/csv.js';
import { packagePath } from '../../dist/support/package-root.js';
import { readManifest } from '../../dist/sweep/manifest.js';
import { printTable } from './report.js';

const ROWS = 100_000;
const WORKLOADS = 10;
const CHROMIUM = process.env.CHROMIUM ?? '/usr/bin/chromium';

export async function largeReport() {
  const folder = mkdtempSync(join(tmpdir(), 'schedlab-bench-'));
  try {
    writeLargeResults(folder, WORKLOADS);
    const timed = (job) =>
      JSON.parse(execFileSync(process.execPath, [join(import.meta.dirname, 'timed-analysis.js'), job, folder]));
    const megabytes = (file) => Math.round(statSync(join(folder, file)).size / 1e6);
    printTable(`${ROWS} rows, ${megabytes('results.csv')} MB of CSV`, [
      ['in a new process', 'seconds', 'CPU seconds', 'peak MB'],
      ['loadResults, plot and saveFigure', ...timed('plot')],
      ['schedlab report', ...timed('report')],
    ]);
    if (!existsSync(CHROMIUM)) return console.log(`\nThe page is not timed: set CHROMIUM, as ${CHROMIUM} is missing.`);
    const steps = await timePage(join(folder, 'report.html'));
    printTable(`Its report.html, ${megabytes('report.html')} MB, in Chromium`, [['step', 'seconds'], ...steps]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Each real point comes again and again, along one more axis. */
export function writeLargeResults(folder, workloadCount) {
  const source = packagePath('results', 'energy-vs-performance');
  const [manifest, sheet] = [readManifest(source), readSheet(source)];
  const workloads = manifest.workloads.slice(0, workloadCount);
  const columns = sheet.columns.filter((column) => column !== 'category');
  const status = columns.indexOf('status');
  const points = [];
  const copies = Array.from({ length: Math.ceil(ROWS / workloadCount / manifest.points.length) }, (_, copy) => copy);
  const file = join(folder, 'results.csv');
  writeFileSync(file, formatCsv([columns.toSpliced(status, 0, 'copy')]));
  let state = 1;
  const noisy = (cell, column) => {
    if (column <= status || typeof cell !== 'number') return cell;
    state = (state * 48271) % 0x7fffffff;
    const value = cell * (0.9 + (0.2 * state) / 0x7fffffff);
    return Number.isInteger(cell) ? Math.round(value) : Number(value.toPrecision(8));
  };
  for (const copy of copies) {
    for (const [index, { at, parameters }] of manifest.points.entries()) {
      if (points.length * workloadCount === ROWS) break;
      points.push({ at: { ...at, copy }, parameters });
      const runs = sheet.cells.slice(index * manifest.workloads.length).slice(0, workloadCount);
      const lines = runs.map((cells) => `${cells.slice(0, columns.length).map(noisy).toSpliced(status, 0, copy)}\n`);
      appendFileSync(file, lines.join(''));
    }
  }
  const axes = [...manifest.axes, { name: 'copy', kind: 'parameter', values: copies }];
  writeFileSync(join(folder, 'manifest.json'), JSON.stringify({ ...manifest, axes, workloads, points, plots: [] }));
}

export async function timePage(report) {
  const { chromium } = await import('playwright-core');
  const browser = await chromium.launch({ executablePath: CHROMIUM, args: ['--disable-background-networking'] });
  try {
    const page = await browser.newPage({ offline: true });
    page.setDefaultTimeout(0);
    const steps = {
      open: () => page.goto(pathToFileURL(report).href),
      'stacks of a point': () => page.locator('#runs tbody tr').first().click(),
      'show every run': () => page.selectOption('#scope', 'every run'),
      'another column on an axis': () => page.selectOption('#y', 'branch_mpki'),
      sort: () => page.getByRole('button', { name: 'ipc', exact: true }).click(),
      filter: () => page.fill('#filter', 'speculative ipc>1'),
    };
    const times = [];
    for (const [name, step] of Object.entries(steps)) {
      const start = performance.now();
      await step();
      await page.waitForSelector('#explorer[aria-busy=false]');
      times.push([name, (performance.now() - start) / 1000]);
    }
    return times;
  } finally {
    await browser.close();
  }
}
