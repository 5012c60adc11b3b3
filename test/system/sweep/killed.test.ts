import { mkdirSync, readdirSync, watch } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { seededRandom } from '../../support/seeded-random.js';
import { PROBED, probedSweep, SCHEDLAB, until } from '../../sweep/probe.js';

const RUNS = 100;
const SWEEP = `${PROBED}workloads: a.elf\ngrid: {probe.id: {from: 0, to: ${RUNS - 1}, step: 1}, probe.ms: 30}`;
const COMMAND = [...SCHEDLAB, 'sweep', 's.yaml', '--out', 'out', '--jobs', '1'];
const PHASES = Object.entries({ starting: 5, running: 12, writing: 3 }).flatMap(([phase, kills]) =>
  Array(kills).fill(phase),
);

test('a sweep that is killed at 20 random moments ends with the same files, and repeats no finished run', async () => {
  const { start, begun, plan, run, text, path } = probedSweep(SWEEP);
  const random = seededRandom(20);
  const finished = new Set<number>();
  mkdirSync(path('out'));

  const moments = {
    starting: () => sleep(random.below(800)),
    async running() {
      const goal = begun().length + random.between(1, 4);
      await until(() => begun().length >= goal);
      await sleep(random.below(40));
    },
    async writing() {
      const watcher = watch(path('out'));
      const isLastWrite = (name: string) => name.startsWith('results.csv') && new Set(begun()).size === RUNS;
      await new Promise((resolve) => watcher.on('change', (_, name) => isLastWrite(name) && resolve(name)));
      watcher.close();
      await sleep(random.below(80));
    },
  };

  for (const [round, phase] of PHASES.entries()) {
    const before = begun().length;
    const { child, signalGroup, ended } = start(COMMAND);
    await moments[phase]();
    const signal = phase === 'running' ? ['SIGKILL', 'SIGINT', 'SIGKILL', 'SIGTERM'][round % 4] : 'SIGKILL';
    // Ctrl-C reaches the workers too, and `kill` need not.
    if (signal === 'SIGINT' || random.below(2)) signalGroup(signal);
    else child.kill(signal);
    const outcome = await ended;
    if (signal === 'SIGKILL') expect(outcome.signal).toBe(signal);
    else expect(outcome).toMatchObject({ status: 1, stderr: expect.stringContaining(`stopped by ${signal}`) });

    const again = begun()
      .slice(before)
      .filter((id) => finished.has(id));
    expect(again, `round ${round}`).toEqual([]);
    const missing = new Set([...plan().missing.values()].map(({ point }) => point[0]));
    for (let id = 0; id < RUNS; id++) if (!missing.has(id)) finished.add(id);
  }
  // Each kill costs at most the run in hand.
  expect(begun().length).toBeLessThanOrEqual(RUNS + PHASES.length);

  await run('out');
  expect(readdirSync(path('out'))).toEqual(['histograms.csv', 'manifest.json', 'results.csv']);
  vi.stubEnv('SCHEDLAB_CACHE', path('another cache'));
  expect(await run('undisturbed')).toMatchObject({ simulated: RUNS, failures: [] });
  for (const file of readdirSync(path('out'))) expect(text(`out/${file}`)).toBe(text(`undisturbed/${file}`));
});
