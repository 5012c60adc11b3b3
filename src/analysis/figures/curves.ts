import { distinct, groupBy, measured, type Row, type Table } from '../table.js';
import { type Marks, MOST_SERIES, markTraces } from './marks.js';
import { isLog, legendOf, type PlotData, plotData, seriesOf } from './plot-data.js';
import type { PlotOptions } from './plot-options.js';
import { publishedMarks } from './published-marks.js';
import { slotsOf } from './slots.js';
import { axis, type Figure, lineStyle, type PlotlyObject, styledFigure } from './style.js';

const MOST_TICKS = 16;
const MOST_JOINED = 5000;

export function curves(table: Table, options: PlotOptions): Figure {
  const { x = 'workload', y = 'ipc' } = options;
  const data = plotData(table, options, [y], [x]);
  const slots = data.rows.every((row) => typeof row[x] === 'number') ? undefined : slotsOf(data, x, []);
  const place = (row: Row): number => slots?.place(row) ?? Number(row[x]);
  const by = [options.by ?? []].flat();
  const joined = canJoin(table, data, by);
  const placeOf = (row: Row): (number | null)[] => [place(row), measured(row, y)];
  const hover = (row: Row): string => data.hover(row, [y]);
  const { traces, notes } = joined
    ? { traces: lines(data, { placeOf, hover }, x !== 'workload'), notes: [] }
    : markTraces(data, { rows: data.rows, colored: by, placeOf, hover }, options);
  const free = data.series.filter((column) => !by.includes(column));
  if (!joined && free.length > 0)
    notes.unshift(`Each mark is one point; they also differ in ${free.map(data.name).join(', ')}.`);
  const published = publishedMarks(options.published, slots?.placeMark ?? ((mark) => Number(mark.x)));
  const title = options.title ?? `${data.name(y)} against ${data.name(x)}`;
  return styledFigure({ title, notes: [...data.notes, ...notes] }, [...traces, ...published.traces], {
    xaxis: slots?.axis ?? numberAxis(data, x, isLog(options, 'x')),
    yaxis: axis(data.title(y), { type: isLog(options, 'y') ? 'log' : 'linear' }),
    legend: legendOf(data, joined ? data.series : by),
    shapes: published.shapes,
  });
}

/** A line joins points that differ in `x` alone. A sample has few such points, and a large grid too many lines. */
function canJoin({ sweep }: Table, data: PlotData, by: readonly string[]): boolean {
  if (sweep?.scattered && data.series.length > by.length) return false;
  return data.rows.length <= MOST_JOINED && groupBy(data.rows, data.series).length <= MOST_SERIES;
}

function lines(
  data: PlotData,
  { placeOf, hover }: Pick<Marks, 'placeOf' | 'hover'>,
  connected: boolean,
): PlotlyObject[] {
  return seriesOf(data).map(({ name, rows, index, variant }) => {
    const ordered = rows.toSorted((a, b) => Number(placeOf(a)[0]) - Number(placeOf(b)[0]));
    return {
      type: 'scatter',
      mode: connected ? 'lines+markers' : 'markers',
      name,
      showlegend: data.series.length > 0,
      x: ordered.map((row) => placeOf(row)[0]),
      y: ordered.map((row) => placeOf(row)[1]),
      hovertext: ordered.map(hover),
      hoverinfo: 'text',
      ...lineStyle(index, variant),
    };
  });
}

/** Ticks at the values that were simulated, unless they would crowd. */
function numberAxis(data: PlotData, x: string, log: boolean): PlotlyObject {
  const values = (distinct(data.rows, x) as number[]).sort((a, b) => a - b);
  const places = log ? values.map(Math.log) : values;
  const span = places[places.length - 1] - places[0];
  const roomy = places.every((place, index) => index === 0 || place - places[index - 1] >= span / MOST_TICKS);
  const ticks = { tickvals: values, ticktext: values.map((value) => data.tick({ [x]: value }, x)) };
  return axis(data.title(x), { type: log ? 'log' : 'linear', ...(roomy && ticks) });
}
