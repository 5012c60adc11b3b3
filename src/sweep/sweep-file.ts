/** Reads a sweep, and checks all of it. What comes back can be run. */
import { basename, dirname, extname, resolve } from 'node:path';
import type { ParameterValue } from '../core/declarations.js';
import { type Entry, entryFrom, fieldsOf, itemsOf, refuse } from '../input/entry.js';
import { entryAt, validate } from '../input/validate.js';
import { readYamlFile } from '../input/yaml-file.js';
import {
  DEFAULT_MACHINE,
  isParameterGroup,
  loadMachine,
  overlay,
  readPlugins,
  readSettings,
} from '../machine/machine-file.js';
import { PARAMETERS } from '../machine/schema.js';
import type { DesignSpace, Survey } from './design-space.js';
import { readGrid } from './grid.js';
import { checkRuns, withSharedDeclarations } from './isa-settings.js';
import type { PlotSpec } from './plot-spec.js';
import { readPlot } from './plots.js';
import { ascending } from './search/machine-space.js';
import { readSample, readSearch } from './search/read-search.js';
import { someOfGrid } from './search/some-of-grid.js';
import type { SampleSpec, SearchSpec } from './search/spec.js';
import { readBaseline, readSelector } from './selectors.js';
import type { RegionRequest } from './simulation/region.js';
import type { SlurmSettings } from './slurm/settings.js';
import { readRegion, sweepSchema } from './sweep-schema.js';
import type { Limits } from './tasks.js';
import { wholeGrid } from './whole-grid.js';
import { readWorkloads } from './workload-entries.js';
import type { NamedTarget } from './workloads.js';

export interface Sweep extends DesignSpace, Survey {
  readonly name: string;
  readonly description?: string;
  /** The absolute path of its file, if it has one. */
  readonly file?: string;
  readonly workloads: readonly NamedTarget[];
  readonly baseline?: Readonly<Record<string, ParameterValue>>;
  readonly plots: readonly PlotSpec[];
  readonly sample?: SampleSpec;
  /** With a search, `points` are only its first generation. */
  readonly search?: SearchSpec;
  readonly limits?: Limits;
  readonly slurm?: SlurmSettings;
  /** What the user should know, though it is no error. */
  readonly notes: readonly string[];
}

export interface SweepOverrides {
  /** Suites or names, in place of the sweep's own workloads. */
  readonly workloads?: readonly string[];
  /** Its keys go over those of every region. */
  readonly region?: RegionRequest;
}

export function loadSweep(file: string, overrides: SweepOverrides = {}): Sweep {
  const sweep = readSweep(readYamlFile(file), dirname(file), overrides);
  return { ...sweep, name: basename(file, extname(file)), file: resolve(file) };
}

/** Paths in it are relative to `folder`. */
export function readSweep(root: Entry, folder: string, overrides: SweepOverrides = {}): Sweep {
  if (root.kind === 'empty') refuse(root, 'the sweep is empty. It needs "workloads" at least');
  const fields = fieldsOf(root, 'a sweep');
  refuseLooseParameters(fields);
  const { description, skip_refused: skipRefused, limits, slurm } = validate(root, sweepSchema, 'the sweep');
  const notes: string[] = [];
  const note = (message: string): void => void notes.push(message);

  const written = readSpace(fields, folder, note);
  const { axes } = written;
  const listed = itemsOf(overrides.workloads ? entryFrom(overrides.workloads, 'workloads') : fields.get('workloads'));
  const region = readRegion(fields.get('region'));
  const workloads = readWorkloads(listed, { folder, region, override: overrides.region, note });
  if (workloads.length === 0) refuse(fields.get('workloads') ?? root, 'the sweep needs "workloads", such as [int]');
  const space = withSharedDeclarations(written, workloads);
  const baseline = readBaseline(fields.get('baseline'), axes);
  const sample = readSample(fields.get('sample'));
  const search = readSearch(fields.get('search'), axes);
  if (sample && search) refuse(entryAt(root, ['search']), 'a sweep has "sample" or "search", not both');

  const request = { root, space, workloads: workloads.length, baseline, skipRefused, note };
  const spec = search ?? sample;
  const { possibleMetrics, ...found } = spec ? someOfGrid(request, spec) : wholeGrid(request);
  const metrics = checkRuns(space, found.points, workloads, found.metrics);
  const context = {
    axes,
    workloads,
    metrics: [...new Set([...possibleMetrics, ...metrics])],
    hasBaseline: !!baseline,
    ownWorkloads: !overrides.workloads,
  };
  const plots = itemsOf(fields.get('plots')).map((plot) => readPlot(plot, context));
  const running = { sample, search, limits, slurm };
  return { name: 'sweep', description, ...space, ...found, metrics, ...running, workloads, baseline, plots, notes };
}

function refuseLooseParameters(fields: ReadonlyMap<string, Entry>): void {
  for (const [key, entry] of fields) {
    if (Object.hasOwn(sweepSchema.shape, key) || !(PARAMETERS.has(key) || isParameterGroup(key))) continue;
    refuse(entry, `unknown key "${key}" in the sweep. Parameters go under "set" or "grid"`);
  }
}

function readSpace(fields: ReadonlyMap<string, Entry>, folder: string, note: (message: string) => void): DesignSpace {
  const plugins = readPlugins(fields.get('plugins'), folder);
  const named = fields.get('machine');
  const machine = loadMachine(named?.kind === 'scalar' ? named : entryFrom(DEFAULT_MACHINE, 'machine'), folder);
  const technology = readSettings(new Map([...fields].filter(([key]) => key === 'technology')), folder);
  const set = readSettings(fieldsOf(fields.get('set'), '"set"'), folder);
  const written = readGrid(fields.get('grid'), folder);
  const axes = fields.has('sample') || fields.has('search') ? written.map(ascending) : written;
  for (const [name, { place }] of set) {
    const axis = axes.find(({ choices }) => choices.every(({ settings }) => settings.has(name)));
    if (axis) note(`${place}: the axis ${axis.name} overrides this value of ${name} at every point`);
  }
  const replacing = axes.find(({ choices }) => choices.every((choice) => choice.machine));
  if (named && replacing) note(`${named.place}: the axis ${replacing.name} replaces this machine at every point`);
  const exclude = itemsOf(fields.get('exclude')).map((rule) => readSelector(axes, rule, 'a rule of "exclude"'));
  return { machine, fixed: overlay(plugins, technology, set), axes, exclude };
}
