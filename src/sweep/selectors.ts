/** How `exclude`, `baseline` and plots name axes and their values. */
import type { ParameterValue } from '../core/declarations.js';
import { type Entry, fieldsOf, itemsOf, refuse, textOf } from '../input/entry.js';
import { findParameter } from '../machine/machine-file.js';
import { suggestion } from '../support/suggestions.js';
import { type GridAxis, type Point, readValue } from './grid.js';

/** The points that have, on each of some axes, one of some values. */
export interface Selector {
  readonly positions: readonly number[];
  matches(point: Point): boolean;
}

export function findAxis(axes: readonly GridAxis[], name: string, entry: Entry, others: string[] = []): GridAxis {
  const hint = (): string => suggestion(name, [...axes.map((axis) => axis.name), ...others]);
  return axes.find((axis) => axis.name === name) ?? refuse(entry, `"${name}" is not an axis of the grid${hint()}`);
}

/** Which of the axis's values the entry names, however it is spelt. */
export function indexOnAxis(axis: GridAxis, entry: Entry): number {
  const value = axis.kind === 'named' ? textOf(entry, axis.name) : readValue(findParameter(axis.name, entry), entry);
  // An accent can be typed as one character or as two.
  const index = axis.values.findIndex((other) => String(other).normalize() === String(value).normalize());
  if (index >= 0) return index;
  const hint = typeof value === 'string' ? suggestion(value, axis.values.map(String)) : '';
  return refuse(entry, `the axis ${axis.name} has no value "${value}"${hint}`);
}

/** The fields of `baseline` or of an `exclude` rule, where axes may be dotted or nested. */
function axisFields(entry: Entry | undefined, what: string, prefix: string = ''): [string, Entry][] {
  return [...fieldsOf(entry, what)].flatMap(([key, field]): [string, Entry][] =>
    field.kind === 'map' ? axisFields(field, what, `${prefix}${key}.`) : [[prefix + key, field]],
  );
}

export function readSelector(axes: readonly GridAxis[], entry: Entry, what: string): Selector {
  const tests = axisFields(entry, what).map(([name, field]) => {
    const axis = findAxis(axes, name, field);
    if (itemsOf(field).length === 0) refuse(field, `${what} gives no value for ${name}`);
    return { position: axes.indexOf(axis), indices: itemsOf(field).map((item) => indexOnAxis(axis, item)) };
  });
  if (tests.length === 0) refuse(entry, `${what} names no axis`);
  return {
    positions: tests.map(({ position }) => position),
    matches: (point) => tests.every(({ position, indices }) => indices.includes(point[position])),
  };
}

export function readBaseline(
  entry: Entry | undefined,
  axes: readonly GridAxis[],
): Record<string, ParameterValue> | undefined {
  const values = axisFields(entry, '"baseline"').map(([name, field]) => {
    const axis = findAxis(axes, name, field);
    return [name, axis.values[indexOnAxis(axis, field)]] as const;
  });
  return values.length > 0 ? Object.fromEntries(values) : undefined;
}
