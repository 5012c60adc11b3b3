/** What a sweep ends with: the summary for the terminal, and the report with its figures. */
import { join } from 'node:path';
import { writeAtomically } from '../support/atomic-write.js';
import { defaultPlots } from './report/default-plots.js';
import { writeFigures } from './report/figure-files.js';
import { reportPage } from './report/page.js';
import { openResults } from './report/results.js';
import { alignedText, summarize } from './report/summary.js';

type Warn = (message: string) => void;

export interface Report {
  /** The headline metrics of each point, as lines of text. */
  readonly summary: string;
  /** Writes report.html and figures/ into the results folder, and gives the report's path. */
  write(warn?: Warn): Promise<string>;
}

/** Reads the results once for both, which takes seconds for a large sweep. */
export function openReport(folder: string): Report {
  const results = openResults(folder);
  const summary = summarize(results);
  return {
    summary: alignedText(summary),
    async write(warn = console.error) {
      const { plots } = results.manifest;
      const figures = await writeFigures(folder, results.sheet, plots.length > 0 ? plots : defaultPlots(results));
      for (const drawn of figures) if ('problem' in drawn) warn(drawn.problem);
      const path = join(folder, 'report.html');
      writeAtomically(path, reportPage(results, summary, figures));
      return path;
    },
  };
}

export function writeReport(folder: string, warn?: Warn): Promise<string> {
  return openReport(folder).write(warn);
}
