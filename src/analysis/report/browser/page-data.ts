/** What the page's script is told. This folder runs in the reader's browser: see ../page-modules.ts. */
import type { Goal } from '../../../arithmetic/front.js';
import type { Figure } from '../../figures/style.js';

export type Value = string | number | boolean | null;

export interface Column {
  readonly name: string;
  /** With its unit. */
  readonly title: string;
  /** Only a `metric` has means. A `label` is the workload or an axis; a `remark` is any other text. */
  readonly role: 'label' | 'metric' | 'remark';
  readonly numeric: boolean;
  readonly goal: Goal;
  /** Shown in the table from the start. */
  readonly headline: boolean;
  /** A label's values in the sweep's order, and how each is written. */
  readonly values?: readonly { readonly value: Value; readonly text: string }[];
}

export interface Stack {
  readonly title: string;
  readonly total: string;
  readonly parts: readonly { readonly column: string; readonly name: string }[];
}

/** What a mark of the plot, and a row of the table, stand for. */
export interface Scope {
  readonly name: string;
  /** The means over these at each point. Absent: each run by itself. */
  readonly workloads?: readonly string[];
}

export interface PageData {
  readonly figures: Readonly<Record<string, Figure>>;
  readonly columns: readonly Column[];
  readonly axes: readonly string[];
  readonly scopes: readonly Scope[];
  readonly stacks: readonly Stack[];
  /** The numbers of the points that break a search's constraints. */
  readonly outside: readonly number[];
  readonly start: { readonly x: string; readonly y: string; readonly color: string };
}

/** The element that holds a column's cells, as JSON, gzipped, in base 64. `point` holds each run's point's number. */
export function cellsId(column: number | 'point'): string {
  return `cells-${column}`;
}
