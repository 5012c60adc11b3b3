import { existsSync, utimesSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { main } from '../../src/cli/main.js';
import { Cache } from '../../src/sweep/cache.js';
import { scratch } from '../support/scratch.js';

async function cacheCommand(...args: string[]) {
  const lines = [];
  for (const stream of ['log', 'error']) vi.spyOn(console, stream).mockImplementation((line) => lines.push(line));
  await main(['cache', ...args]);
  vi.restoreAllMocks();
  process.exitCode = undefined;
  return lines.join('\n');
}

test('shows the cache, and prunes it by engine, by age or whole, but never a file that is not its own', async () => {
  const { path, write } = scratch();
  expect(await cacheCommand()).toMatch(/holds 0 files \(0 B\)$/);
  const [fresh, old, foreign, torn] = ['a', 'b', 'c', 'd'].map((digit) => digit.repeat(64));
  const fileOf = (key: string) => `cache/runs/${key.slice(0, 2)}/${key.slice(2)}`;
  const cache = new Cache();
  for (const key of [fresh, old]) cache.writeJson('runs', key, key);
  new Cache(cache.folder, 'another engine').write('checkpoints', foreign, 'x'.repeat(2048));
  write(fileOf(torn), '{"form');
  const [abandoned, live] = ['0', '1'].map((digit) => write(`${fileOf(fresh)}.${digit.repeat(12)}.tmp`, ''));
  const strangers = ['notes.txt', 'runs/notes.txt', 'runs/aa/notes.txt'].map((name) => write(`cache/${name}`, ''));
  const lastMonth = new Date(Date.now() - 40 * 86_400_000);
  for (const file of [path(fileOf(old)), abandoned, ...strangers]) utimesSync(file, lastMonth, lastMonth);

  expect(await cacheCommand()).toMatch(/holds 6 files.*runs +5.*checkpoints +1 +2\.1 KB.*no use.*: 3 files/s);
  expect(await cacheCommand('prune', '--all', '--dry-run')).toContain('Would delete 6 files');
  expect(await cacheCommand('prune', '--older-than', 'soon')).toContain('--older-than must be a time');
  expect(await cacheCommand('prune')).toMatch(/Deleted 3 files.*leaving 3 files/);
  expect([existsSync(abandoned), existsSync(live), cache.readJson('runs', old)]).toEqual([false, true, old]);
  await cacheCommand('prune', '--older-than', '30d');
  expect([cache.readJson('runs', old), cache.readJson('runs', fresh)]).toEqual([undefined, fresh]);
  expect(await cacheCommand('prune', '--all')).toContain('leaving 0 files');
  expect(strangers.every((file) => existsSync(file))).toBe(true);
});
