/** Results as arrays of cells. A row object costs far more than its cells, so rows get only the columns that are needed. */
import { isTextMetric } from './labels.js';
import { NOT_METRICS, type Row, requireColumn, type Table, type Value } from './table.js';

export type Cells = (Value | null)[];

export interface Sheet extends Omit<Table, 'rows'> {
  /** A row's cells are in the order of `columns`. */
  readonly cells: readonly Cells[];
}

/** With `metrics`, the table has no other measured numbers than those. */
export function tableFrom({ cells, ...head }: Sheet, metrics: readonly string[] = head.columns): Table {
  for (const metric of metrics) requireColumn(head, metric);
  const wanted = new Set([...metrics, ...head.axes, ...NOT_METRICS]);
  const columns = head.columns.filter((column) => wanted.has(column) || isTextMetric(column));
  return { ...head, columns, rows: rowsFrom({ columns: head.columns, cells }, columns) };
}

export function rowsFrom(sheet: Pick<Sheet, 'columns' | 'cells'>, columns: readonly string[] = sheet.columns): Row[] {
  const places = columns.map((column) => sheet.columns.indexOf(column));
  const blank: Record<string, Value | null> = Object.fromEntries(columns.map((column) => [column, null]));
  return sheet.cells.map((cells) => {
    const row = { ...blank };
    for (let index = 0; index < columns.length; index++) {
      const value = cells[places[index]];
      if (value !== undefined && !Number.isNaN(value)) row[columns[index]] = value;
    }
    return row;
  });
}

export function sheetFrom({ rows, ...head }: Table): Sheet {
  return { ...head, cells: rows.map((row) => head.columns.map((column) => row[column] ?? null)) };
}
