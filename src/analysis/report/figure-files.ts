/** Draws a sweep's plots into figures/. */
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../support/errors.js';
import { plotSheet } from '../figures/plot.js';
import type { PlotOptions } from '../figures/plot-options.js';
import { toPng, toSvg } from '../figures/render.js';
import type { Figure } from '../figures/style.js';
import type { Sheet } from '../sheet.js';

export const FIGURES_FOLDER = 'figures';
const OUR_FILE = /^plot-\d+-[a-z0-9-]+\.(svg|png)$/;

export type ReportFigure = { name: string; figure: Figure; svg: string } | { name: string; problem: string };

/** A plot that these results cannot give does not cost the others, or the report. */
export async function writeFigures(
  folder: string,
  sheet: Sheet,
  plots: readonly PlotOptions[],
): Promise<ReportFigure[]> {
  const figures: ReportFigure[] = [];
  for (const [index, options] of plots.entries()) {
    const name = `plot-${index + 1}-${options.kind ?? 'curves'}`;
    try {
      const figure = plotSheet(sheet, options);
      figures.push({ name, figure, svg: await toSvg(figure) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      figures.push({ name, problem: `Plot ${index + 1} is not drawn: ${error.message}` });
    }
  }
  const target = join(folder, FIGURES_FOLDER);
  mkdirSync(target, { recursive: true });
  for (const file of readdirSync(target)) if (OUR_FILE.test(file)) rmSync(join(target, file));
  for (const drawn of figures) {
    if ('problem' in drawn) continue;
    writeFileSync(join(target, `${drawn.name}.svg`), drawn.svg);
    writeFileSync(join(target, `${drawn.name}.png`), toPng(drawn.svg));
  }
  return figures;
}
