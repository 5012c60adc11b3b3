import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import { InputError } from '../../../src/support/errors.js';
import { runSweep } from '../../../src/sweep/run-sweep.js';
import { PROBED, probedSweep, SCHEDLAB, until } from '../../sweep/probe.js';
import { MAX_ARRAY_SIZE, startSlurm } from './private-slurm.js';

const COMMAND = [...SCHEDLAB, 'sweep', 's.yaml', '--out', 'out', '--slurm'];
const CACHE = `cache '$(touch hit)' "%j" \`touch hit\``;

let slurm: Awaited<ReturnType<typeof startSlurm>>;
const queued = (...options: string[]) => slurm.command('squeue', '--noheader', '--array', '--format=%i', ...options);

beforeAll(async () => {
  slurm = await startSlurm();
});
afterEach(async () => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  process.chdir(import.meta.dirname);
  for (const job of queued().split('\n').filter(Boolean)) slurm.command('scancel', job);
  await until(() => queued() === '', 200);
});
afterAll(() => slurm?.stop());

function setUp(yaml: string, files = {}) {
  const place = probedSweep(yaml, files);
  vi.stubEnv('SCHEDLAB_CACHE', place.path(CACHE));
  process.chdir(place.folder);
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const timesBegun = (id: number) => place.begun().filter((other) => other === id).length;
  return {
    ...place,
    timesBegun,
    said: () => stderr.mock.calls.map(([text]) => text).join(''),
    onSlurm: () => runSweep(place.load(), { out: place.path('out'), slurm: true }),
  };
}

test('the daemons listen on loopback only', () => {
  const listening = ['tcp', 'tcp6']
    .flatMap((table) => [...readFileSync(`/proc/net/${table}`, 'utf8').matchAll(/: (\w+):(\w+) \w+:\w+ 0A/g)])
    .filter(([, , port]) => slurm.ports.includes(Number.parseInt(port, 16)));
  expect(listening.map(([, address]) => address)).toEqual(Array(2).fill(expect.stringMatching(/^\w{6}7F$/)));
});

test('with its command killed and a task cancelled midway, a sweep gives the same files as a local one', async () => {
  const { start, onSlurm, run, said, begun, timesBegun, text, path, records } = setUp(
    `${PROBED}workloads: {name: "=a, $(touch hit)", program: a.elf}
grid:
  probe.id: [0, 1, 2, 3, 4]
  design: {"</script> $(touch hit)": {core.width: 2}, "it's \\"broken\\"": {probe.fault: throws}}
slurm:
  {partition: night, account: a$(x), time: 1h, memory: 2G, max_running: 2, chunk: 1ms, options: --nice=5}`,
    { 'hold 1': '' },
  );
  const first = start(COMMAND);
  await until(() => timesBegun(1) === 1 && first.state.stderr.includes('Submitted'), 50);
  const [, job] = new RegExp(`Submitted Slurm job (\\d+): 10 runs in ${MAX_ARRAY_SIZE} tasks`).exec(first.state.stderr);
  const settings = slurm.command('scontrol', 'show', 'job', `${job}_0`).split(/\s+/);
  const passed = 'Partition=night Account=a$(x) TimeLimit=01:00:00 MinMemoryNode=2G ArrayTaskThrottle=2 Nice=5';
  expect(settings).toEqual(expect.arrayContaining(passed.split(' ')));
  first.signalGroup('SIGKILL');
  await first.ended;

  const second = onSlurm();
  await until(() => said().includes(`Reattached to Slurm job ${job}`), 50);
  slurm.command('scancel', `${job}_0`);
  await until(() => !queued().includes(`${job}_0`), 200);
  rmSync(path('hold 1'));
  expect((await second).failures).toHaveLength(5);
  expect(said()).toMatch(/Submitted Slurm job \d+: 2 runs.*(\d+)\/\1 runs \(5 failed\)/s);
  expect(begun().sort()).toEqual([0, 0, 1, 1, 1, 2, 2, 3, 3, 4, 4]);
  expect(readdirSync(path(CACHE, 'slurm'))).toEqual([]);
  expect(readdirSync(path(), { recursive: true })).not.toContainEqual(expect.stringMatching(/(^|\/)hit$/));

  vi.stubEnv('SCHEDLAB_CACHE', path('local cache'));
  expect(await run('local')).toMatchObject({ simulated: 10 });
  expect(records()[0]).toMatchObject({ workload: '=a, $(touch hit)', status: 'ok' });
  for (const file of readdirSync(path('local'))) expect(text(`out/${file}`)).toBe(text(`local/${file}`));
});

test('a pre-empted run is submitted again, a bounded number of times, and the rest go on', async () => {
  const { start, timesBegun, records } = setUp(
    `${PROBED}workloads: a.elf\ngrid: {probe.id: [0, 1, 2]}\nslurm: {retries: 1}`,
    { 'hold 1': '' },
  );
  const { state, ended } = start(COMMAND);
  await until(() => timesBegun(1) === 1, 50);
  slurm.command('sbatch', '--partition=urgent', '--ntasks=2', '--output=/dev/null', '--wrap=true');
  await until(() => timesBegun(1) === 2, 50);
  slurm.command('scancel', `${[...state.stderr.matchAll(/Submitted Slurm job (\d+)/g)][1][1]}_0`);
  expect(await ended).toMatchObject({ status: 1, stderr: expect.stringContaining('a Slurm task ended (PREEMPTED') });
  expect(records()).toMatchObject([
    { status: 'ok' },
    { status: 'failed', error: expect.stringMatching(/lost 2 times.*CANCELLED.*schedlab run/) },
    { status: 'ok' },
  ]);
});

test('SIGTERM leaves the job running, and Ctrl-C cancels it', async () => {
  const { start, timesBegun } = setUp(`${PROBED}workloads: a.elf`, { 'hold 0': '' });
  const first = start(COMMAND);
  await until(() => timesBegun(0) === 1, 50);
  first.child.kill('SIGTERM');
  expect(await first.ended).toMatchObject({ status: 1, stderr: expect.stringContaining('scancel --name=') });
  expect(queued('--states=running')).not.toBe('');

  const second = start(COMMAND);
  await until(() => second.state.stderr.includes('Reattached'), 50);
  second.signalGroup('SIGINT');
  expect(await second.ended).toMatchObject({ status: 1, stderr: expect.stringContaining('stopped by SIGINT') });
  expect(queued('--states=running,pending')).toBe('');
});

test('SimPoints are chosen by one task, before the others start', async () => {
  const { onSlurm, said } = setUp(
    'workloads: a.elf\nregion: {simpoints: {interval: 1k}}\ngrid: {core.rob: [32, 48, 64]}',
  );
  expect(await onSlurm()).toMatchObject({ simulated: 3, failures: [] });
  expect(said()).toMatch(/: 1 run in 1 task.*: 2 runs in 1 task/s);
});

test('a task that cannot store its run stops the sweep only when no other gets on', async () => {
  const { onSlurm, said, plan, write } = setUp('workloads: a.elf\ngrid: {core.rob: [32, 48, 64]}\nslurm: {chunk: 1ms}');
  const shards = [...plan().missing.keys()].map((key) => key.slice(0, 2));
  write(`${CACHE}/runs/${shards[0]}`, 'in the way');
  await expect(onSlurm()).rejects.toThrow(/EEXIST.*the same command goes on/);
  expect(said().match(/Submitted/g)).toHaveLength(2);
  expect(plan().cached).toBe(shards.filter((shard) => shard !== shards[0]).length);
});

test('a partition that does not exist is bad input, and so is a host without Slurm', async () => {
  const { onSlurm, path } = setUp('workloads: a.elf\nslurm: {partition: nihgt}');
  const error = await onSlurm().catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(/invalid partition.*nihgt/);
  expect(readdirSync(path(CACHE, 'slurm'))).toEqual([]);
  vi.stubEnv('PATH', path('nothing'));
  await expect(onSlurm()).rejects.toThrow('scontrol is not on the PATH');
});
