/** The keys of a sweep file. Parts that depend on the declared parameters, or take several forms, are read apart. */
import { z } from 'zod';
import { type Entry, refuse } from '../input/entry.js';
import { parseCount, parseNumber } from '../input/scalars.js';
import { validate } from '../input/validate.js';
import { InputError } from '../support/errors.js';
import { suggestion } from '../support/suggestions.js';
import { limitsSchema } from './limits.js';
import type { RegionRequest } from './simulation/region.js';
import { slurmSchema } from './slurm/settings.js';

/** Every scalar arrives as text. An editor sees YAML's own types, so its schema has to allow those. */
const text = z.string().meta({ type: ['string', 'number', 'boolean'] });
const part = z.unknown().optional();

function parsed<Value>(parse: (text: string) => Value) {
  return text.transform((typed, context) => {
    try {
      return parse(typed);
    } catch (error) {
      context.addIssue({ code: 'custom', message: (error as Error).message });
      return z.NEVER;
    }
  });
}

const count = (name: string, min: number, description: string) =>
  parsed((typed) => parseCount(typed, `"${name}"`, min))
    .optional()
    .describe(description);

const functionalWarmup = count('functional_warmup', 0, 'Instructions that warm caches and predictors, without timing.');
const warmup = count('warmup', 0, 'Instructions that are simulated in detail but not counted.');

export const simPointsSchema = z.strictObject({
  interval: count('interval', 1000, 'Instructions in an interval.'),
  clusters: count('clusters', 1, 'At most this many intervals are simulated.'),
  functional_warmup: functionalWarmup,
  warmup,
  seed: count('seed', 0, 'Seeds the projection and the clustering.'),
});

export const regionSchema = z.strictObject({
  skip: count('skip', 0, 'Instructions before the warm-up, the functional warm-up included.'),
  functional_warmup: functionalWarmup,
  warmup,
  measure: parsed((typed) => (typed.toLowerCase() === 'all' ? null : parseCount(typed, '"measure"', 1)))
    .optional()
    .describe('Instructions that are counted, or "all" for the rest of the program.'),
  simpoints: simPointsSchema.optional().describe('Samples the whole program instead.'),
});

export const rangeSchema = z.strictObject({
  from: text.describe('The first value.'),
  to: text.describe('No value is above this.'),
  step: text.optional().describe('Added to each value to give the next.'),
  times: parsed((typed) => parseNumber(typed) ?? 0)
    .optional()
    .describe('Multiplies each value to give the next.'),
});

export const workloadSchema = z.strictObject({
  name: text.optional().describe("Its name in the results. Without `program`, a suite or a bundled program's name."),
  program: text.optional().describe('An executable. Paths are relative to this file.'),
  args: z.array(text).optional().describe("The program's arguments."),
  files: z.array(text).optional().describe('Files and folders that the program may read, under these names.'),
  stdin: text.optional().describe('A file to read as standard input.'),
  sysroot: text.optional().describe("Where a dynamic program's libraries are."),
  category: z.enum(['int', 'fp', 'media']).optional().describe('Groups it in figures.'),
  region: part.describe("Goes over the sweep's region."),
});

const seed = parsed((typed) => {
  const value = parseCount(typed, '"seed"');
  if (value >= 2 ** 32) throw new InputError(`"seed" must be below 2^32, not ${typed}`);
  return value;
})
  .optional()
  .describe('The same seed chooses the same points. Default: 1.');

export const sampleSchema = z.strictObject({
  points: parsed((typed) => parseCount(typed, '"points"', 1)).describe('How many points to run.'),
  seed,
});

export const searchSchema = z.strictObject({
  objectives: part.describe('Metrics, each with max or min: {bips: max, energy_per_instruction_pj: min}.'),
  constraints: part.describe('Bounds that a point must keep to be on the front: [area_mm2 < 5].'),
  budget: parsed((typed) => parseCount(typed, '"budget"', 1)).describe(
    'The most points to try, each on every workload.',
  ),
  population: count('population', 2, 'The points of a generation, which run side by side. Default: 20.'),
  seed,
});

export const sweepSchema = z.strictObject({
  description: text.optional().describe('Shown in the report.'),
  plugins: part.describe('Files that each add a mechanism.'),
  machine: text.optional().describe('A preset or a machine file. Default: default.'),
  technology: part.describe('A file of technology constants.'),
  set: part.describe('Parameters for every point, dotted or nested.'),
  workloads: part.describe('Suites, bundled programs and programs of your own.'),
  region: part.describe('The instructions to measure, or "simpoints".'),
  grid: part.describe('The axes: a parameter with its values, or a name with labels that each set parameters.'),
  exclude: part.describe('Drops the points that match any of these rules.'),
  skip_refused: z.boolean().optional().describe('Drops the combinations that the engine refuses, and goes on.'),
  sample: part.describe('Runs a Latin-hypercube sample of the grid, in place of all of it.'),
  search: part.describe('Searches the grid for the Pareto front of some objectives.'),
  baseline: part.describe('The axis values that others are compared with.'),
  plots: part.describe('The figures of the report.'),
  limits: limitsSchema.optional().describe('The time and memory that one run may take.'),
  slurm: slurmSchema.optional().describe('How --slurm submits the runs.'),
});

export const simulateSchema = z.strictObject({
  workload: part,
  plugins: part,
  machine: text.optional(),
  set: part,
  region: part,
  check: z.boolean().optional(),
  kanata: part,
});

export const sweepOptionsSchema = z.strictObject({
  out: text.optional(),
  jobs: count('jobs', 1, 'Runs side by side.'),
  progress: z.boolean().optional(),
});

export function readRegion(entry: Entry | undefined): RegionRequest | undefined {
  if (entry === undefined || entry.kind === 'empty') return undefined;
  if (entry.kind === 'scalar') {
    if (entry.text.toLowerCase() === 'simpoints') return { simpoints: {} };
    const hint = suggestion(entry.text, ['simpoints']);
    refuse(entry, `"region" must be a map such as {warmup: 500k, measure: 2M}, not "${entry.text}"${hint}`);
  }
  const { simpoints, ...region } = validate(entry, regionSchema, '"region"');
  if (entry.kind !== 'map' || !entry.fields.has('simpoints')) return region;
  const [other] = Object.keys(region);
  if (other)
    refuse(entry, `a region with "simpoints" samples the whole program, so it cannot have "${other}" beside it`);
  return { simpoints: simpoints ?? {} };
}
