/**
 * A thread in each worker process, which stays awake while the simulation runs. It ends the process when a task passes
 * a limit, and when the sweep that started the process has gone.
 */
import { writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import type { Limits } from './tasks.js';

export interface Watch {
  readonly limits: Limits;
  readonly parent: number;
  /** Its one element is the number of the task in hand, or 0. */
  readonly task: Int32Array;
  /** Where to write the name of the limit that was passed. */
  readonly descriptor: number;
}

const TICK_MS = 50;
/** A longer gap between ticks means that the process was suspended, which is not the run's fault. */
const LONGEST_TICK_MS = 1000;

const { limits, parent, task, descriptor }: Watch = workerData;
let watched = 0;
let elapsedMs = 0;
let lastTick = performance.now();

function end(limit?: keyof Limits): void {
  try {
    if (limit) writeSync(descriptor, limit);
  } finally {
    process.kill(process.pid, 'SIGKILL');
  }
}

setInterval(() => {
  const [now, current] = [performance.now(), Atomics.load(task, 0)];
  elapsedMs = current === watched ? elapsedMs + Math.min(now - lastTick, LONGEST_TICK_MS) : 0;
  [lastTick, watched] = [now, current];
  if (process.ppid !== parent) end();
  if (current === 0) return;
  if (limits.time !== undefined && elapsedMs > limits.time * 1000) end('time');
  if (limits.memory !== undefined && process.memoryUsage.rss() > limits.memory * 2 ** 20) end('memory');
}, TICK_MS);
