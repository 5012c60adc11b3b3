import { type Html, html } from '../html.js';

/** The controls, plot and table that browser/explorer.ts brings to life. */
export function explorerMarkup(stacks: number): Html {
  const side = (id: string): Html => html`<div class="controls">
<label class="wide"><b>${id}</b> <select id="${id}" aria-label="The ${id} axis"></select></label>
<select id="${id}-goal" aria-label="What is better along ${id}"><option value="max">higher is better</option><option value="min">lower is better</option></select>
<label><input id="${id}-log" type="checkbox"> log</label></div>`;
  return html`<noscript><p class="note">The plot and the table of every column need JavaScript.</p></noscript>
<div id="explorer" hidden>
<div class="controls"><label><b>Show</b> <select id="scope"></select></label>
<label><b>Colour</b> <select id="color"></select></label></div>
${side('x')}${side('y')}
<div class="controls"><label class="wide"><b>Filter</b> <input id="filter" type="search" placeholder="a word, column=value, ipc>1.5"></label>
<span id="filter-problem" class="warning" role="alert"></span></div>
<div id="scatter"></div>
<p class="note"><span id="scatter-note"></span> Click a mark or a row for its CPI and energy.</p>
<div id="chosen" hidden><h3 id="chosen-name"></h3><p id="chosen-error" class="warning"></p>
<div class="stacks">${Array.from({ length: stacks }, (_, index) => html`<div id="stack-${index}"></div>`)}</div></div>
<div class="controls"><span><button id="previous">Previous</button> <button id="next">Next</button></span>
<span id="position" class="note"></span>
<label><input id="front-only" type="checkbox"> only the front (★)</label>
<label><input id="all-columns" type="checkbox"> all columns</label></div>
<div class="scroll"><table id="runs"></table></div>
<p class="note">Click a heading to sort. results.csv has every digit.</p>
</div>`;
}
