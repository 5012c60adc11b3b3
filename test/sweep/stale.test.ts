import { appendFileSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Cache } from '../../src/sweep/cache.js';
import { LocalExecutor } from '../../src/sweep/local-executor.js';
import { planSweep } from '../../src/sweep/run-sweep.js';
import { PROBED, probedSweep, until } from './probe.js';

test('what a changed plug-in or engine gives is neither served nor stored as the old one', async () => {
  const { run, begun, plan, load, path, schedlab } = probedSweep(
    `${PROBED}workloads: a.elf\ngrid: {probe.id: [0, 1]}`,
    { 'hold 1': '' },
  );
  const sweep = load();
  const running = run();
  await until(() => begun().length === 2);
  expect(plan().cached).toBe(1);
  appendFileSync(path('probe.mjs'), '\n// An edit.');
  rmSync(path('hold 1'));
  expect((await running).failures).toMatchObject([{ error: expect.stringContaining('changed while the sweep ran') }]);
  expect(planSweep(sweep).cached).toBe(1);
  expect(schedlab('sweep', 's.yaml', '--dry-run').stdout).toContain('(0 cached, 2 to simulate)');

  const other = new Cache(path('cache'), 'another engine');
  const { cached, missing } = planSweep(sweep, other);
  expect(cached).toBe(0);
  const executor = new LocalExecutor(1, { folder: other.folder, engine: other.engine, limits: {} });
  const replies = [];
  await executor.run([...missing.values()], { done: (_, reply) => replies.push(reply) });
  await executor.close();
  expect(replies[0]).toMatchObject({ fatal: true, error: expect.stringContaining('code has changed') });
});
