import type { Command } from 'commander';
import type { Paper } from '../analysis/papers.js';
import type { Reproduced, ReproduceOptions } from '../analysis/reproduction/reproduce.js';
import { parseCount } from '../input/scalars.js';
import { RunError } from '../support/errors.js';

export function register(program: Command): void {
  program
    .command('reproduce')
    .description("run papers' sweeps, execute their notebooks and judge their claims")
    .argument('[paper...]', 'ids from "schedlab list papers" (default: all)')
    .option('--quick', 'measure short regions, and leave the full results alone')
    .option('--workloads <SUITE>', "run this suite, and leave the results on the papers' own alone")
    .option('-j, --jobs <N>', 'runs side by side (default: one for each processor)', (text) =>
      parseCount(text, '--jobs', 1),
    )
    .action(reproducePapers);
}

async function reproducePapers(ids: string[], options: ReproduceOptions): Promise<void> {
  const { findPaper } = await import('../analysis/papers.js');
  const { judgePaper, papersFor, prepare, runPaperSweeps } = await import('../analysis/reproduction/reproduce.js');
  const papers = ids.length > 0 ? [...new Set(ids)].map(findPaper) : papersFor(options);
  const failed: string[] = [];
  // One paper that fails does not cost the hours spent on the others.
  const succeeds = async ({ id }: Paper, work: () => Promise<void>): Promise<boolean> => {
    try {
      await work();
      return true;
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      console.error(`failed: ${id}: ${error.message}`);
      failed.push(id);
      return false;
    }
  };
  // A notebook keeps one processor busy, so it runs beside the next paper's sweeps.
  let judging: Promise<unknown> = Promise.resolve();
  // Every paper is checked before the first runs.
  for (const reproduction of papers.map((paper) => prepare(paper, options))) {
    const { paper } = reproduction;
    const [swept] = await Promise.all([succeeds(paper, () => runPaperSweeps(reproduction, options)), judging]);
    if (swept) judging = succeeds(paper, async () => print(paper, await judgePaper(reproduction, options), options));
    if (options.jobs === 1) await judging;
  }
  await judging;
  if (failed.length > 0) throw new RunError(`could not reproduce ${failed.join(', ')}`);
}

async function print({ id, title }: Paper, reproduced: Reproduced, { quick }: ReproduceOptions): Promise<void> {
  const { claimColumns } = await import('../analysis/reproduction/claims.js');
  const { alignedText } = await import('../analysis/report/summary.js');
  const notes = [`Notebook: ${reproduced.notebook}`, `Claims:   ${reproduced.claimsFile}`];
  if (quick) notes.unshift('These regions are too short for the values to be quoted.');
  console.log(`\n${id}: ${title}\n\n${alignedText({ columns: claimColumns(reproduced.claims), notes })}`);
}
