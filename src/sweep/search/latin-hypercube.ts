/** A sample in which every axis has each of its values equally often, as far as the points that can run allow. */
import type { Point } from '../grid.js';
import type { Picker } from './picker.js';

const TRADES = 8;

/** Takes `count` points, `start` first among them, or as many as can be found. */
export function latinHypercube(picker: Picker, count: number, start?: Point): Point[] {
  const points = start && picker.take(start) ? [start] : [];
  const wanted = count - points.length;
  const columns = picker.axes.map(({ size }) => stratified(picker, size, wanted));
  for (let row = 0; row < wanted; row++) {
    const repaired = picker.repair(traded(picker, columns, row));
    const point = repaired && picker.take(repaired) ? repaired : picker.takeAny();
    if (!point) break;
    points.push(point);
  }
  return points;
}

/** One value from each of `count` equal parts of the axis, shuffled. A common offset keeps their numbers within one. */
function stratified(picker: Picker, size: number, count: number): number[] {
  const offset = picker.random();
  const column = Array.from({ length: count }, (_, part) => Math.floor(((part + offset) * size) / count));
  for (let last = count - 1; last > 0; last--) swap(column, last, picker.below(last + 1));
  return column;
}

/** The point of a row. If trading one value with a later row mends it, that is done: it keeps each axis's balance. */
function traded(picker: Picker, columns: number[][], row: number): Point {
  const pointOf = (): Point => columns.map((column) => column[row]);
  const faults = picker.faultsOf(pointOf()) ?? [];
  for (let trade = 0; faults.length > 0 && trade < TRADES; trade++) {
    const column = columns[faults[picker.below(faults.length)]];
    const later = row + picker.below(column.length - row);
    swap(column, row, later);
    if (!picker.faultsOf(pointOf())) break;
    swap(column, row, later);
  }
  return pointOf();
}

function swap(column: number[], a: number, b: number): void {
  [column[a], column[b]] = [column[b], column[a]];
}
