/** Where the cycles and the energy of one point go: a bar for each workload, and one for their mean. */
import { meanOfNumbers } from '../../../arithmetic/mean.js';
import { numberText } from '../../../arithmetic/number-text.js';
import { axis, type Figure, FONT_FAMILY, fillStyle, INK, plain } from '../../figures/style.js';
import { drawFigure, find } from './dom.js';
import type { Stack } from './page-data.js';
import type { View } from './view.js';

export async function showStacks(stacks: readonly Stack[], view: View, item: number): Promise<void> {
  await view.runs.load(stacks.flatMap(({ parts }) => parts.map(({ column }) => column)));
  const error = view.runs.columns.find(({ name }) => name === 'error');
  const labels = view.labels.map((column) => `${column.name}: ${view.textAt(column, item)}`);
  find('chosen').hidden = false;
  find('chosen-name').textContent = labels.join(', ') || view.scope.name;
  find('chosen-error').textContent = error ? view.textAt(error, item) : '';
  for (const [index, stack] of stacks.entries()) await drawFigure(find(`stack-${index}`), figureOf(stack, view, item));
  find('chosen').scrollIntoView({ block: 'nearest' });
}

function figureOf({ title, total, parts }: Stack, { runs, items, scope, isMean }: View, item: number): Figure {
  const finished = items[item].filter((run) => runs.cells('status')[run] === 'ok');
  const hasMean = isMean && finished.length === scope.workloads?.length;
  const names = [...finished.map((run) => plain(String(runs.cells('workload')[run]))), ...(hasMean ? ['mean'] : [])];
  const traces = parts.map(({ column, name }, index) => {
    // A part that does not apply to a machine is zero. Only arithmetic means of the parts add up to that of the total.
    const values = finished.map((run) => Number(runs.cells(column)[run]));
    const y = hasMean ? [...values, meanOfNumbers('arithmetic', values)] : values;
    const hovertext = y.map((value, bar) => `${names[bar]}<br>${plain(name)}: ${numberText(value)}`);
    return {
      type: 'bar',
      name: plain(name),
      y,
      hovertext,
      hoverinfo: 'text',
      showlegend: true,
      marker: fillStyle(index),
    };
  });
  return {
    data: traces.filter(({ y }) => y.some(Boolean)),
    layout: {
      title: { text: title, x: 0, font: { size: 15 } },
      font: { family: FONT_FAMILY, size: 12, color: INK },
      barmode: 'stack',
      hovermode: 'closest',
      margin: { l: 52, r: 8, t: 48, b: 36 },
      xaxis: axis('', { tickvals: names.map((_, bar) => bar), ticktext: names, showgrid: false }),
      yaxis: axis(total),
      legend: { traceorder: 'reversed', font: { size: 11 } },
    },
  };
}
