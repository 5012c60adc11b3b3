import { drawFigure, find } from './dom.js';
import { startExplorer } from './explorer.js';
import type { PageData } from './page-data.js';

const data: PageData = JSON.parse(find('page-data').textContent ?? '');

// Plotly measures its text once.
await document.fonts.load('1em Arimo');
for (const [id, figure] of Object.entries(data.figures)) {
  const live = Object.assign(document.createElement('div'), { id });
  find(id).replaceWith(live);
  await drawFigure(live, figure);
}
await startExplorer(data);
