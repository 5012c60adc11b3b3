/** A results folder, read once for everything that reports on it. */
import { join } from 'node:path';
import { InputError } from '../../support/errors.js';
import { type Manifest, RESULTS_FILE, readManifest } from '../../sweep/manifest.js';
import { HEADLINE_METRICS } from '../labels.js';
import { averagePoints } from '../means.js';
import { readSheet } from '../read-results.js';
import { type Sheet, tableFrom } from '../sheet.js';
import type { Table } from '../table.js';

export interface Results {
  readonly manifest: Manifest;
  readonly sheet: Sheet;
  /** The usual few metrics, and those that a search sought or constrained. */
  readonly headline: readonly string[];
  /** With the headline metrics only. */
  readonly runs: Table;
  /** Their means, in the order in which the points first appear. */
  readonly points: Table;
}

export function openResults(folder: string): Results {
  const manifest = readManifest(folder);
  const sheet = readSheet(folder, manifest);
  if (sheet.cells.length === 0) throw new InputError(`${join(folder, RESULTS_FILE)} has no rows: no run has finished`);
  const { objectives = {}, constraints = [] } = sheet.sweep?.search ?? {};
  const sought = [...Object.keys(objectives), ...constraints.map(({ metric }) => metric)];
  const headline = [...new Set([...HEADLINE_METRICS.filter((metric) => sheet.columns.includes(metric)), ...sought])];
  const runs = tableFrom(sheet, headline);
  const metrics = headline.filter((metric) => !sheet.axes.includes(metric));
  return { manifest, sheet, headline: metrics, runs, points: averagePoints(runs, metrics) };
}
