/** Places along an x axis of labels: slot `i` is at `i`, and the bars of a group stand side by side around it. */
import { keyOf, type Row } from '../table.js';
import { limit, MEAN, type PlotData } from './plot-data.js';
import type { PublishedMark } from './plot-options.js';
import { axis, type PlotlyObject, plain } from './style.js';

const GROUP_WIDTH = 0.8;
const MOST_PLACES = 1000;

export interface Slots {
  readonly barWidth: number;
  /** The number of bars that there is room for. */
  readonly count: number;
  readonly axis: PlotlyObject;
  place(row: Row): number;
  placeMark(mark: PublishedMark): number | undefined;
}

/** A slot for each value of `x`, and within it a bar for each combination of `within`. */
export function slotsOf(data: PlotData, x: string, within: readonly string[]): Slots {
  const [slots, bars] = [data.firsts([x]), data.firsts(within)];
  limit(slots.length * bars.length, MOST_PLACES, within.length > 0 ? 'bar' : 'label');
  const slotIndex = new Map(slots.map((row, index) => [row[x], index]));
  const barIndex = new Map(bars.map((row, index) => [keyOf(row, within), index]));
  const barWidth = GROUP_WIDTH / bars.length;
  const slotOf = (row: Row): number => slotIndex.get(row[x]) ?? 0;
  const place = (row: Row): number =>
    Number((slotOf(row) + ((barIndex.get(keyOf(row, within)) ?? 0) - (bars.length - 1) / 2) * barWidth).toFixed(6));
  // A lone workload is its own mean.
  const mean = slots.length === 1 ? slots[0][x] : MEAN;
  const label = (row: Row): string => plain(data.tick(row, x));
  return {
    barWidth,
    count: slots.length * bars.length,
    place,
    axis: axis(data.title(x), {
      tickvals: slots.map(slotOf),
      ticktext: slots.map((row) => (row[x] === MEAN ? label(row).replace(' ', '<br>') : label(row))),
      range: [-0.6, slots.length - 0.4],
      autotickangles: [0, -45, -90],
      showgrid: false,
    }),
    placeMark: (mark) => {
      const wanted = Object.entries({ [x]: x === 'workload' && mark.x === 'mean' ? mean : mark.x, ...mark.at });
      const row = data.rows.find((candidate) => wanted.every(([column, value]) => candidate[column] === value));
      return row && (mark.at ? place(row) : slotOf(row));
    },
  };
}
