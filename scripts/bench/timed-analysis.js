// One job of large-report.js. Prints its seconds, CPU seconds and peak megabytes, start-up included.
import { join } from 'node:path';

const [job, folder] = process.argv.slice(2);
if (job === 'plot') {
  const { loadResults, plot, saveFigure } = await import('../../dist/index.js');
  await saveFigure(plot(await loadResults(folder), { kind: 'pareto' }), join(folder, 'front.png'));
} else {
  const { writeReport } = await import('../../dist/analysis/report.js');
  await writeReport(folder);
}
const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
console.log(JSON.stringify([process.uptime(), (userCPUTime + systemCPUTime) / 1e6, maxRSS / 1024]));
