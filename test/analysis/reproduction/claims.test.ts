import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { claimsOf, judge, updateClaimsFile, verdictOf } from '../../../src/analysis/reproduction/claims.js';
import { scratchFolder } from '../made-up-results.js';

const allAt = (paper, value) => Object.fromEntries(claimsOf(paper).map(({ claim }) => [claim, value]));

test.each([
  ['effect', 10, 'reproduced'],
  ['effect', 20, 'reproduced'],
  ['effect', 20.01, 'same direction'],
  ['effect', 0.1, 'same direction'],
  ['effect', 0, 'differs'],
  ['effect', -12, 'differs'],
  ['level', 15, 'reproduced'],
  ['level', 9, 'differs'],
])('an %s of %d, with a band of 10 to 20: %s', (kind, measured, verdict) => {
  expect(verdictOf({ kind, low: 10, high: 20 }, measured)).toBe(verdict);
});

test('an order holds only above zero', () => {
  const order = claimsOf('gran').find(({ claim }) => claim === 'beats-double');
  expect([0.001, 0, -1].map((value) => verdictOf(order, value))).toEqual(['reproduced', 'differs', 'differs']);
});

test('every claim needs a number, and every number a claim', () => {
  const values = allAt('stark', 1);
  expect(() => judge('stark', { ...values, 'ideal-gain': undefined })).toThrow(/ideal-gain needs a number/);
  expect(() => judge('stark', { ...values, 'gap-closed': 0 / 0 })).toThrow(/gap-closed needs a number/);
  expect(() => judge('stark', { ...values, 'ideal-gian': 1 })).toThrow(/Did you mean "ideal-gain"/);
});

test("updating one paper keeps the other papers' rows, and added columns", () => {
  const file = join(scratchFolder(), 'claims.csv');
  writeFileSync(file, 'paper,claim,measured,verdict,note\nstark,ideal-gain,1,old,mine\nyao,window-int,-2.5,differs,\n');
  updateClaimsFile(file, 'stark', judge('stark', allAt('stark', 12.34567)));
  const text = readFileSync(file, 'utf8');
  expect(text).toMatch(
    /^paper,claim,kind,published,low,high,section,quantity,measured,verdict,measured_real,verdict_real,note\n/,
  );
  expect(text).toMatch(/^stark,ideal-gain,effect,15,.*,12.35,reproduced,,,mine$/m);
  expect(text).toMatch(/^yao,window-int,.*,-2.5,differs,,,$/m);
  expect(text).toMatch(/^diaz,cpi-rise,level,,-2,2,.*,,,,,$/m);
});

test("each suite writes its own two columns, and keeps the other's", () => {
  const file = join(scratchFolder(), 'claims.csv');
  const record = (value, suite) => updateClaimsFile(file, 'stark', judge('stark', allAt('stark', value)), suite);
  record(12);
  record(-3, 'real');
  expect(readFileSync(file, 'utf8')).toMatch(/^stark,ideal-gain,.*,12,reproduced,-3,differs$/m);
  record(30);
  expect(readFileSync(file, 'utf8')).toMatch(/^stark,ideal-gain,.*,30,same direction,-3,differs$/m);
});
