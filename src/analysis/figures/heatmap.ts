/** A metric over two axes. Further axes give one panel each, on a common colour scale. */
import { numberText } from '../labels.js';
import { groupBy, keyOf, measured, type Row, type Table } from '../table.js';
import { limit, plotData, seriesOf } from './plot-data.js';
import type { PlotOptions } from './plot-options.js';
import { axis, type Figure, HEIGHT, type PlotlyObject, plain, styledFigure, WIDTH, wrapped } from './style.js';

const MOST_PANELS_ACROSS = 3;
const MOST_PANELS = 36;
const MOST_CELLS = 20_000;
const PIXELS_PER_NUMBER = 40;

export function heatmap(table: Table, options: PlotOptions): Figure {
  const { x = '', y = '', value = 'ipc' } = options;
  const data = plotData(table, { ...options, kind: 'heatmap' }, [value], [x, y]);
  const [columns, lines] = [x, y].map((column) => data.firsts([column]));
  limit(groupBy(data.rows, data.series).length, MOST_PANELS, 'panel');
  const panels = seriesOf(data).map(({ rows }) => rows);
  limit(panels.length * columns.length * lines.length, MOST_CELLS, 'cell');
  const across = panels.length === 4 ? 2 : Math.min(panels.length, MOST_PANELS_ACROSS);
  const down = Math.ceil(panels.length / across);
  const height = down === 1 ? HEIGHT - 60 : 280 * down;
  const showsNumbers =
    columns.length * across * PIXELS_PER_NUMBER < WIDTH - 240 && lines.length * down * 18 < height - 80;
  const ticks = (rows: Row[], column: string): PlotlyObject => ({
    tickvals: rows.map((_, index) => index),
    ticktext: rows.map((row) => plain(data.tick(row, column))),
    showgrid: false,
  });

  const layout: PlotlyObject = {};
  const annotations: PlotlyObject[] = [];
  const traces = panels.map((rows, index) => {
    const id = index === 0 ? '' : index + 1;
    const [left, top] = [index % across, Math.floor(index / across)];
    const xDomain = [left / across, (left + 1) / across - (across > 1 ? 0.02 : 0)];
    const yDomain = [
      1 - (top + 1) / down + (top + 1 < down ? 40 / height : 0),
      1 - top / down - (panels.length > 1 ? 24 / height : 0),
    ];
    const lowest = index + across >= panels.length;
    layout[`xaxis${id}`] = axis(lowest ? data.title(x) : '', {
      ...ticks(columns, x),
      domain: xDomain,
      anchor: `y${id}`,
    });
    layout[`yaxis${id}`] = axis(left === 0 ? data.title(y) : '', {
      ...ticks(lines, y),
      domain: yDomain,
      anchor: `x${id}`,
      showticklabels: left === 0,
    });
    if (panels.length > 1) {
      const text = plain(data.series.map((column) => `${column}=${data.tick(rows[0], column)}`).join(', '));
      const above = { xref: `x${id} domain`, yref: `y${id} domain`, x: 0.5, y: 1, yanchor: 'bottom' };
      annotations.push({ text, ...above, showarrow: false, font: { size: 12 } });
    }
    const cells = new Map(rows.map((row) => [keyOf(row, [x, y]), row]));
    const grid = <T>(read: (row: Row) => T): (T | null)[][] =>
      lines.map((line) =>
        columns.map((column) => {
          const row = cells.get(keyOf({ [x]: column[x], [y]: line[y] }, [x, y]));
          return row ? read(row) : null;
        }),
      );
    const z = grid((row) => measured(row, value));
    const numbers = {
      text: z.map((line) => line.map((cell) => (cell === null ? '' : numberText(cell)))),
      texttemplate: '%{text}',
    };
    return {
      type: 'heatmap',
      z,
      xaxis: `x${id}`,
      yaxis: `y${id}`,
      coloraxis: 'coloraxis',
      xgap: 1,
      ygap: 1,
      hovertext: grid((row) => data.hover(row, [value])),
      hoverinfo: 'text',
      ...(showsNumbers && { ...numbers, textfont: { size: 12 } }),
    };
  });
  const title = options.title ?? `${data.name(value)} over ${data.name(x)} and ${data.name(y)}`;
  const colorbar = { title: { text: wrapped(data.title(value), 50), side: 'right' }, thickness: 16, outlinewidth: 0 };
  return styledFigure({ title, notes: data.notes }, traces, {
    ...layout,
    height,
    annotations,
    coloraxis: { colorscale: 'Viridis', colorbar },
  });
}
