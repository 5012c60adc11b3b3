import { readdirSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { probedSweep, SCHEDLAB } from './probe.js';

// A limit on the size of files makes the kernel cut a write short and refuse the next, as it does on a full disk.
test('a disk that refuses a run, or the results, stops the sweep in good order and loses nothing', async () => {
  const { start, run, plan, text, path, write } = probedSweep('workloads: a.elf');
  const withRoomFor = (blocks: number) =>
    start(['sh', '-c', `ulimit -f ${blocks}; exec "$@"`, 'sh', ...SCHEDLAB, 'sweep', 's.yaml', '-o', 'out', '-j', '1'])
      .ended;
  const stopped = { status: 1, stderr: expect.stringMatching(/EFBIG.*the same command goes on from here\n$/) };
  await run();
  const earlier = text();
  write('s.yaml', 'workloads: a.elf\ngrid: {core.rob: {from: 32, to: 91, step: 1}}');

  expect(await withRoomFor(1)).toMatchObject(stopped);
  expect(plan().cached).toBe(0);
  expect(await withRoomFor(20)).toMatchObject(stopped);
  expect(plan().cached).toBe(60);
  expect(readdirSync(path(), { recursive: true }).filter((name) => name.endsWith('.tmp'))).toEqual([]);

  expect(await run()).toMatchObject({ simulated: 0 });
  expect(text('out/previous/1/results.csv')).toBe(earlier);
  vi.stubEnv('SCHEDLAB_CACHE', path('another cache'));
  await run('undisturbed');
  expect(text()).toBe(text('undisturbed/results.csv'));
});
