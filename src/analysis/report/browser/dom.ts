import type { Figure } from '../../figures/style.js';

export interface PlotElement extends HTMLElement {
  readonly layout: Record<'xaxis' | 'yaxis', { autorange?: boolean; range: number[] }>;
  on(event: 'plotly_click', listener: (click: { points: { customdata?: number }[] }) => void): void;
  on(event: 'plotly_relayout', listener: () => void): void;
}

declare const Plotly: { react(target: Element, figure: Figure & { config: object }): Promise<PlotElement> };

export function find<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** A figure with no width of its own follows that of its element. */
export function drawFigure(target: HTMLElement, figure: Figure): Promise<PlotElement> {
  const config = {
    displaylogo: false,
    responsive: figure.layout.width === undefined,
    modeBarButtonsToRemove: ['select2d', 'lasso2d', 'sendChartToCloud'],
    toImageButtonOptions: { format: 'svg', filename: target.id },
  };
  return Plotly.react(target, { ...figure, config });
}
