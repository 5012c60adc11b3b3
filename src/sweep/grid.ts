/** The axes of a sweep, and the points that they span. */
import type { NumberParameter, ParameterDeclaration, ParameterValue } from '../core/declarations.js';
import { at, bracketHint, type Entry, fieldsOf, itemsOf, type MapEntry, refuse, textOf } from '../input/entry.js';
import { validate } from '../input/validate.js';
import {
  findParameter,
  isParameterGroup,
  loadMachine,
  readSettings,
  type Settings,
  without,
} from '../machine/machine-file.js';
import { METRICS, PARAMETERS, RESERVED_COLUMNS } from '../machine/schema.js';
import { checkNumber, parseQuantity, parseValue } from '../machine/values.js';
import { cellText } from '../support/cells.js';
import { nearest } from '../support/suggestions.js';
import type { Axis } from './manifest.js';
import { rangeSchema } from './sweep-schema.js';

export const MAX_RUNS = 1_000_000;
const MAX_AXIS_VALUES = 100_000;
const MAX_AXES = 500;
const MAX_GRID_VALUES = 200_000;

/** Axes whose values are file or preset names. */
const FILE_AXES = ['machine', 'technology'];

/** What one value of an axis does to the machine. */
export interface Choice {
  readonly settings: Settings;
  /** Takes the place of the sweep's `machine`. */
  readonly machine?: Settings;
}

export interface GridAxis extends Axis {
  readonly place: string;
  /** One for each of `values`. */
  readonly choices: readonly Choice[];
}

/** For each axis, an index into its values. */
export type Point = readonly number[];

export function readGrid(grid: Entry | undefined, folder: string): GridAxis[] {
  const axes = new Map<string, GridAxis>();
  let values = 0;
  for (const [name, entry] of unnested(fieldsOf(grid, '"grid"'))) {
    const axis = readAxis(name, entry, folder);
    if (axes.has(name)) refuse(axis, `the grid has ${name} twice: also at ${axes.get(name)?.place}`);
    axes.set(name, axis);
    values += axis.values.length;
    if (axes.size > MAX_AXES) refuse(axis, `the grid has more than the limit of ${MAX_AXES} axes`);
    if (values > MAX_GRID_VALUES) {
      refuse(axis, `the axes together have more than the limit of ${MAX_GRID_VALUES.toLocaleString('en')} values`);
    }
    if (axis.values.length === 0) refuse(axis, `the axis ${axis.name} has no values`);
    const seen = new Set<string>();
    // Values that would look alike in the results count as one.
    for (const text of axis.values.map((value) => cellText(value).normalize().trim())) {
      if (seen.has(text)) refuse(axis, `the axis ${axis.name} has the value ${text} twice`);
      seen.add(text);
    }
  }
  return [...axes.values()];
}

function unnested(fields: ReadonlyMap<string, Entry>, prefix: string = ''): [string, Entry][] {
  return [...fields].flatMap(([key, entry]): [string, Entry][] => {
    const name = prefix + key;
    return entry.kind === 'map' && nestsParameters(name, entry) ? unnested(entry.fields, `${name}.`) : [[name, entry]];
  });
}

function readAxis(name: string, entry: Entry, folder: string): GridAxis {
  if (entry.kind !== 'map' && FILE_AXES.includes(name)) {
    const labels = itemsOf(entry).map((item): [string, Entry] => [
      textOf(item, name),
      { kind: 'map', fields: new Map([[name, item]]), place: item.place },
    ]);
    return namedAxis(name, entry, labels, folder);
  }
  if (entry.kind === 'map' && !PARAMETERS.has(name) && !isRange(entry)) {
    return namedAxis(name, entry, [...entry.fields], folder);
  }
  if (!name.includes('.') && !nearest(name, [...PARAMETERS.keys(), ...FILE_AXES])) {
    refuse(
      entry,
      `"${name}" is not a parameter. An axis of your own has labels that set some: {wide: {core.width: 8}}`,
    );
  }
  const parameter = findParameter(name, entry, FILE_AXES);
  if (bracketHint(entry)) refuse(entry, `${name} has one value here${bracketHint(entry)}`);
  return parameterAxis(parameter, entry);
}

function isRange(entry: Entry): boolean {
  return entry.kind === 'map' && ['from', 'to'].some((key) => entry.fields.get(key)?.kind === 'scalar');
}

/** Tells `memory: {l2: {size: [1M, 2M]}}` from a named axis that happens to be called `memory`. */
function nestsParameters(name: string, { fields }: MapEntry): boolean {
  return (
    isParameterGroup(name) &&
    [...fields].some(([key, field]) => {
      if (PARAMETERS.has(key) || key === 'machine' || field.kind === 'empty') return false;
      return field.kind !== 'map' || isRange(field) || nestsParameters(`${name}.${key}`, field);
    })
  );
}

function namedAxis(name: string, { place }: Entry, labels: [string, Entry][], folder: string): GridAxis {
  if (RESERVED_COLUMNS.includes(name) || METRICS.has(name) || name.trim() !== name || name === '') {
    refuse({ place }, `an axis cannot be called "${name}": its name must be a new column of the results`);
  }
  const choices = labels.map(([label, entry]) => {
    if (label.trim() === '') refuse(entry, `a label of the axis ${name} is empty`);
    const fields = fieldsOf(entry, `the label "${label}"`);
    const machine = fields.get('machine');
    // The machine first: its plug-ins declare parameters.
    const base = machine && loadMachine(machine, folder);
    return { settings: readSettings(without(fields, ['machine']), folder, ['machine']), machine: base };
  });
  return { name, kind: 'named', place, values: labels.map(([label]) => label), choices };
}

function parameterAxis(parameter: ParameterDeclaration, entry: Entry): GridAxis {
  const { name } = parameter;
  const { place } = entry;
  const values =
    entry.kind === 'map' ? readRange(parameter, entry) : itemsOf(entry).map((item) => readValue(parameter, item));
  const choices = values.map((value) => ({ settings: new Map([[name, { value, place }]]) }));
  return { name, kind: 'parameter', place, values, choices };
}

export function readValue(parameter: ParameterDeclaration, entry: Entry): ParameterValue {
  const text = textOf(entry, parameter.name);
  return at(entry, () => parseValue(parameter, text));
}

function readRange(parameter: ParameterDeclaration, entry: MapEntry): number[] {
  if (parameter.type === 'choice' || parameter.type === 'flag')
    refuse(entry, `${parameter.name} needs a list of values`);
  const range = validate(entry, rangeSchema, `the range of ${parameter.name}`);
  const quantity = (text: string): number => at(entry, () => parseQuantity(parameter, text));
  const [from, to] = [range.from, range.to].map((text) =>
    at(entry, () => checkNumber(parameter, quantity(text), text)),
  );
  const { times } = range;
  const step = range.step === undefined ? undefined : quantity(range.step);
  if (from > to) refuse(entry, `the range of ${parameter.name} runs backwards, from ${from} to ${to}`);
  if (step !== undefined && times === undefined) {
    if (step <= 0) refuse(entry, '"step" must be above 0');
    return generate(parameter, entry, to, (index) => from + index * step);
  }
  if (times === undefined || step !== undefined) refuse(entry, 'a range needs either "step" or "times"');
  if (times <= 1 || from <= 0) refuse(entry, '"times" must be above 1, and "from" above 0');
  return generate(parameter, entry, to, (index) => from * times ** index);
}

function generate(parameter: NumberParameter, entry: Entry, to: number, term: (index: number) => number): number[] {
  // Rounding keeps 0.1 + 2 * 0.1 from passing 0.3.
  const rounded = (index: number): number => Number(term(index).toPrecision(12));
  if (rounded(MAX_AXIS_VALUES) <= to) {
    refuse(entry, `this range has more than the limit of ${MAX_AXIS_VALUES.toLocaleString('en')} values`);
  }
  const values: number[] = [];
  while (rounded(values.length) <= to) values.push(at(entry, () => checkNumber(parameter, rounded(values.length))));
  return values;
}

export function gridSize(axes: readonly Axis[]): number {
  return axes.reduce((size, { values }) => size * values.length, 1);
}

/** In grid order: the last axis varies fastest. */
export function* pointsOf(axes: readonly Axis[]): Generator<Point> {
  const strides = axes.map((_, position) => gridSize(axes.slice(position + 1)));
  for (let ordinal = 0, size = gridSize(axes); ordinal < size; ordinal++) {
    yield axes.map(({ values }, position) => Math.floor(ordinal / strides[position]) % values.length);
  }
}

export function inGridOrder(points: readonly Point[]): Point[] {
  return points.toSorted((a, b) => {
    const position = a.findIndex((index, axis) => index !== b[axis]);
    return position < 0 ? 0 : a[position] - b[position];
  });
}

/** `coordinates` has a value of every axis. */
export function pointAt(axes: readonly Axis[], coordinates: Readonly<Record<string, ParameterValue>>): Point {
  return axes.map(({ name, values }) => values.indexOf(coordinates[name]));
}

export function coordinatesOf(axes: readonly Axis[], point: Point): Record<string, ParameterValue> {
  return Object.fromEntries(axes.map(({ name, values }, position) => [name, values[point[position]]]));
}

export function describePoint(axes: readonly Axis[], point: Point): string {
  return axes.map(({ name, values }, position) => `${name}=${values[point[position]]}`).join(', ');
}
