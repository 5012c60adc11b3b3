/** The report's ranking of the axes, for each objective. */
import { type Effect, type Ranking, rankEffects } from '../effects.js';
import { type Html, html } from '../html.js';
import { countText, nameOf, numberText, unitOf, valueText } from '../labels.js';
import { distinct } from '../table.js';
import type { Results } from './results.js';

const USUAL_OBJECTIVES = ['ipc', 'bips', 'energy_per_instruction_pj', 'area_mm2'];

/** Nothing if there are not two axes to rank. */
export function effectTables({ points, headline }: Results): Html[] {
  if (points.axes.filter((axis) => distinct(points.rows, axis).length > 1).length < 2) return [];
  const sought = points.sweep?.search && Object.keys(points.sweep.search.objectives);
  const tables = (sought ?? USUAL_OBJECTIVES)
    .filter((metric) => headline.includes(metric))
    .map((metric) => {
      const ranking = rankEffects(points, metric);
      const none = html`<p class="note">No ranking: it never varies, or too few points have a mean of it.</p>`;
      return html`<h3>${nameOf(metric)}</h3>\n${ranking ? rankingTable(ranking) : none}\n`;
    });
  const method = html`<p class="note">All the axes are fitted at once, so each effect is an average with the other axes held equal.
An axis's share is the part of the variance that it accounts for alone, over the values that this sweep gave it.</p>\n`;
  return tables.length > 0 ? [method, ...tables] : [];
}

function rankingTable(ranking: Ranking): Html {
  const { effects, points, explained } = ranking;
  const unclear = effects.some(({ clear }) => !clear) && ' Unclear: not told apart from chance, or from another axis.';
  return html`<div class="scroll"><table class="effects">
<thead><tr><th>axis</th><th class="number">share</th><th></th><th class="number">largest change</th><th>from</th><th>to</th><th></th></tr></thead>
<tbody>${effects.map((effect) => effectRow(effect, ranking))}</tbody></table></div>
<p class="note">From ${countText(points, 'point')}. Axes that act together account for the other ${percent(1 - explained)}.${unclear}</p>`;
}

function effectRow({ axis, share, spread, lowest, highest, clear }: Effect, { metric, relative }: Ranking): Html {
  const change = relative ? percent(spread) : `${numberText(spread)} ${unitOf(metric)}`.trim();
  // The ends of an effect that rounds to nothing are picked by rounding errors.
  const ends = /[1-9]/.test(change) ? [lowest, highest].map((value) => valueText(axis, value)) : ['', ''];
  return html`<tr class="${clear ? 'clear' : 'unclear'}"><td>${axis}</td><td class="number">${percent(share)}</td>
<td class="share"><div style="width:${percent(share)}"></div></td>
<td class="number">+${change}</td><td>${ends[0]}</td><td>${ends[1]}</td><td>${!clear && 'unclear'}</td></tr>\n`;
}

function percent(fraction: number): string {
  return `${(100 * Math.max(0, fraction)).toFixed(1)}%`;
}
