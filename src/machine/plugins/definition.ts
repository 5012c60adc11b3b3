/** Checks what a plug-in exports and returns, since nothing else has: it is JavaScript. */
import { z } from 'zod';
import { COMPONENTS, type Component } from '../../cost/hardware.js';
import { InputError } from '../../support/errors.js';
import type { Plugin, PluginStructure } from './interface.js';

const parameterName = z
  .string()
  .regex(/^[a-z][a-z0-9_]*(\.[a-z][a-z0-9_]*)+$/, 'must be dotted and in snake case, such as scheduler.mine.entries');
const choiceName = z.string().regex(/^[a-z][a-z0-9-]*$/, 'must be lower-case letters, digits and hyphens');
const callable = z.custom((value) => typeof value === 'function', 'must be a function');
const described = { name: parameterName, description: z.string() };

const parameter = z.discriminatedUnion('type', [
  z
    .strictObject({
      ...described,
      type: z.enum(['integer', 'real']),
      default: z.number(),
      min: z.number(),
      max: z.number(),
      unit: z.string(),
    })
    .refine((it) => it.min <= it.default && it.default <= it.max, 'the default must lie between min and max')
    .refine((it) => it.type === 'real' || Number.isInteger(it.default), 'the default must be a whole number'),
  z
    .strictObject({ ...described, type: z.literal('choice'), default: choiceName, choices: z.array(choiceName) })
    .refine((it) => it.choices.includes(it.default), 'the default must be one of the choices'),
  z.strictObject({ ...described, type: z.literal('flag'), default: z.boolean() }),
]);

const counter = z.strictObject({
  name: z.string().regex(/^[a-z][a-z0-9_]*$/, 'must be in snake case'),
  unit: z.string(),
  description: z.string(),
});

const plugin = z.strictObject({
  axis: parameterName,
  choices: z.record(choiceName, z.string()).refine((it) => Object.keys(it).length > 0, 'must name one at least'),
  parameters: z.array(parameter).optional(),
  counters: z.array(counter).optional(),
  hardware: callable,
  refusal: callable.optional(),
  attach: callable,
});

const size = z.number().nonnegative();
const activity = z.record(z.string(), z.number()).optional();

const structures = z.array(
  z.strictObject({
    name: z.string(),
    component: z.enum(Object.keys(COMPONENTS) as Component[]),
    circuit: z.looseObject({ leakageMw: size, areaUm2: size, accessPs: size }),
    copies: size.optional(),
    reads: activity,
    writes: activity,
    searches: activity,
    operations: activity,
    inSelect: z.boolean().optional(),
  }),
);

function assertValid(schema: z.ZodType, value: unknown, subject: string): void {
  const [issue] = schema.safeParse(value).error?.issues ?? [];
  if (!issue) return;
  const place = issue.path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
  throw new InputError(`${subject}${place}: ${issue.message}`);
}

export function asPlugin(exported: unknown): Plugin {
  if (exported === undefined) throw new InputError('it has no default export');
  assertValid(plugin, exported, 'default');
  return exported as Plugin;
}

export function asStructures(returned: unknown): readonly PluginStructure[] {
  assertValid(structures, returned, 'hardware()');
  return returned as PluginStructure[];
}
