/** The one module that knows Danfo: tables become frames, and frames tables. */
import { createRequire } from 'node:module';
import type { DataFrame } from 'danfojs';
import { InputError } from '../support/errors.js';
import { type Cells, rowsFrom, type Sheet, sheetFrom, tableFrom } from './sheet.js';
import { axesOf, type Row, type Table } from './table.js';

let frameClass: typeof DataFrame | undefined;
/** What a frame has no place for. */
const backgrounds = new WeakMap<DataFrame, Pick<Table, 'baseline' | 'normalized' | 'sweep'>>();

/** Danfo takes seconds to load, so it waits for the first frame. */
function loadDanfo(): typeof DataFrame {
  const { DataFrame: Frame } = createRequire(import.meta.url)('danfojs');
  // Danfo makes each column a property, even one named `values` or `size`, which breaks the frame. Such a column
  // is left to `frame.column(name)`. Danfo builds derived frames itself, so a subclass would not cover them.
  const base = Object.getPrototypeOf(Frame.prototype);
  const defineColumn = base.$setInternalColumnDataProperty;
  base.$setInternalColumnDataProperty = function (this: DataFrame, column?: string): void {
    for (const name of column ? [column] : this.columns) if (!(name in this)) defineColumn.call(this, name);
  };
  return Frame;
}

export function frameOf(table: Omit<Table, 'axes'>): DataFrame {
  return frameOfSheet(sheetFrom({ ...table, axes: [] }));
}

export function frameOfSheet({ columns, cells, baseline, normalized, sweep }: Sheet): DataFrame {
  frameClass ??= loadDanfo();
  const frame = new frameClass(cells, { columns: [...columns], dtypes: dtypesOf(columns, cells) });
  backgrounds.set(frame, { baseline, normalized, sweep });
  return frame;
}

/** Danfo's `float32` is only a name: the values stay doubles. */
function dtypesOf(columns: readonly string[], rows: readonly Cells[]): string[] {
  const widths = columns.map(() => 0);
  for (const cells of rows) {
    for (let index = 0; index < cells.length; index++) {
      const value = cells[index];
      const width =
        typeof value === 'string' ? 3 : typeof value === 'boolean' ? 2 : value === (Number(value) | 0) ? 0 : 1;
      if (width > widths[index]) widths[index] = width;
    }
  }
  return widths.map((width) => ['int32', 'float32', 'boolean', 'string'][width]);
}

export function isFrame(value: unknown): value is DataFrame {
  const frame = value as DataFrame | undefined;
  return Array.isArray(frame?.columns) && Array.isArray(frame.values) && typeof frame.query === 'function';
}

function cellsOf(frame: DataFrame): Pick<Sheet, 'columns' | 'cells'> {
  if (!isFrame(frame)) throw new InputError('expected a frame, such as `await loadResults(folder)` gives');
  return { columns: frame.columns, cells: frame.values as Cells[] };
}

export function rowsOf(frame: DataFrame): Row[] {
  return rowsFrom(cellsOf(frame));
}

export function sheetOf(frame: DataFrame): Sheet {
  return { ...cellsOf(frame), axes: axesOf(frame.columns), ...backgrounds.get(frame) };
}

export function tableOf(frame: DataFrame, metrics?: readonly string[]): Table {
  return tableFrom(sheetOf(frame), metrics);
}
