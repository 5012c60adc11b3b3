import { measured, type Table } from '../table.js';
import { legendOf, plotData, seriesOf } from './plot-data.js';
import type { PlotOptions } from './plot-options.js';
import { publishedMarks } from './published-marks.js';
import { slotsOf } from './slots.js';
import { axis, type Figure, fillStyle, styledFigure, widthFor } from './style.js';

export function bars(table: Table, options: PlotOptions): Figure {
  const { x = table.columns.includes('workload') ? 'workload' : table.axes[0], y = 'ipc' } = options;
  const data = plotData(table, options, [y], [x]);
  const slots = slotsOf(data, x, data.series);
  const traces = seriesOf(data).map(({ name, rows, index, variant }) => ({
    type: 'bar',
    name,
    showlegend: data.series.length > 0,
    x: rows.map(slots.place),
    y: rows.map((row) => measured(row, y)),
    width: slots.barWidth,
    hovertext: rows.map((row) => data.hover(row, [y])),
    hoverinfo: 'text',
    marker: fillStyle(index, variant),
  }));
  const published = publishedMarks(options.published, slots.placeMark);
  const title = options.title ?? `${data.name(y)} by ${data.name(x)}`;
  return styledFigure({ title, notes: data.notes }, [...traces, ...published.traces], {
    width: widthFor(slots.count, 10),
    barmode: 'overlay',
    xaxis: slots.axis,
    yaxis: axis(data.title(y), { rangemode: 'tozero' }),
    legend: legendOf(data),
    shapes: published.shapes,
  });
}
