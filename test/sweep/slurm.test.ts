import { expect, test } from 'vitest';
import { parseDuration, parseMemory } from '../../src/sweep/limits.js';
import { packChunks } from '../../src/sweep/slurm/chunks.js';
import { slurmSchema } from '../../src/sweep/slurm/settings.js';

const sizesOf = (seconds: number[], maxTasks: number, settings = {}) =>
  packChunks(seconds, (each) => each, maxTasks, settings).map(({ length }) => length);

test('chunks are worth a job, fit the array, and stay well inside the time limit', () => {
  const minutes = Array(12).fill(60);
  expect(sizesOf(minutes, 1000)).toEqual([5, 5, 2]);
  expect(sizesOf(minutes, 2)).toEqual([6, 6]);
  expect(sizesOf(minutes, 2, { time: 600 })).toEqual([3, 3]);
  expect(sizesOf([1, Infinity, 1, 9000], 1000, { time: 600 })).toEqual([1, 2, 1]);
});

test.each([
  ['90', 5400],
  ['1:30', 90],
  ['2:00:00', 7200],
  ['1-2', 93_600],
  ['1-2:30', 95_400],
  ['1-0:0:5', 86_405],
  ['1h 30min', 5400],
])('the time %s is read as sbatch would', (text, seconds) => expect(parseDuration(text, 'time', 60)).toBe(seconds));

test('memory is in megabytes, unless it has a unit', () => {
  expect(['500', '500M', '2G', '2 GiB', '1.5gb'].map((text) => parseMemory(text, 'memory'))).toEqual([
    500, 500, 2048, 2048, 1536,
  ]);
});

test.each([
  [{ partition: 'a\n#SBATCH --exclusive' }, 'one line'],
  [{ time: '0' }, 'above zero'],
  [{ memory: '2' }, 'at least 64M'],
  [{ options: ['--arr=1-5'] }, 'cannot be set'],
  [{ options: ['--mem=1G'] }, 'the key "memory"'],
  [{ options: ['other.sh'] }, '--name=value'],
])('%j is refused', (block, reason) => expect(slurmSchema.safeParse(block).error.issues[0].message).toContain(reason));
