// What a sweep costs beside its simulation: the command itself, on runs of 100 instructions, from an empty cache.
// Every run is a machine of its own, which is the dearest shape of sweep.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Cache } from '../../dist/sweep/cache.js';
import { loadSweep } from '../../dist/sweep/sweep-file.js';
import { Timings } from '../../dist/sweep/timings.js';
import { printTable } from './report.js';

const SCHEDLAB = join(import.meta.dirname, '..', '..', 'bin', 'schedlab.js');
const SAMPLE_MS = 1000;

const sweepOf = (thousands) => `workloads: fft
region: {skip: 0, warmup: 0, measure: 100}
grid:
  memory.dram.latency: {from: 101, to: ${100 + thousands}, step: 1}
  core.rob: {from: 64, to: 262, step: 2}
  scheduler.entries: {from: 16, to: 52, step: 4}
plots:
  - {x: core.rob, y: ipc, by: scheduler.entries, where: {memory.dram.latency: 101}}
  - {kind: pareto}
`;

/** Of a process and all its descendants. */
function residentMb(root) {
  const lines = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' }).trim().split('\n');
  const processes = lines.map((line) => line.trim().split(/\s+/).map(Number));
  const below = (parent) =>
    processes.reduce((sum, [pid, ppid, kb]) => sum + (ppid === parent ? kb / 1024 + below(pid) : 0), 0);
  return below(root);
}

async function timed(folder, ...args) {
  const start = performance.now();
  const shell = spawn('sh', ['-c', '"$@" >/dev/null && times', 'sh', process.execPath, ...args], {
    cwd: folder,
    env: { ...process.env, SCHEDLAB_CACHE: join(folder, 'cache') },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) shell[stream].on('data', (bytes) => (output[stream] += bytes));
  let peakMb = 0;
  const sampler = setInterval(() => {
    peakMb = Math.max(peakMb, residentMb(shell.pid));
  }, SAMPLE_MS);
  const [code] = await once(shell, 'close');
  clearInterval(sampler);
  if (code !== 0) throw new Error(output.stderr.slice(-2000));
  const times = [...output.stdout.matchAll(/(\d+)m\s*([\d.]+)s/g)];
  const processorSeconds = times.reduce((sum, [, minutes, seconds]) => sum + 60 * minutes + Number(seconds), 0);
  return { seconds: (performance.now() - start) / 1000, processorSeconds, peakMb };
}

async function measure(thousands) {
  const folder = mkdtempSync(join(tmpdir(), 'schedlab-bench-'));
  try {
    const runs = thousands * 1000;
    writeFileSync(join(folder, 'large.yaml'), sweepOf(thousands));
    const sweep = await timed(folder, SCHEDLAB, 'sweep', 'large.yaml', '--jobs', '1', '--out', 'out');
    const results = join(folder, 'out', 'results.csv');
    const rows = readFileSync(results, 'utf8').match(/,ok,/g).length;
    if (rows !== runs) throw new Error(`${rows} rows of ${runs}`);
    const plot = await timed(folder, join(import.meta.dirname, 'load-and-plot.js'), 'out');
    writeFileSync(join(folder, 'small.yaml'), sweepOf(1));
    const [target] = loadSweep(join(folder, 'small.yaml')).workloads;
    const simulation = new Timings(new Cache(join(folder, 'cache'))).secondsOf(target);
    return {
      runs: `${runs}`,
      'seconds, with the report': sweep.seconds,
      'ms a run': (1000 * sweep.seconds) / runs,
      'of which simulation': 1000 * simulation,
      'of which overhead': 1000 * (sweep.seconds / runs - simulation),
      'processor ms a run, in all': (1000 * sweep.processorSeconds) / runs,
      'peak MB, with the worker': sweep.peakMb,
      'MB of results.csv': statSync(results).size / 2 ** 20,
      'seconds to load and plot': plot.seconds,
      'processor seconds of that': plot.processorSeconds,
      'peak MB of that': plot.peakMb,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function largeSweeps({ runs }) {
  const sizes = [];
  for (const thousands of runs.length > 0 ? runs.map(Number) : [10, 100]) sizes.push(await measure(thousands));
  const rows = Object.keys(sizes[0]).map((name) => [name, ...sizes.map((size) => size[name])]);
  printTable('Sweeps of very short runs, with one worker', rows);
}
