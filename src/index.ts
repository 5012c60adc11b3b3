/** The library. Importing it loads neither Danfo nor Plotly. */
export * from './analysis/index.js';
export { type ArrayEstimate, type ArraySpec, estimateArray } from './cost/array.js';
export type { Plugin, PluginCore } from './machine/plugins/interface.js';
export { InputError, RunError } from './support/errors.js';
export { simulate, sweep } from './sweep/library.js';
export type { SimulateRequest, SimulateResult, SweepOptions, SweepResult } from './sweep/library-types.js';
