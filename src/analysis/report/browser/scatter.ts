/** Any column against any other, with the Pareto front between them. */
import { costOf, type Goal, unbeaten } from '../../../arithmetic/front.js';
import { suitableMean } from '../../../arithmetic/mean.js';
import { countText, shareText } from '../../../arithmetic/number-text.js';
import { thinned } from '../../../arithmetic/thinning.js';
import { axis, FONT_FAMILY, INK, lineStyle, OUTSIDE_STYLE, type PlotlyObject, plain } from '../../figures/style.js';
import { drawFigure, find, type PlotElement } from './dom.js';
import type { Column, Value } from './page-data.js';
import { textOf, type View } from './view.js';

const MOST_RINGS = 300;
const CROWD = 200;

export interface Side {
  readonly column: Column;
  readonly goal: Goal;
  readonly log: boolean;
}

export interface Scene {
  readonly view: View;
  readonly items: readonly number[];
  /** Along x, and along y. */
  readonly sides: readonly Side[];
  readonly color?: Column;
  /** Whether an item breaks a search's constraints. */
  isOutside(item: number): boolean;
}

/** The items on the front, from left to right. */
export function frontOf({ view, items, sides, isOutside }: Scene): number[] {
  if (!view.comparable || !sides.every(({ column }) => column.numeric)) return [];
  const values = sides.map(({ column }) => view.valuesOf(column));
  const candidates = items
    .filter((item) => !isOutside(item) && values.every((cells) => cells[item] !== null))
    .map((item) => ({ item, costs: sides.map(({ goal }, side) => costOf(Number(values[side][item]), goal)) }));
  const front = unbeaten(candidates).map(({ item }) => item);
  return sides[0].goal === 'max' ? front.reverse() : front;
}

interface Scale {
  readonly axis: PlotlyObject;
  /** An item's coordinate, or NaN. */
  at(item: number): number;
  /** The same in the units of Plotly's ranges, which are logarithms on a logarithmic axis. */
  along(item: number): number;
}

function scaleOf(view: View, { column, log }: Side): Scale {
  const values = view.valuesOf(column);
  if (column.numeric) {
    const at = (item: number): number => Number(values[item] ?? Number.NaN);
    const along = log ? (item: number): number => Math.log10(at(item)) : at;
    return { axis: axis(column.title, { type: log ? 'log' : 'linear' }), at, along };
  }
  const known = column.values?.map(({ value }) => value) ?? [...new Set(values)].filter((value) => value !== null);
  const slots = new Map(known.map((value, slot) => [value, slot]));
  const at = (item: number): number => slots.get(values[item]) ?? Number.NaN;
  const ticks = { tickvals: [...slots.values()], ticktext: known.map((value) => plain(textOf(column, value))) };
  return { axis: axis(column.title, { type: 'linear', ...ticks }), at, along: at };
}

export class Scatter {
  private readonly target = find('scatter');
  private plot?: PlotElement;
  private redraw?: () => Promise<void>;
  private view?: View;

  constructor(private readonly onChoose: (view: View, item: number) => void) {}

  async show(scene: Scene, front: readonly number[]): Promise<void> {
    const scales = scene.sides.map((side) => scaleOf(scene.view, side));
    const placed = scene.items.filter((item) => scales.every(({ along }) => Number.isFinite(along(item))));
    this.view = scene.view;
    // Zooming in brings out the points that were left out for lack of room.
    this.redraw = () => this.draw(scene, scales, placed, front, this.plot?.layout);
    await this.draw(scene, scales, placed, front);
  }

  private async draw(
    scene: Scene,
    scales: Scale[],
    placed: number[],
    front: readonly number[],
    zoom?: PlotElement['layout'],
  ): Promise<void> {
    const ranges = [zoom?.xaxis, zoom?.yaxis].map((side) => (side && !side.autorange ? side.range : undefined));
    const placeOf = (item: number): number[] => scales.map(({ along }) => along(item));
    const isVisible = (item: number): boolean =>
      ranges.every(
        (range, side) => !range || (scales[side].along(item) - range[0]) * (scales[side].along(item) - range[1]) <= 0,
      );
    const visible = placed.filter(isVisible);
    const drawn = thinned(visible, placeOf);
    const rings = thinned(
      front.filter((item) => isVisible(item) && placeOf(item).every(Number.isFinite)),
      placeOf,
      MOST_RINGS,
    );
    const [xaxis, yaxis] = scales.map((scale, side) => ({
      ...scale.axis,
      range: ranges[side],
      autorange: !ranges[side],
    }));
    const legendTitle = { text: plain(scene.color?.name ?? '') };
    const plot = await drawFigure(this.target, {
      data: tracesOf(scene, scales, drawn, rings),
      layout: {
        xaxis,
        yaxis,
        font: { family: FONT_FAMILY, size: 13, color: INK },
        hovermode: 'closest',
        margin: { l: 56, r: 12, t: 28, b: 48 },
        legend: { orientation: 'h', x: 0, y: 1.02, yanchor: 'bottom', title: legendTitle },
      },
    });
    find('scatter-note').textContent = notesOn(scene, placed.length, visible.length, drawn.length, front.length);
    if (this.plot) return;
    this.plot = plot;
    plot.on('plotly_relayout', () => this.redraw?.());
    plot.on('plotly_click', ({ points: [{ customdata }] }) => {
      if (this.view && customdata !== undefined) this.onChoose(this.view, customdata);
    });
  }
}

function tracesOf(scene: Scene, [x, y]: Scale[], drawn: readonly number[], rings: readonly number[]): PlotlyObject[] {
  const { view, sides, color, isOutside } = scene;
  const told = [...new Set([...view.labels, ...sides.map(({ column }) => column)])];
  const marks = (items: readonly number[]): PlotlyObject => ({
    type: 'scatter',
    mode: 'markers',
    x: items.map(x.at),
    y: items.map(y.at),
    customdata: items,
    hoverinfo: 'text',
    hovertext: items.map((item) =>
      told.map((column) => plain(`${column.title}: ${view.textAt(column, item)}`)).join('<br>'),
    ),
  });
  const colorOf = (item: number): Value => (color ? view.valueAt(color, item) : null);
  const colored = (color?.values ?? [{ value: null, text: '' }]).map(({ value, text }, index) => ({
    ...marks(drawn.filter((item) => !isOutside(item) && colorOf(item) === value)),
    name: plain(text),
    showlegend: color !== undefined,
    marker: { ...lineStyle(index).marker, ...(drawn.length > CROWD && { size: 5 }) },
  }));
  const front = {
    ...marks(rings),
    mode: 'lines+markers',
    name: 'Pareto front',
    showlegend: true,
    line: { color: INK, width: 1 },
    marker: { symbol: 'circle-open', size: drawn.length > CROWD ? 10 : 16, color: INK },
  };
  return [{ ...marks(drawn.filter(isOutside)), ...OUTSIDE_STYLE }, ...colored, front];
}

function notesOn({ view, items, sides }: Scene, placed: number, visible: number, drawn: number, front: number): string {
  const means = sides.filter(({ column }) => view.isMean && column.role === 'metric');
  const cause = `failed, incomplete or empty${sides.some(({ log }) => log) ? ', or not above zero' : ''}`;
  return [
    ...new Set(means.map(({ column }) => `${column.name}: ${suitableMean(column.name)} mean.`)),
    front > 0 && `The front between these two columns has ${countText(front, view.noun)}.`,
    !view.comparable && 'Runs of different workloads do not compete, so there is no front.',
    placed < items.length && `${countText(items.length - placed, view.noun)} not drawn: ${cause}.`,
    drawn < visible && `${shareText(drawn, visible, view.noun)} are drawn: zoom in for those close to them.`,
  ]
    .filter(Boolean)
    .join(' ');
}
