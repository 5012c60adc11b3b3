import { InputError } from '../support/errors.js';
import { suggestion } from '../support/suggestions.js';
import { keyOf, measured, type Point, type Row, requireMetric, select, type Table } from './table.js';

/**
 * Divides each metric by its value in the baseline's row: the one with the same workload, the baseline's values on
 * the axes that it names, and the same values on the others. The ratio is null if either run failed, or the divisor is 0.
 */
export function normalizeTable(table: Table, metrics: readonly string[], baseline = table.baseline): Table {
  if (!baseline || Object.keys(baseline).length === 0) {
    throw new InputError('there is no baseline to normalize to: give one, such as {design: "ideal"}');
  }
  for (const metric of metrics) requireMetric(table, metric);
  const baseOf = baselineFinder(table, baseline);
  const rows = table.rows.map((row): Row => {
    const base = baseOf(row);
    const ratios = metrics.map((metric) => {
      const [value, divisor] = [measured(row, metric), base && measured(base, metric)];
      return [metric, value !== null && divisor ? value / divisor : null];
    });
    const lost = row.status !== 'failed' && (!base || base.status === 'failed');
    const failure = lost && { status: 'failed', error: `its baseline ${base ? 'failed' : 'is missing'}` };
    return { ...row, ...Object.fromEntries(ratios), ...failure };
  });
  // A search's bounds say nothing about ratios.
  const search = table.sweep?.search && { ...table.sweep.search, constraints: [] };
  return { ...table, rows, baseline, normalized: true, sweep: table.sweep && { ...table.sweep, search } };
}

function baselineFinder(table: Table, baseline: Point): (row: Row) => Row | undefined {
  const stranger = Object.keys(baseline).find((name) => !table.axes.includes(name));
  if (stranger)
    throw new InputError(`the baseline names "${stranger}", which is no axis${suggestion(stranger, table.axes)}`);
  const shared = ['workload', ...table.axes.filter((axis) => !Object.hasOwn(baseline, axis))];
  const bases = new Map(select(table, baseline).rows.map((row) => [keyOf(row, shared), row]));
  return (row) => bases.get(keyOf(row, shared));
}
