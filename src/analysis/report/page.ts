/** report.html: one file that needs nothing else, not even a network. */
import { plotlySource } from '../figures/render.js';
import { Html, html, htmlTable } from '../html.js';
import { countText, partialNote } from '../labels.js';
import { describePoint, type Row } from '../table.js';
import type { PageData } from './browser/page-data.js';
import { effectTables } from './effect-tables.js';
import { explorerData, packedCells } from './explorer-data.js';
import { explorerMarkup } from './explorer-markup.js';
import { FIGURES_FOLDER, type ReportFigure } from './figure-files.js';
import { importMap, MAIN_MODULE } from './page-modules.js';
import { fontFace, PAGE_STYLE } from './page-style.js';
import { provenance } from './provenance.js';
import type { Results } from './results.js';
import type { Summary } from './summary.js';

const MOST_FAILURES = 200;
const NO_NETWORK =
  "default-src 'none'; script-src 'unsafe-inline' data:; style-src 'unsafe-inline'; font-src data:; img-src data: blob:";

interface Section {
  readonly id: string;
  readonly title: string;
  /** A section with nothing to say is left out. */
  readonly body: Html[];
}

/** The page, piece by piece. */
export function* reportPage(results: Results, summary: Summary, figures: readonly ReportFigure[]): Generator<string> {
  const { manifest, sheet, runs, points } = results;
  const failed = runs.rows.filter((row) => row.status === 'failed');
  const live = Object.fromEntries(figures.flatMap((drawn) => ('figure' in drawn ? [[drawn.name, drawn.figure]] : [])));
  const data: PageData = { ...explorerData(results), figures: live };
  const partial = partialNote(sheet);
  const sizes = [
    countText(points.rows.length, 'point'),
    countText(manifest.workloads.length, 'workload'),
    countText(runs.rows.length, 'run'),
  ];
  const notes = summary.notes.filter((note) => note !== partial).map((note) => html`<p class="note">${note}</p>`);
  const sections: Section[] = [
    {
      id: 'summary',
      title: 'Summary',
      body: [html`<div class="scroll">${htmlTable(summary.columns)}</div>`, ...notes],
    },
    { id: 'figures', title: 'Figures', body: figures.map(figureBlock) },
    { id: 'explore', title: 'Explore', body: [explorerMarkup(data.stacks.length)] },
    { id: 'effects', title: 'What matters most', body: effectTables(results) },
    { id: 'failed', title: 'Failed runs', body: failed.length > 0 ? [failures(sheet.axes, failed)] : [] },
    { id: 'made', title: 'How it was made', body: [provenance(manifest)] },
  ].filter(({ body }) => body.length > 0);
  yield html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${NO_NETWORK}">
<title>${manifest.name} - schedlab</title>
<style>${new Html(fontFace() + PAGE_STYLE)}</style>
</head>
<body>
<h1>${manifest.name}</h1>
${manifest.description && html`<p>${manifest.description}</p>`}
<p class="note">${sizes.join(', ')}</p>
<nav>${sections.map(({ id, title }) => html`<a href="#${id}">${title}</a> `)}</nav>
${failed.length > 0 && html`<p class="problem"><a href="#failed">${countText(failed.length, 'run')} failed.</a></p>`}
${partial && html`<p class="problem">${partial}</p>`}
${sections.map(({ id, title, body }) => html`<h2 id="${id}">${title}</h2>\n${body}\n`)}
<script type="application/json" id="page-data">${json(data)}</script>
`.source;
  yield* packedCells(results);
  yield html`<script>${new Html(plotlySource().replace(/<\/script/gi, '<\\/script'))}</script>
<script type="importmap">${json(importMap())}</script>
<script type="module">import ${json(MAIN_MODULE)};</script>
</body>
</html>
`.source;
}

/** JSON that cannot end its script element. */
function json(value: unknown): Html {
  return new Html(JSON.stringify(value).replace(/</g, '\\u003c'));
}

/** The still picture serves viewers that run no scripts, such as a mail program's preview. */
function figureBlock(drawn: ReportFigure): Html {
  if ('problem' in drawn) return html`<p class="problem">${drawn.problem}</p>\n`;
  const picture = `data:image/svg+xml;base64,${Buffer.from(drawn.svg).toString('base64')}`;
  return html`<figure><div class="scroll"><img id="${drawn.name}" alt="${drawn.name}" src="${picture}"></div>
<figcaption class="note">${FIGURES_FOLDER}/${drawn.name}.svg and .png</figcaption></figure>\n`;
}

function failures(axes: readonly string[], failed: readonly Row[]): Html {
  const shown = failed.slice(0, MOST_FAILURES);
  const table = htmlTable([
    { heading: 'workload', cells: shown.map((row) => String(row.workload)) },
    ...(axes.length > 0 ? [{ heading: 'point', cells: shown.map((row) => describePoint(row, axes)) }] : []),
    { heading: 'error', cells: shown.map((row) => String(row.error ?? '')) },
  ]);
  const more = countText(failed.length - shown.length, 'more run');
  return html`<div class="scroll">${table}</div>
${failed.length > shown.length && html`<p class="note">${more} failed. Filter <a href="#explore">the runs</a> by <code>status=failed</code>.</p>`}`;
}
