/** The papers' published numbers, the verdicts on ours, and claims.csv. */
import { existsSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { writeAtomically } from '../../support/atomic-write.js';
import type { Cell } from '../../support/cells.js';
import { formatCsv, readCsv } from '../../support/csv.js';
import { InputError } from '../../support/errors.js';
import { packagePath } from '../../support/package-root.js';
import { suggestion } from '../../support/suggestions.js';
import type { TextColumn } from '../html.js';

export const VERDICTS = ['reproduced', 'same direction', 'differs'] as const;

export type Verdict = (typeof VERDICTS)[number];

export interface Claim {
  readonly claim: string;
  /** `effect`: a gain or a loss. `level`: a share or a size. `order`: one design beats another. */
  readonly kind: 'effect' | 'level' | 'order';
  /** Absent where the paper gives a range, or only an ordering. */
  readonly published?: number;
  /** The band that counts as reproduced. */
  readonly low: number;
  readonly high: number;
  readonly section: string;
  readonly quantity: string;
}

export interface JudgedClaim extends Claim {
  readonly measured: number;
  readonly verdict: Verdict;
}

/** The output by which a notebook hands its measured values to `schedlab reproduce`. */
export const CLAIMS_TYPE = 'application/vnd.schedlab.claims.v1+json';

type TextRow = Record<string, string>;

export function readClaimRows(file: string): { columns: string[]; rows: TextRow[] } {
  const { columns, rows } = readCsv(file);
  return { columns, rows: rows.map((cells) => Object.fromEntries(columns.map((name, index) => [name, cells[index]]))) };
}

function readPublished(): ReturnType<typeof readClaimRows> {
  return readClaimRows(packagePath('sweeps', 'papers', 'published.csv'));
}

export function claimsOf(paper: string): Claim[] {
  const rows = readPublished().rows.filter((row) => row.paper === paper);
  return rows.map(({ claim, kind, published, low, high, section, quantity }) => ({
    claim,
    kind: kind as Claim['kind'],
    published: published === '' ? undefined : Number(published),
    low: Number(low),
    high: high === '' ? Number.POSITIVE_INFINITY : Number(high),
    section,
    quantity,
  }));
}

export function verdictOf({ kind, low, high }: Pick<Claim, 'kind' | 'low' | 'high'>, measured: number): Verdict {
  if (kind === 'order') return measured > 0 ? 'reproduced' : 'differs';
  if (measured >= low && measured <= high) return 'reproduced';
  return kind === 'effect' && measured > 0 ? 'same direction' : 'differs';
}

/** Every claim of the paper needs a value. Each is judged as it is written down, to four significant digits. */
export function judge(paper: string, values: Readonly<Record<string, number>>): JudgedClaim[] {
  const claims = claimsOf(paper);
  const names = claims.map(({ claim }) => claim);
  const stranger = Object.keys(values).find((name) => !names.includes(name));
  if (stranger) throw new InputError(`${paper} has no claim "${stranger}"${suggestion(stranger, names)}`);
  return claims.map((claim) => {
    const value = values[claim.claim];
    if (!Number.isFinite(value)) throw new InputError(`${paper}'s claim ${claim.claim} needs a number, not ${value}`);
    const measured = Number.isInteger(value) ? value : Number(value.toPrecision(4));
    return { ...claim, measured, verdict: verdictOf(claim, measured) };
  });
}

/** The columns of claims.csv for each suite. */
export const SCORE_COLUMNS = {
  bundled: { measured: 'measured', verdict: 'verdict' },
  real: { measured: 'measured_real', verdict: 'verdict_real' },
} as const;

export type ScoredSuite = keyof typeof SCORE_COLUMNS;

/** Lists every published claim. The other suite's columns, other papers' rows, and columns that others added, keep what the file had. */
export function updateClaimsFile(
  file: string,
  paper: string,
  judged: readonly JudgedClaim[],
  suite: ScoredSuite = 'bundled',
): void {
  const { measured, verdict } = SCORE_COLUMNS[suite];
  const published = readPublished();
  const before = existsSync(file) ? readClaimRows(file) : { columns: ['paper', 'claim'], rows: [] };
  if (!before.columns.includes('paper') || !before.columns.includes('claim')) {
    throw new InputError(`${file} is not a table of claims: it needs the columns "paper" and "claim"`);
  }
  const columns = [
    ...new Set([...published.columns, ...Object.values(SCORE_COLUMNS).flatMap(Object.values), ...before.columns]),
  ];
  const rows = published.rows.map((row) => {
    const old = before.rows.find((other) => other.paper === row.paper && other.claim === row.claim);
    const fresh = row.paper === paper ? judged.find(({ claim }) => claim === row.claim) : undefined;
    const merged: TextRow = {
      ...old,
      ...row,
      ...(fresh && { [measured]: String(fresh.measured), [verdict]: fresh.verdict }),
    };
    return columns.map((column) => asCell(merged[column]));
  });
  mkdirSync(dirname(file), { recursive: true });
  writeAtomically(file, [formatCsv([columns, ...rows])]);
}

/** As text, a negative number would be guarded like a formula. */
function asCell(text: string = ''): Cell {
  return /^-[\d.]+(e-?\d+)?$/.test(text) ? Number(text) : text;
}

export function bandText({ kind, low, high }: Claim): string {
  return kind === 'order' ? 'above 0' : Number.isFinite(high) ? `${low} to ${high}` : `from ${low}`;
}

export function claimColumns(claims: readonly JudgedClaim[]): TextColumn[] {
  return [
    { heading: 'claim', cells: claims.map(({ claim }) => claim) },
    { heading: 'published', numeric: true, cells: claims.map(({ published }) => String(published ?? '')) },
    { heading: 'band', numeric: true, cells: claims.map(bandText) },
    { heading: 'measured', numeric: true, cells: claims.map(({ measured }) => String(measured)) },
    { heading: 'verdict', cells: claims.map(({ verdict }) => verdict) },
  ];
}
