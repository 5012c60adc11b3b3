/** A results folder: whose results it holds, and the order in which they are replaced, so that any moment is safe. */
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { displayPath } from '../input/paths.js';
import { valuesOf } from '../machine/machine-file.js';
import { DRAFT_SUFFIX, isAbandonedDraft } from '../support/atomic-write.js';
import { InputError } from '../support/errors.js';
import { packageVersion } from '../support/version.js';
import { digestOf } from './cache.js';
import { HISTOGRAMS_FILE, MANIFEST_FILE, RESULTS_FILE, readManifest } from './manifest.js';
import type { ResultsFiles } from './results-files.js';
import type { Sweep } from './sweep-file.js';

export { cellsOf, columnsOf, manifestOf } from './results-files.js';

const PREVIOUS_FOLDER = 'previous';
const REPORT_FILES = ['report.html', 'figures'];
const OWN_FILES = [RESULTS_FILE, HISTOGRAMS_FILE, MANIFEST_FILE];

/** Covers what decides the rows, and nothing about where the files are or how the results are shown. */
export function identityOf(sweep: Sweep, engine: string): string {
  const axes = sweep.axes.map(({ name, values, choices }) => [
    name,
    values,
    choices.map(({ settings, machine }) => [valuesOf(settings), machine && valuesOf(machine)]),
  ]);
  const workloads = sweep.workloads.map(({ name, category, digest, region }) => [name, category, digest, region]);
  const machines = [valuesOf(sweep.machine), valuesOf(sweep.fixed), sweep.common, axes, sweep.points];
  return digestOf([packageVersion(), engine, machines, workloads, sweep.limits, sweep.sample, sweep.search]);
}

export class ResultsFolder {
  private written = false;

  /** Refuses, before hours are spent, a place where the results cannot go or would replace something that is not ours. */
  constructor(
    readonly path: string,
    readonly identity: string,
    /** Replaces a different sweep's results, where they would otherwise be set aside. */
    private readonly overwrite: boolean,
    private readonly say: (message: string) => void,
  ) {
    if (existsSync(path) && !statSync(path).isDirectory()) {
      throw new InputError(`the results cannot go to ${displayPath(path)}: it is a file, not a folder`);
    }
    try {
      this.contents();
      mkdirSync(path, { recursive: true });
      this.deleteAbandonedDrafts();
    } catch (error) {
      throw new InputError(`the results cannot go to ${displayPath(path)}: ${(error as Error).message}`);
    }
  }

  /** Partial results never destroy finished ones, nor fight over the folder with a sweep that came later. */
  takesPartialResults(): boolean {
    const contents = this.contents();
    return contents === 'other' ? !this.overwrite && !this.written : contents !== 'finished';
  }

  publish(files: ResultsFiles, partial: boolean): void {
    files.finish();
    if (partial && !this.takesPartialResults()) return;
    const contents = this.contents();
    if (contents === 'other') this.makeRoom();
    // Tables never stand without their manifest, and partial ones never under a manifest that calls them finished.
    const manifestLast = contents === 'partial' && !partial;
    if (!manifestLast) files.publishManifest();
    files.publishTables();
    if (manifestLast) files.publishManifest();
    this.written = true;
  }

  private contents(): 'nothing' | 'partial' | 'finished' | 'other' {
    const manifest = this.has(MANIFEST_FILE) ? readManifest(this.path) : undefined;
    if (!this.has(RESULTS_FILE)) return 'nothing';
    if (manifest?.identity !== this.identity) return 'other';
    return manifest.partial ? 'partial' : 'finished';
  }

  private makeRoom(): void {
    if (this.overwrite) {
      rmSync(join(this.path, RESULTS_FILE));
      return;
    }
    const numbered = (number: number): string => join(PREVIOUS_FOLDER, String(number));
    let number = 1;
    while (this.has(numbered(number))) number++;
    const destination = join(this.path, numbered(number));
    const names = [...(this.has(MANIFEST_FILE) ? REPORT_FILES : []), HISTOGRAMS_FILE, MANIFEST_FILE, RESULTS_FILE];
    mkdirSync(destination, { recursive: true });
    // results.csv goes last: while it is here, what is left of its sweep is not taken for an empty folder.
    for (const name of names.filter((name) => this.has(name)))
      renameSync(join(this.path, name), join(destination, name));
    this.say(`note: the folder held different results, which are now in ${displayPath(destination)}`);
  }

  private deleteAbandonedDrafts(): void {
    for (const name of readdirSync(this.path)) {
      const path = join(this.path, name);
      if (OWN_FILES.includes(name.replace(DRAFT_SUFFIX, '')) && isAbandonedDraft(path)) rmSync(path, { force: true });
    }
  }

  private has(name: string): boolean {
    return existsSync(join(this.path, name));
  }
}
