import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { readCsv } from '../../src/support/csv.js';
import { packagePath } from '../../src/support/package-root.js';
import { planSweep, runSweep } from '../../src/sweep/run-sweep.js';
import { loadSweep } from '../../src/sweep/sweep-file.js';
import { scratch } from '../support/scratch.js';
import { chain } from './programs.js';

/** Logs each run that begins, waits while a file `hold <id>` exists, and then goes wrong as `probe.fault` says. */
const PLUGIN = `
import { appendFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
const beside = (name) => join(import.meta.dirname, name);
const sleep = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
const whole = (name) => ({ type: 'integer', name, default: 0, min: 0, max: 1e6, unit: '', description: '' });
const FAULTS = {
  none() {},
  throws() { throw new Error('a slip'); },
  exits() { process.exit(9); },
  deadlocks(core) { core.decide({ pick() {} }); },
  hangs() { sleep(Infinity); },
  grows() { globalThis.hoard = Buffer.alloc(300 << 20, 1); sleep(Infinity); },
};
export default {
  axis: 'scheduler.select',
  choices: { probe: 'for tests' },
  parameters: [
    whole('probe.id'),
    whole('probe.ms'),
    { type: 'choice', name: 'probe.fault', default: 'none', choices: Object.keys(FAULTS), description: '' },
  ],
  hardware: () => [],
  attach(core) {
    const id = core.parameters.number('probe.id');
    appendFileSync(beside('begun'), id + '\\n');
    sleep(core.parameters.number('probe.ms'));
    while (existsSync(beside('hold ' + id))) sleep(20);
    FAULTS[core.parameters.choice('probe.fault')](core);
  },
};`;

export const PROBED = 'plugins: probe.mjs\nset: {scheduler.select: probe}\n';

export const SCHEDLAB = [process.execPath, packagePath('bin', 'schedlab.js')];

export async function until(condition: () => unknown, pauseMs = 5) {
  for (const start = Date.now(); !condition(); await sleep(pauseMs)) {
    if (Date.now() - start > 100_000) throw new Error(`it never came true that ${condition}`);
  }
}

/** A scratch folder with `s.yaml`, the probe and `a.elf`. A process can load the probe from one folder only. */
export function probedSweep(yaml: string, files = {}) {
  const place = scratch({ 's.yaml': yaml, 'probe.mjs': PLUGIN, 'a.elf': chain(20), ...files });
  const { path, folder } = place;
  const text = (file = 'out/results.csv') => (existsSync(path(file)) ? readFileSync(path(file), 'utf8') : '');
  const load = (file = 's.yaml') => loadSweep(path(file));

  /** In a process group of its own, as a shell would start it. */
  function start([command, ...args]: string[], env = {}) {
    const child = spawn(command, args, { cwd: folder, detached: true, env: { ...process.env, ...env } });
    const state = { stdout: '', stderr: '', over: false };
    for (const stream of ['stdout', 'stderr']) child[stream].on('data', (bytes) => (state[stream] += bytes));
    // Workers share the pipes, so this waits for them too.
    const ended = new Promise((resolve) =>
      child.on('close', (status, signal) => resolve({ ...Object.assign(state, { over: true }), status, signal })),
    );
    const signalGroup = (signal: string) => process.kill(-child.pid, signal);
    onTestFinished(() => void (state.over || signalGroup('SIGKILL')));
    return { child, state, ended, signalGroup };
  }

  return {
    ...place,
    text,
    load,
    start,
    begun: () => text('begun').split('\n').slice(0, -1).map(Number),
    plan: () => planSweep(load()),
    run: (out = 'out', file = 's.yaml') => runSweep(load(file), { out: path(out), jobs: 1, progress: false }),
    records(file = 'out/results.csv') {
      const { columns, rows } = readCsv(path(file));
      return rows.map((row) => Object.fromEntries(columns.map((column, index) => [column, row[index]])));
    },
  };
}
