/**
 * What the user wrote, from a YAML file, the command line or an object, with the place of every part.
 * A scalar stays text until its meaning is known, so that `off`, `1.10` and `007` reach labels and arguments intact.
 */
import { InputError } from '../support/errors.js';
import { nearest, suggestion } from '../support/suggestions.js';

export const MAX_DEPTH = 50;
export const TOO_DEEP = `nested more than ${MAX_DEPTH} deep`;

interface Placed {
  /** For messages: `sweep.yaml:12`. */
  readonly place: string;
  /** It was written with a YAML anchor. */
  readonly anchored?: boolean;
}

export interface ScalarEntry extends Placed {
  readonly kind: 'scalar';
  readonly text: string;
}

export interface ListEntry extends Placed {
  readonly kind: 'list';
  readonly items: readonly Entry[];
}

export interface MapEntry extends Placed {
  readonly kind: 'map';
  /** In the order written. A field's place is the line of its key. */
  readonly fields: ReadonlyMap<string, Entry>;
}

export type Entry = ScalarEntry | ListEntry | MapEntry | (Placed & { readonly kind: 'empty' });

export function refuse({ place }: Placed, message: string): never {
  throw new InputError(`${place}: ${message}`);
}

/** Runs `work`, and puts the place in front of any `InputError` that it throws. */
export function at<Result>(entry: Placed, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) refuse(entry, error.message);
    throw error;
  }
}

/** A single value stands for a list of one. */
export function itemsOf(entry: Entry | undefined): readonly Entry[] {
  if (entry === undefined || entry.kind === 'empty') return [];
  return entry.kind === 'list' ? entry.items : [entry];
}

export function fieldsOf(entry: Entry | undefined, what: string): ReadonlyMap<string, Entry> {
  if (entry === undefined || entry.kind === 'empty') return new Map();
  if (entry.kind === 'map') return entry.fields;
  return refuse(entry, `${what} must hold "key: value" pairs, not ${describeEntry(entry)}`);
}

export function textOf(entry: Entry, what: string): string {
  if (entry.kind === 'scalar') return entry.text;
  return refuse(entry, `${what} needs one value, not ${describeEntry(entry)}`);
}

export function describeEntry(entry: Entry): string {
  if (entry.kind === 'scalar') return `"${entry.text}"`;
  return { empty: 'an empty one', list: 'a list', map: '"key: value" pairs' }[entry.kind];
}

/** The end of a message about an unknown key, which is misspelt, or meant only to hold an anchor. */
export function keyHint(key: string, { anchored }: Entry, known: readonly string[], otherwise?: string): string {
  if (!anchored || nearest(key, known)) return suggestion(key, known, otherwise);
  return `. To hold only an anchor, a key stands at the top level and starts with "x-": x-${key}`;
}

/** The end of a message about a value that looks like several. */
export function bracketHint(entry: Entry): string {
  return entry.kind === 'scalar' && entry.text.includes(', ') ? `. A list needs brackets: [${entry.text}]` : '';
}

/** Wraps a value that a caller of the library gave. Its places are paths: `sweep.grid.design`. */
export function entryFrom(value: unknown, place: string, depth: number = 0): Entry {
  if (depth > MAX_DEPTH) refuse({ place: `${place.slice(0, 60)}...` }, TOO_DEEP);
  if (value === null || value === undefined) return { kind: 'empty', place };
  if (typeof value !== 'object') return { kind: 'scalar', text: String(value), place };
  if (Array.isArray(value)) {
    return { kind: 'list', items: value.map((item, index) => entryFrom(item, `${place}[${index}]`, depth + 1)), place };
  }
  const given = Object.entries(value).filter(([, field]) => field !== undefined);
  return {
    kind: 'map',
    fields: new Map(given.map(([key, field]) => [key, entryFrom(field, `${place}.${key}`, depth + 1)])),
    place,
  };
}
