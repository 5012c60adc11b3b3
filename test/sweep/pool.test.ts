import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { WorkerPool } from '../../src/sweep/pool.js';
import { scratch } from '../support/scratch.js';

const WORKER = `
let tasks = 0;
process.on('message', ({ target }) => {
  if (target === 'kill' || (target === 'needs room' && tasks > 0)) process.kill(process.pid, 'SIGKILL');
  if (target === 'exit') process.exit(7);
  tasks++;
  process.send({ pid: process.pid });
});`;

async function repliesTo(targets: string[], size: number) {
  const pool = new WorkerPool(size, { limits: {} }, pathToFileURL(scratch().write('worker.mjs', WORKER)));
  const replies = [];
  await pool.runAll(
    targets.map((target) => ({ target })),
    (_, reply) => replies.push(reply),
  );
  await pool.close();
  return replies;
}

test('workers are reused, and there are as many as were asked for', async () => {
  const replies = await repliesTo(Array(20).fill('work'), 2);
  expect(replies).toHaveLength(20);
  expect(new Set(replies.map(({ pid }) => pid)).size).toBe(2);
});

test('a worker that dies fails its own task only, and not even that if a fresh worker can do it', async () => {
  const replies = await repliesTo(['kill', 'work', 'exit', 'work', 'needs room'], 1);
  expect(replies.map(({ error }) => error)).toEqual([
    'the simulator crashed: its process was ended by SIGKILL, perhaps for lack of memory',
    undefined,
    'the simulator crashed: its process ended with code 7',
    undefined,
    undefined,
  ]);
});
