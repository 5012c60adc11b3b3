import { sweepWithoutReport } from '../sweep/library.js';
import type { SweepOptions, SweepResult } from '../sweep/library-types.js';

/** Runs a sweep file, or an object with the same keys, and writes its results and its report. */
export async function sweep(source: string | object, options: SweepOptions = {}): Promise<SweepResult> {
  const summary = await sweepWithoutReport(source, options);
  const { writeReport } = await import('./report.js');
  return { ...summary, report: await writeReport(summary.folder) };
}
