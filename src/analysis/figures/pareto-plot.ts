/** Every design as a point between two objectives, with the front of those that no other beats. */
import { boundsText } from '../../arithmetic/bounds.js';
import { inSentence, isTextMetric } from '../labels.js';
import { averagePoints } from '../means.js';
import { frontAxes, goalFor, isFeasible, paretoFront } from '../pareto.js';
import { distinct, keyOf, measured, type Row, type Table } from '../table.js';
import { markTraces, thinnedRows } from './marks.js';
import { isLog, legendOf, type PlotData, plotData, seriesOf } from './plot-data.js';
import type { PlotOptions } from './plot-options.js';
import { publishedMarks } from './published-marks.js';
import { axis, type Figure, INK, OUTSIDE_STYLE, plain, styledFigure } from './style.js';

const MOST_LABELS = 24;
const MOST_LABEL_PARTS = 3;
const MOST_COLORS = 24;
const MOST_RINGS = 300;
/** As a share of each axis. */
const LABEL_ROOM = [0.1, 0.04];

/** The metrics along x and y, and then those that a search constrains. */
export function paretoMetrics(table: Pick<Table, 'sweep'>, options: PlotOptions): string[] {
  const usual = frontAxes(table);
  const { x = usual[0] === options.y ? usual[1] : usual[0], y = usual[1] === x ? usual[0] : usual[1] } = options;
  return [x, y, ...(table.sweep?.search?.constraints ?? []).map(({ metric }) => metric)];
}

export function paretoPlot(table: Table, options: PlotOptions): Figure {
  const [x, y] = paretoMetrics(table, options);
  const data = plotData(table, options, [...new Set([x, y])], []);
  const colored = [options.by ?? colorAxis(data)].flat();
  const objectives = { [x]: goalFor(x, table), [y]: goalFor(y, table) };
  const outside = outsideConstraints(table, data.rows);
  const placeOf = (row: Row): (number | null)[] => [measured(row, x), measured(row, y)];
  // Designs compete on the same programs only.
  const contests = seriesOf(
    data,
    colored.filter((column) => !table.axes.includes(column)),
  );
  const fronts = contests.map(({ rows }) => {
    const front = paretoFront(
      rows.filter((row) => !outside.has(row)),
      objectives,
    );
    return front.sort((a, b) => Number(a[x]) - Number(b[x]));
  });
  const corner = `${objectives[y] === 'max' ? 'top' : 'bottom'} ${objectives[x] === 'max' ? 'right' : 'left'}`;
  const others = data.series.filter((column) => !colored.includes(column));
  const named = fronts.flat().length <= MOST_LABELS && others.length <= MOST_LABEL_PARTS ? others : [];
  const label = (row: Row): string => plain(named.map((column) => data.tick(row, column)).join(', '));
  const remarks = (row: Row): string[] =>
    table.columns
      .filter((column) => isTextMetric(column) && row[column])
      .map((column) => plain(`${data.name(column)}: ${row[column]}`));
  const lines = fronts
    .map((front) => thinnedRows(front, placeOf, options, MOST_RINGS))
    .map((front, index) => ({
      type: 'scatter',
      mode: 'lines+markers+text',
      name: 'Pareto front',
      showlegend: index === 0,
      legendrank: 1500,
      x: front.map((row) => row[x]),
      y: front.map((row) => row[y]),
      text: spacedOut(front, data.rows, [x, y]).map((row) => (row ? label(row) : '')),
      textposition: corner,
      textfont: { size: 11 },
      cliponaxis: false,
      line: { color: INK, width: 1 },
      marker: { symbol: 'circle-open', size: front.length > MOST_LABELS ? 9 : 16, color: INK },
      hoverinfo: 'skip',
    }));
  const hover = (row: Row): string => [data.hover(row, [x, y]), ...remarks(row)].join('<br>');
  const inside = data.rows.filter((row) => !outside.has(row));
  const points = markTraces(data, { rows: inside, colored, placeOf, hover }, options);
  const excluded = markTraces(data, { rows: [...outside], colored: [], placeOf, hover }, options).traces.map(
    (trace) => ({ ...trace, ...OUTSIDE_STYLE }),
  );
  const constraints = table.sweep?.search?.constraints ?? [];
  const published = publishedMarks(options.published, (mark) => Number(mark.x));
  const title = options.title ?? `${data.name(y)} against ${inSentence(data.name(x))}`;
  return styledFigure(
    {
      title,
      notes: [
        ...data.notes,
        ...points.notes,
        `Best is ${corner}.`,
        ...(constraints.length > 0 ? [`The front keeps to ${boundsText(constraints)}.`] : []),
        ...(named.length > 0 ? [`Labels: ${named.map(data.name).join(', ')}.`] : []),
      ],
    },
    [...(outside.size > 0 ? excluded : []), ...lines, ...points.traces, ...published.traces],
    {
      xaxis: axis(data.title(x), { type: isLog(options, 'x') ? 'log' : 'linear' }),
      yaxis: axis(data.title(y), { type: isLog(options, 'y') ? 'log' : 'linear' }),
      legend: legendOf(data, colored),
      shapes: published.shapes,
    },
  );
}

/** The first axis of labels, or else the first axis, among those with few enough values for a legend. */
function colorAxis({ rows, series }: PlotData): string[] {
  const few = series.filter((column) => distinct(rows, column).length <= MOST_COLORS);
  const labelled = few.filter((column) => rows.every((row) => typeof row[column] === 'string'));
  return [...labelled, ...few].slice(0, 1);
}

/** A search judges a point by its plain means over all the workloads, whatever the figure selects or divides by. */
function outsideConstraints(table: Table, rows: readonly Row[]): Set<Row> {
  const constraints = table.sweep?.search?.constraints ?? [];
  if (constraints.length === 0) return new Set();
  const points = averagePoints(table, [...new Set(constraints.map(({ metric }) => metric))]).rows;
  const feasible = new Set(points.filter((row) => isFeasible(row, constraints)).map((row) => keyOf(row, table.axes)));
  return new Set(rows.filter((row) => row.status !== 'failed' && !feasible.has(keyOf(row, table.axes))));
}

/** The front, with null for each point whose label would run into the last one. */
function spacedOut(front: readonly Row[], all: readonly Row[], metrics: string[]): (Row | null)[] {
  const room = metrics.map((metric, index) => {
    const values = Float64Array.from(all.flatMap((row) => measured(row, metric) ?? [])).sort();
    return (values[values.length - 1] - values[0]) * LABEL_ROOM[index];
  });
  let last: Row | undefined;
  return front.map((row) => {
    if (metrics.every((metric, index) => Math.abs(Number(row[metric]) - Number(last?.[metric])) < room[index]))
      return null;
    last = row;
    return row;
  });
}
