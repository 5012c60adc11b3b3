/** Checks entries against a zod schema, and reports the first fault with its line. */
import type { z } from 'zod';
import { suggestion } from '../support/suggestions.js';
import { describeEntry, type Entry, keyHint, refuse } from './entry.js';
import { parseFlag } from './scalars.js';

type Issue = z.core.$ZodIssue;

const EXPECTED: Readonly<Record<string, string>> = {
  object: '"key: value" pairs',
  record: '"key: value" pairs',
  array: 'a list',
  boolean: 'true or false',
};

/** Where the schema wants a switch, a choice or a list, `yes`, any letter case and a single value are understood. */
export function validate<Schema extends z.ZodType>(entry: Entry, schema: Schema, what: string): z.output<Schema> {
  const result = schema.safeParse(toPlain(entry, schema));
  if (result.success) return result.data;
  const { issues } = result.error;
  // A misspelt key also shows as a missing one, and the misspelling is the better clue.
  return explain(issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0], entry, schema, what);
}

/** The deepest entry that exists along `path`. */
export function entryAt(entry: Entry, path: readonly PropertyKey[]): Entry {
  const child = path.length > 0 ? childOf(entry, path[0]) : undefined;
  return child ? entryAt(child, path.slice(1)) : entry;
}

function childOf(entry: Entry, key: PropertyKey): Entry | undefined {
  if (entry.kind === 'list') return entry.items[Number(key)];
  if (key === 0) return entry;
  return entry.kind === 'map' ? entry.fields.get(String(key)) : undefined;
}

function definitionOf(schema: z.core.$ZodType | undefined): z.core.$ZodTypes['_zod']['def'] | undefined {
  const definition = (schema as z.core.$ZodTypes | undefined)?._zod.def;
  if (definition?.type === 'optional') return definitionOf(definition.innerType);
  return definition?.type === 'pipe' ? definitionOf(definition.in) : definition;
}

function toPlain(entry: Entry, schema: z.core.$ZodType | undefined): unknown {
  const wanted = definitionOf(schema);
  if (entry.kind === 'empty') return undefined;
  if (wanted?.type === 'array' && entry.kind !== 'list') return [toPlain(entry, wanted.element)];
  if (entry.kind === 'list') {
    return entry.items.map((item) => toPlain(item, wanted?.type === 'array' ? wanted.element : undefined));
  }
  if (entry.kind === 'map') {
    const shape = new Map(wanted?.type === 'object' ? Object.entries(wanted.shape) : []);
    return Object.fromEntries([...entry.fields].map(([key, field]) => [key, toPlain(field, shape.get(key))]));
  }
  if (wanted?.type === 'boolean') return parseFlag(entry.text) ?? entry.text;
  return wanted?.type === 'enum' ? entry.text.toLowerCase() : entry.text;
}

function keysAt(schema: z.core.$ZodType | undefined, path: readonly PropertyKey[]): string[] {
  const definition = definitionOf(schema);
  if (definition?.type === 'array') return keysAt(definition.element, path.slice(1));
  if (definition?.type !== 'object') return [];
  return path.length === 0 ? Object.keys(definition.shape) : keysAt(definition.shape[String(path[0])], path.slice(1));
}

function explain(issue: Issue, root: Entry, schema: z.ZodType, what: string): never {
  const entry = entryAt(root, issue.path);
  const key = issue.path.findLast((part) => typeof part === 'string');
  const subject = key === undefined ? what : `"${key}"`;
  switch (issue.code) {
    case 'unrecognized_keys': {
      const [unknown] = issue.keys;
      const field = entryAt(entry, [unknown]);
      const hint = keyHint(unknown, field, keysAt(schema, issue.path));
      return refuse(field, `unknown key "${unknown}" in ${subject}${hint}`);
    }
    case 'invalid_value': {
      const hint = suggestion(entry.kind === 'scalar' ? entry.text : '', issue.values.map(String));
      return refuse(entry, `${subject} cannot be ${describeEntry(entry)}${hint}`);
    }
    case 'invalid_type':
    case 'invalid_union': {
      if (key !== undefined && entry === entryAt(root, issue.path.slice(0, -1)) && entry.kind === 'map') {
        if (issue.path.at(-1) === key) return refuse(entry, `${what} needs ${subject}`);
      }
      const expected = (issue.code === 'invalid_type' && EXPECTED[issue.expected]) || 'one value';
      return refuse(entry, `${subject} needs ${expected}, not ${describeEntry(entry)}`);
    }
    case 'too_small':
      return refuse(entry, `${subject} is empty`);
    default:
      return refuse(entry, issue.message);
  }
}
