/** The one look of every figure. */

/** Plotly's JSON. */
export interface Figure {
  data: PlotlyObject[];
  layout: PlotlyObject;
}

export type PlotlyObject = Record<string, unknown>;

export const FONT_FAMILY = 'Arial, Arimo, Liberation Sans, Helvetica, sans-serif';
export const INK = '#222222';
export const FAINT_INK = '#666666';
export const WIDTH = 820;
export const HEIGHT = 460;

/** Okabe and Ito's palette, which readers with any common colour blindness can tell apart, with grey for black. */
export const COLORS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#f0e442', '#777777'];
const SYMBOLS = ['circle', 'square', 'triangle-up', 'triangle-down', 'cross', 'x', 'star', 'pentagon', 'hexagram'];
const DASHES = ['solid', 'dash', 'dot', 'dashdot', 'longdash'];
const HATCHES = ['', '/', '.', 'x', '\\', '-'];

/** For the points that break a search's constraints. */
export const OUTSIDE_STYLE = {
  name: 'outside the constraints',
  showlegend: true,
  legendrank: 1600,
  marker: { symbol: 'x-thin-open', size: 5, color: '#aaaaaa' },
};

const cycle = <T>(choices: readonly T[], index: number): T => choices[index % choices.length];

/** Colour never stands alone: symbols differ too. `variant` tells apart the series that share a colour. */
export function lineStyle(index: number, variant?: number): { marker: PlotlyObject; line: PlotlyObject } {
  const color = cycle(COLORS, index);
  return {
    marker: { color, symbol: cycle(SYMBOLS, variant ?? index), size: 9 },
    line: { color, dash: cycle(DASHES, variant ?? Math.floor(index / COLORS.length)), width: 2 },
  };
}

/** The marker of a bar. When the colours run out they come round again, hatched. */
export function fillStyle(index: number, variant: number = Math.floor(index / COLORS.length)): PlotlyObject {
  const shape = cycle(HATCHES, variant);
  const pattern = { shape, fillmode: 'overlay', fgcolor: '#ffffff', fgopacity: 0.8, size: 6, solidity: 0.25 };
  return { color: cycle(COLORS, index), line: { color: '#ffffff', width: 0.5 }, ...(shape && { pattern }) };
}

/** Plotly reads tags and entities in any label, and in Jupyter it takes what is between dollar signs for TeX. */
export function plain(text: string): string {
  return text
    .replace(/&/g, '&amp;')
    .replace(/</g, '&lt;')
    .replace(/>/g, '&gt;')
    .replace(/\$/g, '&#36;')
    .replace(/\p{Cc}/gu, ' ');
}

/** Plain text in lines of about `columns` characters, since Plotly does not wrap. */
export function wrapped(text: string, columns: number): string {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    if (lines.length > 0 && `${lines.at(-1)} ${word}`.length <= columns) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines.map(plain).join('<br>');
}

export function axis(title: string, settings: PlotlyObject = {}): PlotlyObject {
  return {
    title: { text: wrapped(title, 56), standoff: 10, font: { size: 14 } },
    automargin: true,
    showline: true,
    linecolor: INK,
    ticks: 'outside',
    gridcolor: '#e6e6e6',
    zeroline: false,
    exponentformat: 'SI',
    // Or 20 would be labelled 2.
    ...(settings.type === 'log' && { minorloglabels: 'complete' }),
    ...settings,
  };
}

export interface Heading {
  readonly title: string;
  /** Small print under the title: the kind of mean, what is selected, what is missing. */
  readonly notes?: readonly string[];
}

export function styledFigure({ title, notes = [] }: Heading, data: PlotlyObject[], layout: PlotlyObject): Figure {
  const width = Number(layout.width ?? WIDTH);
  const heading = wrapped(title, width / 8.6);
  const small = wrapped(notes.join(' '), width / 6.2);
  const lines = (text: string): number => (text ? text.split('<br>').length : 0);
  const top = 34 + 21 * lines(heading) + 16 * lines(small);
  const subtitle = small ? { text: small, font: { size: 12, color: FAINT_INK } } : undefined;
  const place = { x: 0, xref: 'container', xanchor: 'left', y: 1, yref: 'container', yanchor: 'top' };
  // Plotly hangs a title of several lines from its first baseline, and one of a single line from its top.
  const pad = { l: 14, t: lines(heading) > 1 ? 24 : 12 };
  return {
    data,
    layout: {
      font: { family: FONT_FAMILY, size: 13, color: INK },
      paper_bgcolor: '#ffffff',
      plot_bgcolor: '#ffffff',
      title: { text: heading, font: { size: 16 }, subtitle, ...place, pad },
      colorway: COLORS,
      hovermode: 'closest',
      margin: { l: 64, r: 24, t: top, b: 52 },
      ...layout,
      width,
      height: Number(layout.height ?? HEIGHT - 60) + top,
    },
  };
}

/** A figure grows to give each of `count` things its pixels, up to twice the usual width. */
export function widthFor(count: number, pixels: number): number {
  return Math.min(2 * WIDTH, Math.max(WIDTH, 260 + count * pixels));
}
