// The sections that time whole processes.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'yaml';
import { median, printTable, secondsOf } from './report.js';

const node = (script, args, env = {}) =>
  execFileSync(process.execPath, [join(import.meta.dirname, script), ...args], {
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });

export function sweepThroughput() {
  const results = [1, 2].map((jobs) => {
    const folder = mkdtempSync(join(tmpdir(), 'schedlab-bench-'));
    try {
      const output = node('timed-sweep.js', [`${jobs}`, join(folder, 'results')], {
        SCHEDLAB_CACHE: join(folder, 'cache'),
      });
      return { jobs, ...JSON.parse(output) };
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
  printTable('A sweep that mixes mechanisms, from an empty cache', [
    ['workers', 'runs', 'seconds', 'runs a second', 'speed-up', 'peak MB, without the workers'],
    ...results.map(({ jobs, runs, seconds, peakMb }) => [
      `${jobs}`,
      `${runs}`,
      seconds,
      runs / seconds,
      results[0].seconds / seconds,
      peakMb,
    ]),
  ]);
}

export function mechanismRates({ only }) {
  const designs = Object.entries(parse(readFileSync(join(import.meta.dirname, 'designs.yaml'), 'utf8')));
  const rows = designs
    .filter(([name]) => only.length === 0 || only.includes(name))
    .map(([name, design]) => [name, 100 * Number(node('timed-design.js', [JSON.stringify(design)]))]);
  printTable("Each mechanism's rate, against the same machine without it", [['mechanism', '%'], ...rows]);
}

export function startUp() {
  const args = ['run', 'chess', '--skip', '0', '--warmup', '0', '--measure', '1000'];
  const times = Array.from({ length: 9 }, () => secondsOf(() => node('../../bin/schedlab.js', args)));
  printTable('Start-up, the median of nine', [
    ['command', 'seconds'],
    [`schedlab ${args.join(' ')}`, median(times)],
  ]);
}
