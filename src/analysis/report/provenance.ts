/** The report's account of how the results were made. */

import { boundsText } from '../../arithmetic/bounds.js';
import type { Axis, Manifest, RegionChoice } from '../../sweep/manifest.js';
import { type Html, html, htmlTable } from '../html.js';
import { countText, valueText } from '../labels.js';
import { goalsText } from '../pareto.js';
import { describePoint, groupBy } from '../table.js';

const MOST_VALUES = 40;

export function provenance(manifest: Manifest): Html {
  const { versions, source, axes, workloads, parameters, baseline } = manifest;
  const grid = htmlTable([
    { heading: 'axis', cells: axes.map(({ name }) => name) },
    { heading: 'values', cells: axes.map(valuesText) },
  ]);
  const programs = htmlTable([
    { heading: 'workload', cells: workloads.map(({ name }) => name) },
    { heading: 'category', cells: workloads.map(({ category }) => category ?? '') },
    { heading: 'region (instructions)', cells: workloads.map(({ region }) => regionText(region)) },
    { heading: 'digest', cells: workloads.map(({ digest }) => digest.slice(0, 12)) },
  ]);
  const names = Object.keys(parameters);
  const machine = htmlTable([
    { heading: 'parameter', cells: names },
    { heading: 'value', cells: names.map((name) => valueText(name, parameters[name])) },
  ]);
  return html`<p>Simulated by schedlab ${versions.schedlab} (engine ${versions.engine.slice(0, 12)})${
    source && html`, from <code>${source.split(/[\\/]/).at(-1)}</code>`
  }.${baseline && ` The baseline is ${describePoint(baseline, Object.keys(baseline))}.`}</p>
${axes.length > 0 && html`<h3>Grid</h3>${choiceOfPoints(manifest)}${grid}${labelMeanings(manifest)}`}
<h3>Workloads</h3><div class="scroll">${programs}</div>
<details><summary>The ${countText(names.length, 'parameter')} that every point shares</summary>${machine}</details>`;
}

function valuesText({ name, values }: Axis): string {
  const texts = values.map((value) => valueText(name, value));
  if (texts.length <= MOST_VALUES) return texts.join(', ');
  return `${texts.slice(0, MOST_VALUES - 1).join(', ')}, ..., ${texts.at(-1)} (${countText(texts.length, 'value')})`;
}

function choiceOfPoints({ axes, points, sample, search }: Manifest): Html | undefined {
  const combinations = axes.reduce((product, { values }) => product * values.length, 1);
  const share = `${countText(points.length, 'point')} of the grid's ${combinations.toLocaleString('en-US')}`;
  if (sample) return html`<p>${share}, in a Latin-hypercube sample with seed ${sample.seed}.</p>`;
  if (!search) return points.length < combinations ? html`<p>${share}: the rest are excluded.</p>` : undefined;
  const { objectives, constraints, budget, population, seed } = search;
  const bounds = constraints.length > 0 && `, keeping to ${boundsText(constraints)}`;
  return html`<p>${share}, tried by a search for ${goalsText(objectives)}${bounds}.
Its budget was ${countText(budget, 'point')}, in generations of ${population}, with seed ${seed}. A point that it did not try may be better.</p>`;
}

/** For each named axis, the parameters that follow from its label alone. */
function labelMeanings({ axes, points }: Manifest): Html[] {
  const named = axes.filter(({ kind }) => kind === 'named');
  // An unfinished sweep has no parameters for the points that it has yet to reach.
  const reached = named.length > 0 ? points.filter(({ parameters }) => Object.keys(parameters).length > 0) : [];
  const varying = new Set(reached.flatMap((point) => Object.keys(point.parameters)));
  for (const { name } of axes) varying.delete(name);
  const machines = reached.map(({ at, parameters }) => ({ ...parameters, ...at }));
  return named.flatMap(({ name }) => {
    const groups = groupBy(machines, [name]);
    const fixed = [...varying].filter((key) =>
      groups.every((group) => group.every((machine) => machine[key] === group[0][key])),
    );
    if (fixed.length === 0) return [];
    const meaning = ([machine]: typeof machines): string =>
      describePoint(
        machine,
        fixed.filter((key) => key in machine),
      );
    return htmlTable([
      { heading: name, cells: groups.map(([machine]) => String(machine[name])) },
      { heading: 'means', cells: groups.map(meaning) },
    ]);
  });
}

function regionText(region: RegionChoice): string {
  const count = (instructions: number): string => instructions.toLocaleString('en-US');
  if ('simpoints' in region) {
    const { clusters, interval, warmup } = region.simpoints;
    return `up to ${clusters} SimPoints of ${count(interval)}, each after a warm-up of ${count(warmup)}`;
  }
  const { skip, functional_warmup, warmup, measure } = region;
  const warming = functional_warmup > 0 ? ` (the last ${count(functional_warmup)} warm caches and predictors)` : '';
  return `skip ${count(skip)}${warming}, warm up ${count(warmup)}, measure ${measure === null ? 'to the end' : count(measure)}`;
}
