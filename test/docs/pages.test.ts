import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { readNotebook } from '../../src/analysis/notebook/ipynb.js';
import { readClaimRows, VERDICTS } from '../../src/analysis/reproduction/claims.js';
import { packagePath } from '../../src/support/package-root.js';

const filesIn = (folder, extension) =>
  readdirSync(packagePath(folder), { recursive: true })
    .filter((file) => file.endsWith(extension) && !/^(results|\.)/.test(file))
    .map((file) => join(folder, file));

function proseOf(path) {
  if (path.endsWith('.md')) return readFileSync(path, 'utf8').replace(/```.*?```/gs, '');
  return readNotebook(path)
    .flatMap(({ type, source }) => (type === 'markdown' ? [source] : []))
    .join('\n');
}

const anchorsOf = (path) =>
  [...proseOf(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(['README.md', ...filesIn('docs', '.md'), ...filesIn('notebooks', '.ipynb')])(
  'every link of %s leads somewhere',
  (page) => {
    const links = [...proseOf(packagePath(page)).matchAll(/\]\((?!https?:)([^)\s]+)\)/g)].map(([, link]) => link);
    const broken = links.filter((link) => {
      const [file, anchor] = link.split('#');
      const target = file ? packagePath(dirname(page), file) : packagePath(page);
      return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
    });
    expect(broken).toEqual([]);
  },
);

test("the README's totals are those of results/claims.csv", () => {
  const { rows } = readClaimRows(packagePath('results', 'claims.csv'));
  const readme = readFileSync(packagePath('README.md'), 'utf8');
  for (const column of ['verdict', 'verdict_real']) {
    const counts = VERDICTS.map((verdict) => rows.filter((row) => row[column] === verdict).length);
    expect(readme).toContain(`| ${counts.join(' | ')} |`);
  }
});
