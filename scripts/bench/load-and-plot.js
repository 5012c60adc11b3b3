// What a notebook does with a large sweep: loads all of it, and draws a figure of every row.
import { join } from 'node:path';
import { loadResults, plot, saveFigure } from '../../dist/index.js';

const [folder] = process.argv.slice(2);
await saveFigure(plot(await loadResults(folder), { kind: 'pareto' }), join(folder, 'front.svg'));
