import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Command } from 'commander';

export function register(program: Command): void {
  program
    .command('report')
    .description("print a sweep's summary, and write its report.html and figures again")
    .argument('<folder>', 'a results folder')
    .action(async (path: string) => {
      const { openReport } = await import('../analysis/report.js');
      const isOwnFile =
        /(^|[\\/])(results\.csv|manifest\.json)$/.test(path) && statSync(path, { throwIfNoEntry: false })?.isFile();
      const report = openReport(isOwnFile ? dirname(path) : path);
      console.log(report.summary);
      console.error(`\nReport: ${await report.write()}`);
    });
}
