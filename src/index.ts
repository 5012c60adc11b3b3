/** The library. Whatever is exported here is a promise. Danfo, Plotly and jsdom load on first use, not on import. */

// A notebook must be able to name the type of each variable, also where danfojs is not among the user's own packages.
export type { DataFrame } from 'danfojs';
export { pipelineDiagram } from './analysis/figures/pipeline-diagram.js';
export { figure, plot } from './analysis/figures/plot.js';
export type { PlotOptions } from './analysis/figures/plot-options.js';
export { saveFigure } from './analysis/figures/render.js';
export type { Figure } from './analysis/figures/style.js';
export { average, loadHistogram, loadResults, meanOf, normalize, pareto, withColumns } from './analysis/library.js';
export { geometricMean, harmonicMean } from './analysis/means.js';
export { show } from './analysis/notebook/show.js';
export { pipelineLog } from './analysis/pipeline-log.js';
export { sweep } from './analysis/reported-sweep.js';
export { openPaper } from './analysis/reproduction/open-paper.js';
export { estimateArray } from './cost/array.js';
export type { Plugin, PluginCore } from './machine/plugins/interface.js';
export { InputError, RunError } from './support/errors.js';
export { simulate } from './sweep/library.js';
export type { SimulateRequest, SimulateResult, SweepResult } from './sweep/library-types.js';
