/** Points that no line joins: a design each. */
import { thinned } from '../../arithmetic/thinning.js';
import { shareText } from '../labels.js';
import { groupBy, type Row } from '../table.js';
import { isLog, limit, type PlotData, seriesOf } from './plot-data.js';
import type { PlotOptions } from './plot-options.js';
import { lineStyle, type PlotlyObject } from './style.js';

export const MOST_SERIES = 48;
const CROWD = 200;

export interface Marks {
  readonly rows: readonly Row[];
  /** The columns whose values each get a colour. */
  readonly colored: readonly string[];
  /** Null where there is no value to draw. */
  placeOf(row: Row): (number | null)[];
  hover(row: Row): string;
}

export function markTraces(
  data: PlotData,
  marks: Marks,
  options: PlotOptions,
): { traces: PlotlyObject[]; notes: string[] } {
  const { rows, colored, placeOf, hover } = marks;
  limit(groupBy(data.rows, colored).length, MOST_SERIES, 'colour');
  const drawn = new Set(thinnedRows(rows, placeOf, options));
  const traces = seriesOf(data, colored).map(({ name, rows: all, index, variant }) => {
    const kept = all.filter((row) => drawn.has(row));
    return {
      type: 'scatter',
      mode: 'markers',
      name,
      showlegend: colored.length > 0,
      x: kept.map((row) => placeOf(row)[0]),
      y: kept.map((row) => placeOf(row)[1]),
      hovertext: kept.map(hover),
      hoverinfo: 'text',
      marker: { ...lineStyle(index, variant).marker, ...(rows.length > CROWD && { size: 5 }) },
    };
  });
  const note = `${shareText(drawn.size, rows.length, 'point')} are drawn: the rest lie close to these.`;
  return { traces, notes: drawn.size < rows.length ? [note] : [] };
}

export function thinnedRows(
  rows: readonly Row[],
  placeOf: Marks['placeOf'],
  options: PlotOptions,
  most?: number,
): readonly Row[] {
  const scales = [isLog(options, 'x'), isLog(options, 'y')].map((log) => (log ? Math.log : Number));
  return thinned(rows, (row) => placeOf(row).map((value, side) => scales[side](value ?? Number.NaN)), most);
}
