/** Packs runs into chunks, one for each task of a job array. */
import type { SlurmSettings } from './settings.js';

const USUAL_CHUNK_SECONDS = 300;
/** A chunk aims for this share of its time limit at most, since the times of its runs are guesses. */
const SHARE_OF_TIME_LIMIT = 1 / 3;

/**
 * At most `maxTasks` chunks. They grow until everything fits, but not past what the time limit allows: what is left
 * over waits for the next array. An item of infinite length gets a chunk of its own.
 */
export function packChunks<Item>(
  items: readonly Item[],
  secondsOf: (item: Item) => number,
  maxTasks: number,
  { chunk = USUAL_CHUNK_SECONDS, time = Infinity }: SlurmSettings,
): Item[][] {
  const alone = items.filter((item) => secondsOf(item) === Infinity);
  const others = items.filter((item) => secondsOf(item) < Infinity);
  const total = others.reduce((sum, item) => sum + secondsOf(item), 0);
  const longest = time * SHARE_OF_TIME_LIMIT;
  const aim = Math.min(Math.max(chunk, total / Math.max(1, maxTasks - alone.length)), longest);
  const chunks = alone.map((item) => [item]);
  let filled = Infinity;
  for (const item of others) {
    if (filled >= aim || filled + secondsOf(item) > longest) {
      chunks.push([]);
      filled = 0;
    }
    chunks[chunks.length - 1].push(item);
    filled += secondsOf(item);
  }
  return chunks.slice(0, maxTasks);
}
