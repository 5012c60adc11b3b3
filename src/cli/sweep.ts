import type { Command } from 'commander';
import { displayPath } from '../input/paths.js';
import { parseCount } from '../input/scalars.js';
import { InputError, RunError } from '../support/errors.js';
import type { SweepSummary } from '../sweep/library-types.js';

const FAILURES_SHOWN = 10;

interface Options {
  readonly jobs?: number;
  readonly out?: string;
  readonly dryRun?: boolean;
  readonly slurm?: boolean;
}

export function register(program: Command): void {
  program
    .command('sweep')
    .description('run every point of a sweep file, and write its results and report')
    .argument('<file.yaml>', 'the sweep')
    .option('-j, --jobs <N>', 'runs at once (default: one for each processor)', (text) => parseCount(text, '--jobs', 1))
    .option('-o, --out <DIR>', "the results folder (default: results/<the file's name>)")
    .option('--dry-run', 'check the file and say what would run, without running it')
    .option('--slurm', 'simulate on a Slurm cluster, as a job array')
    .action(sweep);
}

async function sweep(file: string, { jobs, out, dryRun, slurm }: Options): Promise<void> {
  if (slurm && jobs !== undefined) {
    throw new InputError('--jobs has no effect with --slurm. Set "max_running" under "slurm" in the sweep file');
  }
  const { loadSweep } = await import('../sweep/sweep-file.js');
  const loaded = loadSweep(file);
  if (dryRun) {
    const { describeDryRun } = await import('../sweep/dry-run.js');
    for (const note of loaded.notes) console.error(`note: ${note}`);
    for (const line of describeDryRun(loaded, { jobs, slurm })) console.log(line);
    return;
  }
  const { runSweep } = await import('../sweep/run-sweep.js');
  const { outliveTerminal } = await import('../sweep/interruption.js');
  outliveTerminal();
  await printOutcome(await runSweep(loaded, { jobs, out, slurm, handleSignals: true }));
}

async function printOutcome({ folder, runs, failures }: SweepSummary): Promise<void> {
  for (const { label, error } of failures.slice(0, FAILURES_SHOWN)) console.error(`failed: ${label}: ${error}`);
  const { openReport } = await import('../analysis/report.js');
  const report = openReport(folder);
  console.log(`${report.summary}\n\nResults: ${displayPath(folder)}`);
  console.log(`Report:  ${displayPath(await report.write())}`);
  if (failures.length > 0) {
    throw new RunError(`${failures.length} of ${runs} runs failed. The "error" column of results.csv has each cause`);
  }
}
