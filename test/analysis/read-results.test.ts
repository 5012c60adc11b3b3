import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readResults } from '../../src/analysis/read-results.js';
import { axesOf } from '../../src/analysis/table.js';
import { InputError } from '../../src/support/errors.js';
import { madeUpResults, scratchFolder } from './made-up-results.js';

const axes = { design: ['fast', '08'], 'memory.perfect': [true, false], 'cost.voltage': [0.9] };
const metrics = (workload) => ({ instructions: 12_000_000, ipc: 1.234 + workload / 2, loss: -0.5 });

function resaved(change, options = {}) {
  const folder = madeUpResults({ axes, metrics, ...options });
  const file = join(folder, 'results.csv');
  writeFileSync(file, change(readFileSync(file, 'utf8')));
  return folder;
}

const european = (text) => text.replaceAll(',', ';').replace(/(\d)\.(\d)/g, '$1,$2');

test('cells get their types, and rows their category', () => {
  const table = readResults(resaved((text) => text));
  expect(table.axes).toEqual(Object.keys(axes));
  expect(table.rows.at(-1)).toEqual({
    workload: 'c',
    design: '08',
    'memory.perfect': false,
    'cost.voltage': 0.9,
    status: 'ok',
    error: '',
    instructions: 12_000_000,
    ipc: 2.234,
    loss: -0.5,
    category: 'fp',
  });
});

describe('a file that went through a spreadsheet reads like the clean one', () => {
  test.each([
    ['byte-order mark and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16 with tabs', (text) => Buffer.from(`\ufeff${text.replaceAll(',', '\t')}`, 'utf16le')],
    ['semicolons and decimal commas', european],
    ['points between thousands', (text) => european(text).replaceAll('12000000', '12.000.000')],
    ['commas between thousands', (text) => text.replaceAll('12000000', '"12,000,000"')],
    ['exponents', (text) => european(text).replaceAll('12000000', '1,2E+07')],
    ['TRUE and FALSE', (text) => text.replace(/true|false/g, (flag) => flag.toUpperCase())],
    ['a label taken for a number', (text) => text.replaceAll(',08,', ',8,')],
    ['a title above the header', (text) => `Results of March,,,\n,,,\n${text}`],
    ['capitals in the header', (text) => text.replace(/^workload.*ipc/, (names) => names.toUpperCase())],
    ['a space after each comma', (text) => text.replaceAll(',', ', ')],
    ['an axis moved to the end', (text) => text.replace(/^(\w+)(,\w+)(.*)$/gm, '$1$3$2')],
    ['empty columns and rows', (text) => `${text.replaceAll('\n', ',,\n')},,,,,,,,,,\n`],
  ])('%s', (_, change) => {
    expect(readResults(resaved(change))).toEqual(readResults(resaved((text) => text)));
  });
});

describe('what cannot be read is refused, with its place', () => {
  test.each([
    [(text) => text.replace('1.734', '#VALUE!'), /results.csv, row 3: ipc is "#VALUE!", but must be a number/],
    [(text) => text.replace('a,fast', 'a,2-Jan'), /row 2: design is "2-Jan", but must be one of fast, 08/],
    [(text) => text + text.split('\n')[1], /row 14: a second row for workload=a, design=fast/],
    [(text) => text.replace('design', 'kind'), /no column "design", which is an axis/],
    [(text) => text.replace('loss', 'ipc'), /two columns named "ipc"/],
    [() => 'name,age\nx,1\n', /not a table of results/],
    [(text) => text.replaceAll(',', ';').replaceAll('-0.5', '1'), /cannot tell whether "1.234"/],
  ])('%#', (change, message) => {
    const read = () => readResults(resaved(change));
    expect(read).toThrow(message);
    expect(read).toThrow(InputError);
  });

  test('a folder without results', () => {
    expect(() => readResults(scratchFolder())).toThrow(/has no results.csv/);
    expect(() => readResults(join(scratchFolder(), 'nowhere'))).toThrow(/does not exist/);
  });
});

test('a CSV without its manifest has its axes before the status', () => {
  const folder = madeUpResults();
  rmSync(join(folder, 'manifest.json'));
  const table = readResults(join(folder, 'results.csv'));
  expect(table.axes).toEqual(['design', 'scheduler.entries']);
  expect(table.rows[3]).toMatchObject({ workload: 'a', design: 'fast', 'scheduler.entries': 32, ipc: 2 });
});

test("a column of the user's own is no axis, wherever it stands", () => {
  const table = readResults(resaved((text) => text.replace(/^/, 'note,').replace(/\n(?=.)/g, '\nseen,')));
  expect(axesOf(table.columns)).toEqual(Object.keys(axes));
  expect(table.rows[0].note).toBe('seen');
});

test.each(['a, "b"', '=SUM(1)', "'=SUM(1)", '-1', '</script>', '$(x)'])(
  'the label %s comes back as it was',
  (label) => {
    const folder = madeUpResults({ axes: { design: [label, 'other'] } });
    expect(readFileSync(join(folder, 'results.csv'), 'utf8')).not.toMatch(/,"?[=-]/);
    expect(readResults(folder).rows[0].design).toBe(label);
  },
);
