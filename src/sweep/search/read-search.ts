/** Reads `sample:` and `search:`. */
import { at, describeEntry, type Entry, fieldsOf, itemsOf, refuse, textOf } from '../../input/entry.js';
import { parseCount, parseNumber } from '../../input/scalars.js';
import { entryAt, validate } from '../../input/validate.js';
import { METRICS, PARAMETERS } from '../../machine/schema.js';
import { parseQuantity } from '../../machine/values.js';
import { InputError } from '../../support/errors.js';
import { suggestion } from '../../support/suggestions.js';
import type { GridAxis } from '../grid.js';
import { sampleSchema, searchSchema } from '../sweep-schema.js';
import { type Constraint, describeConstraint, meets, type Relation, type SampleSpec, type SearchSpec } from './spec.js';

const DEFAULT_SEED = 1;
const DEFAULT_POPULATION = 20;
const MAX_POPULATION = 1000;
const SPEED = /^(ipc|bips|(max_)?clock_ghz)$/;
const COST = /^(energy_.*_pj|area_mm2|power_w|leakage_w|ed2?p|cycles)$/;
const COMPARISON = /^\s*([^\s<>≤≥]*)\s*(<=|>=|[<>≤≥])\s*(\S.*)$/;
const SIGNS: Readonly<Record<string, Relation>> = { '≤': '<=', '≥': '>=' };
const LIMITS: ReadonlyMap<string, Relation> = new Map([
  ['min', '>='],
  ['max', '<='],
]);

export function readSample(entry: Entry | undefined): SampleSpec | undefined {
  if (!entry) return undefined;
  if (entry.kind === 'scalar')
    return { points: at(entry, () => parseCount(entry.text, '"sample"', 1)), seed: DEFAULT_SEED };
  const { points, seed = DEFAULT_SEED } = validate(entry, sampleSchema, '"sample"');
  return { points, seed };
}

export function readSearch(entry: Entry | undefined, axes: readonly GridAxis[]): SearchSpec | undefined {
  if (!entry) return undefined;
  const { budget, population = DEFAULT_POPULATION, seed = DEFAULT_SEED } = validate(entry, searchSchema, '"search"');
  if (population > MAX_POPULATION) {
    refuse(entryAt(entry, ['population']), `"population" is more than the limit of ${MAX_POPULATION}`);
  }
  const fields = fieldsOf(entry, '"search"');
  const objectives = new Map<string, 'max' | 'min'>();
  for (const item of itemsOf(fields.get('objectives'))) {
    for (const [metric, goal] of readObjectives(item, axes)) {
      if (objectives.has(metric)) refuse(item, `"objectives" has ${metric} twice`);
      objectives.set(metric, goal);
    }
  }
  if (objectives.size === 0) refuse(entry, '"search" needs "objectives", such as {bips: max, area_mm2: min}');
  const constraints = itemsOf(fields.get('constraints')).flatMap((item) => readConstraints(item, axes));
  refuseContradictions(constraints, entryAt(entry, ['constraints']));
  return { objectives: Object.fromEntries(objectives), constraints, budget, population, seed };
}

/** `{bips: max}`, or a bare `bips` where it is plain which way is better. */
function readObjectives(entry: Entry, axes: readonly GridAxis[]): [string, 'max' | 'min'][] {
  if (entry.kind === 'scalar') {
    const metric = findMetric(entry.text, entry, axes);
    if (SPEED.test(metric)) return [[metric, 'max']];
    if (COST.test(metric)) return [[metric, 'min']];
    refuse(entry, `say which way ${metric} is better: {${metric}: min} or {${metric}: max}`);
  }
  return [...fieldsOf(entry, 'an objective')].map(([name, field]) => {
    const metric = findMetric(name, field, axes);
    const goal = /^(max|min)(imi[sz]e|imum)?$/.exec(textOf(field, name).toLowerCase())?.[1];
    if (goal === 'max' || goal === 'min') return [metric, goal];
    return refuse(field, `the objective ${name} must be "max" or "min", not ${describeEntry(field)}`);
  });
}

/** `area_mm2 < 5`, `{area_mm2: "< 5"}` or `{area_mm2: {max: 5}}`. */
function readConstraints(entry: Entry, axes: readonly GridAxis[]): Constraint[] {
  if (entry.kind === 'scalar') return [readComparison(entry.text, entry, axes)];
  return [...fieldsOf(entry, 'a constraint')].flatMap(([name, field]) => {
    if (field.kind !== 'map' || field.fields.size === 0) {
      return [readComparison(`${name} ${field.kind === 'scalar' ? field.text : ''}`, field, axes)];
    }
    return [...field.fields].map(([key, limit]) => {
      const relation = LIMITS.get(key) ?? refuse(limit, `a constraint has "min" or "max", not "${key}"`);
      return readComparison(`${name} ${relation} ${textOf(limit, key)}`, limit, axes);
    });
  });
}

function readComparison(text: string, entry: Entry, axes: readonly GridAxis[]): Constraint {
  const [, name, sign, quantity] = COMPARISON.exec(text) ?? [];
  if (!name) refuse(entry, `write a constraint as "area_mm2 < 5" or as {area_mm2: {max: 5}}, not "${text.trim()}"`);
  const metric = findMetric(name, entry, axes);
  const bound = at(entry, () => parseBound(metric, quantity.trim()));
  return { metric, relation: SIGNS[sign] ?? sign, bound };
}

function parseBound(metric: string, typed: string): number {
  const parameter = PARAMETERS.get(metric);
  if (parameter && 'unit' in parameter) return parseQuantity(parameter, typed);
  const unit = METRICS.get(metric)?.unit ?? '';
  const ending = [unit, unit.replace('²', '2'), unit.replace('²', '^2')].find((written) => typed.endsWith(written));
  const number = typed.slice(0, typed.length - (ending?.length ?? 0)).trim();
  // `500 mW` must not become 500 million watts.
  const bound = (number === typed ? /m$/ : /[a-z]$/i).test(number) ? undefined : parseNumber(number);
  if (bound !== undefined && Number.isFinite(bound)) return bound;
  throw new InputError(`the bound on ${metric} must be a number${unit && ` (${unit})`}, not "${typed}"`);
}

/** A column of numbers: a metric, or an axis. */
function findMetric(name: string, entry: Entry, axes: readonly GridAxis[]): string {
  const numeric = axes.filter(({ values }) => typeof values[0] === 'number').map((axis) => axis.name);
  if (numeric.includes(name)) return name;
  const metric = METRICS.get(name.toLowerCase());
  if (metric?.histogram || metric?.text) refuse(entry, `${name} is not a number, so a search cannot go by it`);
  const hint = (): string => suggestion(name, [...METRICS.keys(), ...numeric], 'See "schedlab list metrics"');
  return metric?.name ?? refuse(entry, `unknown metric "${name}"${hint()}`);
}

function refuseContradictions(constraints: readonly Constraint[], entry: Entry): void {
  for (const upper of constraints.filter(({ relation }) => relation.startsWith('<'))) {
    const lower = constraints.find(
      (other) =>
        other.metric === upper.metric &&
        other.relation.startsWith('>') &&
        !(meets(other, upper.bound) && meets(upper, other.bound)),
    );
    if (lower) refuse(entry, `nothing can have both ${describeConstraint(upper)} and ${describeConstraint(lower)}`);
  }
}
