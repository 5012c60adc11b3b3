/** One histogram of a results folder, as a table like any other: `bin` is one more axis. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { openCsv } from '../support/csv.js';
import { InputError } from '../support/errors.js';
import { HISTOGRAMS_FILE, readManifest } from '../sweep/manifest.js';
import { readSheet, typedRows } from './read-results.js';
import { tableFrom } from './sheet.js';
import { groupBy, keyOf, type Row, select, type Table } from './table.js';

/** The file omits empty bins. Here every run has every bin, so that a mean over workloads counts the zeros. */
export function readHistogram(folder: string, name: string): Table {
  const [results, file] = [tableFrom(readSheet(folder), []), join(folder, HISTOGRAMS_FILE)];
  if (!existsSync(file)) throw new InputError(`${folder} has no ${HISTOGRAMS_FILE}`);
  const csv = openCsv(file);
  const { axes, baseline, sweep } = results;
  const all = { columns: csv.columns, axes, rows: typedRows(file, csv, axes, readManifest(folder)) };
  const samples = select(all, { histogram: name }).rows;
  const bins = 1 + samples.reduce((last, { bin }) => Math.max(last, Number(bin)), 0);
  const identity = ['workload', ...axes];
  const samplesByRun = new Map(groupBy(samples, identity).map((group) => [keyOf(group[0], identity), group]));

  const rows = results.rows.flatMap((run) => {
    const counts: number[] = new Array(bins).fill(0);
    for (const { bin, count } of samplesByRun.get(keyOf(run, identity)) ?? []) counts[Number(bin)] = Number(count);
    const total = counts.reduce((sum, count) => sum + count);
    const kept = Object.fromEntries(
      [...identity, 'status', 'error', 'category'].map((column) => [column, run[column]]),
    );
    let below = 0;
    return counts.map((count, bin): Row => {
      below += count;
      if (total === 0) return { ...kept, bin, count: null, share: null, cumulative_share: null };
      return { ...kept, bin, count, share: count / total, cumulative_share: below / total };
    });
  });
  const columns = [...identity, 'bin', 'status', 'error', 'count', 'share', 'cumulative_share', 'category'];
  return { columns, axes: [...axes, 'bin'], rows, baseline, sweep };
}
