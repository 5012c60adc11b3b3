/** JSON Schemas for editors, from the same declarations and zod schemas that check a file. */
import { z } from 'zod';
import type { ParameterDeclaration } from '../../core/declarations.js';
import { ANCHORS_ONLY } from '../../input/yaml-file.js';
import { METRICS, PARAMETERS } from '../../machine/schema.js';
import { plotSpecSchema } from '../../sweep/plot-spec.js';
import {
  rangeSchema,
  regionSchema,
  sampleSchema,
  searchSchema,
  sweepSchema,
  workloadSchema,
} from '../../sweep/sweep-schema.js';
import { defaultOf, sentencesOf, valuesOf } from './declarations.js';

type Schema = Record<string, unknown>;
type Properties = Record<string, Schema>;

const DRAFT = 'http://json-schema.org/draft-07/schema#';
const TEXT: Schema = { type: 'string' };
const SCALAR: Schema = { type: ['string', 'number', 'boolean'] };
const SWITCH: Schema = { enum: [true, false, 'yes', 'no', 'on', 'off'] };
const ANY_MAP: Schema = { type: ['object', 'null'] };
/** No schema can know what a plug-in declares, so in a file that lists one, parameters are offered but not checked. */
const HAS_PLUGINS: Schema = { required: ['plugins'] };

const ANCHOR_KEYS: Schema = { patternProperties: { [ANCHORS_ONLY.source]: {} } };

const ref = (name: string): Schema => ({ $ref: `#/definitions/${name}` });
const anyOf = (...options: Schema[]): Schema => ({ anyOf: options });
const oneOrMany = (item: Schema): Schema => anyOf(item, { type: 'array', items: item });
const mapOf = (value: Schema): Schema => ({ type: 'object', additionalProperties: value });
const object = (properties: Properties): Schema => ({
  type: ['object', 'null'],
  properties,
  additionalProperties: false,
});

function fromZod(schema: z.ZodType, parts: Properties = {}): Schema {
  const { $schema: _, ...json } = z.toJSONSchema(schema, { io: 'input', target: 'draft-7' });
  const properties = Object.entries(json.properties as Properties).map(([key, property]) => {
    const { description, items, type } = property;
    const shape = parts[key] ?? (type === 'array' ? oneOrMany(items as Schema) : type === 'boolean' && SWITCH);
    return [key, shape ? { description, ...shape } : property];
  });
  return { ...json, properties: Object.fromEntries(properties) };
}

function valueSchema(parameter: ParameterDeclaration): Schema {
  const description = `${sentencesOf(parameter)} Values: ${valuesOf(parameter)}. Default: ${defaultOf(parameter)}.`;
  if (parameter.type === 'choice') return { description, enum: parameter.choices };
  if (parameter.type === 'flag') return { description, ...SWITCH };
  const type = parameter.type === 'real' ? 'number' : 'integer';
  return { description, type: [type, 'string'], minimum: parameter.min, maximum: parameter.max, pattern: '^[\\d.]' };
}

/** The keys that may stand under `prefix`: the rest of each name, whole or up to any dot. */
function keysUnder(prefix: string, leaf: (name: string) => Schema): Properties {
  const properties: Properties = {};
  for (const name of [...PARAMETERS.keys()].filter((candidate) => candidate.startsWith(prefix))) {
    const parts = name.slice(prefix.length).split('.');
    for (let length = 1; length < parts.length; length++) {
      const group = parts.slice(0, length).join('.');
      properties[group] = ref(`${prefix}${group}.`);
    }
    const key = parts.join('.');
    properties[key] = leaf(name);
  }
  return properties;
}

function parameterDefinitions(): Properties {
  const definitions: Properties = {};
  for (const parameter of PARAMETERS.values()) {
    for (const { index } of parameter.name.matchAll(/\./g)) {
      const prefix = parameter.name.slice(0, index + 1);
      definitions[prefix] ??= object(keysUnder(prefix, ref));
    }
    definitions[parameter.name] = valueSchema(parameter);
  }
  return definitions;
}

function settings(others: Properties = {}): Schema {
  const keys = keysUnder('', ref);
  return object({ ...others, ...keys, technology: anyOf(TEXT, keys.technology ?? TEXT) });
}

export function machineJsonSchema(): Schema {
  const machine = settings({
    description: TEXT,
    extends: { ...TEXT, description: 'The preset or file that this one changes.' },
    plugins: { ...oneOrMany(TEXT), description: sweepSchema.shape.plugins.description },
  });
  const definitions = parameterDefinitions();
  return {
    $schema: DRAFT,
    title: 'A schedlab machine',
    ...anyOf({ ...machine, ...ANCHOR_KEYS }, HAS_PLUGINS),
    definitions,
  };
}

/** In a technology file, the `technology.` before each name is optional. */
export function technologyJsonSchema(): Schema {
  const prefix = 'technology.';
  const own = ([name]: [string, Schema]): boolean => `${name}.`.startsWith(prefix);
  const prefixed = Object.fromEntries(Object.entries(keysUnder('', ref)).filter(own));
  const constants = object({ description: TEXT, ...keysUnder(prefix, ref), ...prefixed });
  const definitions = Object.fromEntries(Object.entries(parameterDefinitions()).filter(own));
  return { $schema: DRAFT, title: 'A schedlab technology', ...constants, ...ANCHOR_KEYS, definitions };
}

function gridSchema(): Schema {
  const labels = mapOf(settings({ machine: TEXT }));
  const axes = [...PARAMETERS.keys()].map((name) => [name, anyOf(oneOrMany(ref(name)), ref('range'))]);
  const files = anyOf(oneOrMany(TEXT), { type: 'object' });
  const groups = Object.keys(keysUnder('', ref)).filter((key) => !PARAMETERS.has(key));
  // Under the name of a group stand either nested parameters or the labels of a named axis.
  const nested = Object.fromEntries(groups.map((group) => [group, { type: 'object' }]));
  return {
    ...mapOf(labels),
    ...ANY_MAP,
    properties: { ...nested, ...Object.fromEntries(axes), machine: files, technology: files },
  };
}

/** Axes and a plug-in's counters can be objectives too, so the metrics are only offered. */
function objectivesSchema(): Schema {
  const metrics = [...METRICS.values()].filter(({ histogram, text }) => !histogram && !text);
  return { ...mapOf(ref('goal')), properties: Object.fromEntries(metrics.map(({ name }) => [name, ref('goal')])) };
}

function searchJsonSchema(): Schema {
  const bounds = object({ min: SCALAR, max: SCALAR });
  return fromZod(searchSchema, {
    objectives: oneOrMany(anyOf(TEXT, ref('objectives'))),
    constraints: oneOrMany(anyOf(TEXT, mapOf(anyOf(TEXT, bounds)))),
  });
}

export function sweepJsonSchema(): Schema {
  const selector = mapOf(anyOf(oneOrMany(SCALAR), { type: 'object' }));
  const sweep = fromZod(sweepSchema, {
    plugins: oneOrMany(TEXT),
    technology: anyOf(TEXT, keysUnder('', ref).technology ?? TEXT),
    set: anyOf(ref('settings'), ANY_MAP),
    workloads: oneOrMany(anyOf(TEXT, ref('workload'))),
    region: anyOf(ref('region')),
    grid: anyOf(ref('grid'), ANY_MAP),
    exclude: oneOrMany(selector),
    sample: anyOf(fromZod(sampleSchema), { type: ['integer', 'string'] }),
    search: searchJsonSchema(),
    baseline: selector,
    plots: oneOrMany(ref('plot')),
  });
  const definitions = {
    settings: settings(),
    grid: gridSchema(),
    workload: fromZod(workloadSchema, { region: anyOf(ref('region')) }),
    region: anyOf({ const: 'simpoints' }, fromZod(regionSchema)),
    range: fromZod(rangeSchema),
    objectives: objectivesSchema(),
    goal: { enum: ['max', 'min'] },
    plot: fromZod(plotSpecSchema),
    ...parameterDefinitions(),
  };
  const checks = {
    required: ['workloads'],
    if: HAS_PLUGINS,
    else: { properties: { set: ref('settings'), grid: ref('grid') } },
  };
  return { $schema: DRAFT, title: 'A schedlab sweep', ...sweep, ...ANCHOR_KEYS, ...checks, definitions };
}
