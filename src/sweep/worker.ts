/** A worker process: takes one task at a time, and leaves its result in the cache before it answers. */

import { existsSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { displayPath } from '../input/paths.js';
import { resolveMachine, type Settings } from '../machine/machine.js';
import { pluginsIn } from '../machine/plugins/load.js';
import { digestOfSources } from '../machine/plugins/sources.js';
import { InputError, RunError } from '../support/errors.js';
import { Cache } from './cache.js';
import { LIMIT_DESCRIPTOR, type WorkerSetup } from './pool.js';
import { prepareTarget, simulateTarget } from './simulation/simulate.js';
import { assertUnchanged } from './simulation/target.js';
import type { Reply, Task } from './tasks.js';
import type { Watch } from './watchdog.js';

/** To wait for the disk would cost a shorter run more than to repeat it after a power cut. */
const DURABLE_FROM_SECONDS = 0.1;

const { folder, engine, limits, parent }: WorkerSetup & { parent: number } = JSON.parse(process.argv[2]);
const cache = new Cache(folder);
const inHand = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
let taken = 0;

/** A plug-in's code is loaded once, but it may read the files beside it in every run. */
function assertPluginsUnchanged(settings: Settings): void {
  for (const { path, digest } of pluginsIn(settings)) {
    if (existsSync(path) && digestOfSources(path) === digest) continue;
    throw new RunError(`the plug-in ${displayPath(path)} changed while the sweep ran`);
  }
}

function perform({ target, run }: Task): Reply {
  if (!run) {
    prepareTarget(target, cache);
    return {};
  }
  // Another sweep may have got there since this one was planned.
  if (cache.read('runs', run.key)) return {};
  assertUnchanged(target);
  const start = performance.now();
  const outcome = simulateTarget(target, resolveMachine(run.settings), { cache });
  const seconds = (performance.now() - start) / 1000;
  Atomics.store(inHand, 0, 0);
  assertUnchanged(target);
  assertPluginsUnchanged(run.settings);
  cache.writeJson('runs', run.key, outcome, seconds >= DURABLE_FROM_SECONDS);
  return { seconds };
}

function answer(task: Task): Reply {
  // What other code computes must not be stored under the keys of the code that planned the sweep.
  if (cache.engine !== engine) return { error: "schedlab's code has changed since this process started", fatal: true };
  Atomics.store(inHand, 0, ++taken);
  try {
    return perform(task);
  } catch (error) {
    if (error instanceof RunError || error instanceof InputError) return { error: error.message };
    // A full disk is not this point's fault, and would fail every other too.
    if (error instanceof Error && 'syscall' in error) return { error: error.message, fatal: true };
    return { error: `the simulator crashed: ${error instanceof Error ? error.message : error}`, spoilt: true };
  } finally {
    Atomics.store(inHand, 0, 0);
  }
}

const watch: Watch = { limits, parent, task: inHand, descriptor: LIMIT_DESCRIPTOR };
new Worker(new URL('./watchdog.js', import.meta.url), { workerData: watch }).unref();
// Whether a closed terminal ends the sweep is for the parent to decide.
process.on('SIGHUP', () => {});
// The callback keeps a parent that has just died from causing a stack trace.
process.on('message', (task: Task) => process.send?.(answer(task), () => {}));
