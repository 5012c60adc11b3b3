import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { averagePoints } from '../../src/analysis/means.js';
import { readResults } from '../../src/analysis/read-results.js';
import { shellQuote } from '../../src/support/shell-quote.js';
import { PROBED, probedSweep, SCHEDLAB } from './probe.js';
import { complaining } from './programs.js';

const REPEAT = '. To repeat it: ';

test('a run that crashes, deadlocks or passes a limit is a row with its cause and the line that repeats it', async () => {
  const grid = 'grid: {probe.fault: [throws, exits, deadlocks, grows, none]}';
  const { run, records, plan, folder, path, write } = probedSweep(
    `${PROBED}workloads: a.elf\nlimits: {memory: 250M}\n${grid}`,
  );
  const repeat = (error: string) =>
    spawnSync('sh', ['-c', `schedlab() { ${SCHEDLAB.map(shellQuote).join(' ')} "$@"; }; ${error.split(REPEAT)[1]}`], {
      encoding: 'utf8',
    });

  expect((await run()).failures).toHaveLength(4);
  const rows = records();
  expect(rows.map(({ status }) => status)).toEqual(['failed', 'failed', 'failed', 'failed', 'ok']);
  const causes = [/probe\.mjs:\d+: a slip/, /crashed.*code 9/, /deadlock/i, /memory limit of 250 MB/];
  for (const [index, cause] of causes.entries()) {
    expect(rows[index].error).toMatch(cause);
    expect(rows[index].error).toContain(`--plugin ${shellQuote(path('probe.mjs'))}`);
  }
  expect(repeat(rows[2].error)).toMatchObject({ status: 1, stderr: expect.stringMatching(/deadlock/i) });
  expect(plan().missing.size, 'failures are tried again').toBe(4);

  write('slow.yaml', `${PROBED}workloads: a.elf\nlimits: {time: 0.5s}\ngrid: {probe.fault: hangs}`);
  const [{ error }] = (await run('slow', 'slow.yaml')).failures;
  expect(error).toContain(`time limit of 0.5 s${REPEAT}schedlab run `);

  write('it $(x)/in put', 'text');
  write('it $(x)/b.elf', complaining());
  write(
    'it $(x)/s.yaml',
    `machine: stark\nset: {core.rob: 48}\nregion: {skip: 300, warmup: 100}
workloads:
  - {program: ../a.elf, region: {skip: 0, warmup: 0}}
  - {program: b.elf, args: ["it's $(echo x)", "-n"], files: [in put]}`,
  );
  await run('mixed', 'it $(x)/s.yaml');
  const [good, bad] = records('mixed/results.csv');
  expect(bad.error).toContain(`-- 'it'\\''s $(echo x)' -n`);
  const repeated = repeat(bad.error.replace('schedlab run', 'schedlab run --json'));
  expect(JSON.parse(repeated.stdout)).toMatchObject({ cycles: Number(bad.cycles), area_mm2: Number(bad.area_mm2) });

  expect(good.status).toBe('ok');
  const [mean] = averagePoints(readResults(`${folder}/mixed`), ['ipc']).rows;
  expect(mean.ipc, 'a mean does not leave the failed program out').toBeNull();
});
