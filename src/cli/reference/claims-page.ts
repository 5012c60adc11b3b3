/** results/claims.csv as a page. */
import { listPapers, type Paper } from '../../analysis/papers.js';
import { bandText, claimsOf, readClaimRows, SCORE_COLUMNS, VERDICTS } from '../../analysis/reproduction/claims.js';
import { packagePath } from '../../support/package-root.js';
import { page, table } from './markdown.js';

type Row = Record<string, string | undefined>;

const SUITES = Object.values(SCORE_COLUMNS);

/** "39 / 35 / 35" for each suite; empty for one that was not run. */
function tallies(rows: readonly Row[]): string[] {
  return SUITES.map(({ verdict }) => {
    const counts = VERDICTS.map((name) => rows.filter((row) => row[verdict] === name).length);
    return counts.some((count) => count > 0) ? counts.join(' / ') : '';
  });
}

function section({ id, title, authors, venue }: Paper, rows: readonly Row[]): string[] {
  const lines = claimsOf(id).map((claim) => {
    const row = rows.find((candidate) => candidate.paper === id && candidate.claim === claim.claim) ?? {};
    const scores = SUITES.map(({ measured, verdict }) => (row[verdict] ? `${row[measured]}, ${row[verdict]}` : ''));
    return [claim.claim, claim.quantity, String(claim.published ?? ''), bandText(claim), ...scores];
  });
  return [
    `## ${id}`,
    `${authors}, "${title}", ${venue}. [Notebook](../notebooks/${id}.ipynb).`,
    table(['claim', 'quantity', 'published', 'band', 'bundled programs', '`real` suite'], lines),
  ];
}

export function claimsPage(): string {
  const { rows } = readClaimRows(packagePath('results', 'claims.csv'));
  const papers = listPapers();
  const totals = papers.map(({ id }) => [`[${id}](#${id})`, ...tallies(rows.filter(({ paper }) => paper === id))]);
  return page(
    '# The claims',
    'Every number that the papers state and a simulation can check, from [`results/claims.csv`](../results/claims.csv).\n' +
      '[Reproducing papers](papers.md#claims) defines the bands and verdicts, and each notebook measures the causes of its\n' +
      'misses on the bundled programs. The totals are reproduced / same direction / differs.',
    table(['paper', 'bundled programs', '`real` suite'], [...totals, ['all', ...tallies(rows)]]),
    ...papers.flatMap((paper) => section(paper, rows)),
  );
}
