/** The three files of a results folder, drafted in one pass over the runs. */
import { rmSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import type { Machine } from '../machine/machine.js';
import { machineFrom } from '../machine/machine-file.js';
import { Draft } from '../support/atomic-write.js';
import { type Cell, cellText } from '../support/cells.js';
import { formatCsv } from '../support/csv.js';
import { packageVersion } from '../support/version.js';
import { settingsAt } from './design-space.js';
import { coordinatesOf, type Point } from './grid.js';
import {
  HISTOGRAMS_FILE,
  MANIFEST_FILE,
  type Manifest,
  type ManifestPoint,
  RESULTS_FILE,
  RESULTS_FORMAT,
} from './manifest.js';
import type { Row } from './row.js';
import type { Run } from './runs.js';
import type { Sweep } from './sweep-file.js';

export type ManifestHead = Omit<Manifest, 'points'>;

type Histograms = Readonly<Record<string, readonly number[]>>;

const REMEMBERED_TEXTS = 10_000;

export function manifestHeadOf(sweep: Sweep, folder: string, engine: string): ManifestHead {
  const { name, description, file, axes, baseline, sample, search, plots, workloads, common } = sweep;
  return {
    format: RESULTS_FORMAT,
    name,
    description,
    source: file && relative(folder, file).replaceAll(sep, '/'),
    versions: { schedlab: packageVersion(), engine },
    axes: axes.map(({ name, kind, values }) => ({ name, kind, values })),
    baseline,
    sample,
    search,
    plots,
    workloads: workloads.map(({ name, category, digest, region, parameters }) => ({
      name,
      category,
      digest,
      region,
      parameters,
    })),
    parameters: common,
  };
}

function manifestPointOf({ axes, common }: Sweep, point: Point, values: Machine['values']): ManifestPoint {
  const parameters: Machine['values'] = {};
  for (const name in values) if (!(name in common)) parameters[name] = values[name];
  return { at: coordinatesOf(axes, point), parameters };
}

export function manifestOf(sweep: Sweep, folder: string, engine: string): Manifest {
  const points = sweep.points.map((point) =>
    manifestPointOf(sweep, point, machineFrom(settingsAt(sweep, point)).values),
  );
  return { ...manifestHeadOf(sweep, folder, engine), points };
}

function headerOf({ axes }: Sweep): string[] {
  return ['workload', ...axes.map(({ name }) => name)];
}

function labelsOf({ axes }: Sweep, { target, point }: Run): Cell[] {
  return [target.name, ...axes.map(({ values }, position) => values[point[position]])];
}

export function columnsOf(sweep: Sweep): string[] {
  return [...headerOf(sweep), 'status', 'error', ...sweep.metrics, 'exit_code'];
}

export function cellsOf(sweep: Sweep, run: Run, row: Row): Cell[] {
  return [...labelsOf(sweep, run), row.status, row.error, ...sweep.metrics.map((name) => row[name]), row.exit_code];
}

export class ResultsFiles {
  private readonly drafts: Draft[] = [];
  private readonly manifest: Draft;
  private readonly results: Draft;
  private readonly histograms: Draft;
  /** Quoting is slow, and the same few labels come again and again. */
  private readonly quoted = new Map<string, string>();
  private points = 0;
  private hasHistograms = false;

  constructor(
    private readonly folder: string,
    private readonly sweep: Sweep,
    head: ManifestHead,
  ) {
    this.manifest = this.open(MANIFEST_FILE, `${JSON.stringify(head, null, 2).slice(0, -2)},\n  "points": [`);
    this.results = this.open(RESULTS_FILE, formatCsv([columnsOf(sweep)]));
    this.histograms = this.open(HISTOGRAMS_FILE, formatCsv([[...headerOf(sweep), 'histogram', 'bin', 'count']]));
  }

  /** Every point, in order. One without a machine has no finished run yet, and its parameters are left out. */
  addPoint(point: Point, machine?: Machine): void {
    const entry = JSON.stringify(manifestPointOf(this.sweep, point, machine?.values ?? {}));
    this.manifest.write(`${this.points++ > 0 ? ',' : ''}\n    ${entry}`);
  }

  /** Histograms get a line for each bin that is not empty. With no such bin, there is no file. */
  addRun(run: Run, row: Row, histograms: Histograms = {}): void {
    this.results.write(`${this.line(cellsOf(this.sweep, run, row))}\n`);
    for (const [name, bins] of Object.entries(histograms)) {
      const labels = this.line([...labelsOf(this.sweep, run), name]);
      bins.forEach((count, bin) => {
        if (!(count > 0)) return;
        this.histograms.write(`${labels},${bin},${cellText(count)}\n`);
        this.hasHistograms = true;
      });
    }
  }

  /** Puts every byte on the disk, so that nothing old is moved for results that do not fit. */
  finish(): void {
    this.manifest.write('\n  ]\n}\n');
    for (const draft of this.drafts) draft.finish(true);
  }

  publishManifest(): void {
    this.manifest.publish();
  }

  publishTables(): void {
    if (this.hasHistograms) this.histograms.publish();
    else rmSync(join(this.folder, HISTOGRAMS_FILE), { force: true });
    this.results.publish();
  }

  /** Deletes whatever has not been published. */
  discard(): void {
    for (const draft of this.drafts) draft.discard();
  }

  private open(name: string, start: string): Draft {
    const draft = new Draft(join(this.folder, name));
    this.drafts.push(draft);
    draft.write(start);
    return draft;
  }

  private line(cells: readonly Cell[]): string {
    return cells.map((cell) => (typeof cell === 'string' && cell !== '' ? this.quote(cell) : cellText(cell))).join(',');
  }

  private quote(text: string): string {
    const known = this.quoted.get(text);
    if (known !== undefined) return known;
    if (this.quoted.size === REMEMBERED_TEXTS) this.quoted.clear();
    const cell = formatCsv([[text]]).slice(0, -1);
    this.quoted.set(text, cell);
    return cell;
  }
}
