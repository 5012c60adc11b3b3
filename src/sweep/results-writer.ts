/** Makes rows from the cache, and writes them: now and then while a sweep runs, and once when it has finished. */
import { setImmediate } from 'node:timers/promises';
import { machineFrom } from '../machine/machine-file.js';
import { RunError } from '../support/errors.js';
import type { Cache } from './cache.js';
import { settingsAt } from './design-space.js';
import { describePoint, type Point } from './grid.js';
import type { SweepSummary } from './library-types.js';
import { repeatLine } from './repeat-line.js';
import { manifestHeadOf, ResultsFiles } from './results-files.js';
import type { ResultsFolder } from './results-folder.js';
import { failedRow, type Row, remarksOn, rowOf } from './row.js';
import { type Run, runsOf } from './runs.js';
import type { Outcome } from './simulation/simulate.js';
import type { Sweep } from './sweep-file.js';

/** Workers wait for their next task while rows are made. */
const PAUSE_EVERY_MS = 3;

export interface Findings {
  readonly failures: SweepSummary['failures'];
  readonly remarks: ReadonlySet<string>;
}

interface Unfinished {
  /** Points that are known to have no finished run. */
  readonly untouched: ReadonlySet<Point>;
  /** Gives up, and leaves the folder as it was. */
  readonly abandon: AbortSignal;
}

export class ResultsWriter {
  /** By key, why each run that left no result failed. These are not cached, so the next sweep tries them again. */
  readonly errors = new Map<string, string>();

  constructor(
    readonly folder: ResultsFolder,
    private readonly cache: Cache,
  ) {}

  /** All of the sweep's runs must have finished. */
  rowsOf(sweep: Sweep): Row[] {
    return Array.from(runsOf(sweep, this.cache), (run) => (this.resultOf(sweep, run) ?? this.gone()).row);
  }

  async write(sweep: Sweep, unfinished?: Unfinished): Promise<Findings> {
    const { folder, cache } = this;
    const head = manifestHeadOf(sweep, folder.path, cache.engine);
    const files = new ResultsFiles(folder.path, sweep, {
      ...head,
      identity: folder.identity,
      partial: unfinished && true,
    });
    const findings = { failures: [] as { label: string; error: string }[], remarks: new Set<string>() };
    let paused = performance.now();
    try {
      for (const point of sweep.points) {
        const runs = unfinished?.untouched.has(point) ? [] : [...runsOf({ ...sweep, points: [point] }, cache)];
        // A file of a distance ISA adds to the machine that it runs on.
        files.addPoint(point, runs[0]?.target.parameters ? machineFrom(settingsAt(sweep, point)) : runs[0]?.machine);
        for (const run of runs) {
          const result = this.resultOf(sweep, run) ?? (unfinished ? undefined : this.gone());
          if (!result) continue;
          const { row, outcome } = result;
          const { name } = run.target;
          files.addRun(run, row, outcome?.measurement.histograms);
          for (const remark of outcome ? remarksOn(run.target, outcome) : [])
            findings.remarks.add(`${name}: ${remark}`);
          if (row.status === 'ok') continue;
          const label = point.length > 0 ? `${name} at ${describePoint(sweep.axes, point)}` : name;
          findings.failures.push({ label, error: row.error });
        }
        if (!unfinished || performance.now() - paused < PAUSE_EVERY_MS) continue;
        await setImmediate();
        if (unfinished.abandon.aborted) return findings;
        paused = performance.now();
      }
      folder.publish(files, unfinished !== undefined);
      return findings;
    } finally {
      files.discard();
    }
  }

  private resultOf(sweep: Sweep, run: Run): { row: Row; outcome?: Outcome } | undefined {
    const cause = this.errors.get(run.key);
    const outcome = cause === undefined ? this.cache.readJson<Outcome>('runs', run.key) : undefined;
    if (cause === undefined && !outcome) return undefined;
    const row = outcome ? rowOf(run.machine, outcome) : failedRow(cause ?? '');
    if (row.status === 'ok') return { row, outcome };
    return { row: { ...row, error: `${row.error}. To repeat it: ${repeatLine(sweep, run)}` }, outcome };
  }

  private gone(): never {
    throw new RunError(`a finished run has gone from the cache ${this.cache.folder}. Run the sweep again`);
  }
}
