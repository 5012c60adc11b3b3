import { rmSync } from 'node:fs';
import type { Command } from 'commander';
import { displayPath } from '../input/paths.js';
import type { CacheFile } from '../sweep/cache-upkeep.js';
import { alignColumns } from './columns.js';

interface PruneOptions {
  readonly olderThan?: string;
  readonly all?: boolean;
  readonly dryRun?: boolean;
}

class Tally {
  files = 0;
  bytes = 0;

  add({ bytes }: CacheFile): void {
    this.files++;
    this.bytes += bytes;
  }

  get size(): string {
    const power = Math.min(4, Math.floor(Math.log2(Math.max(this.bytes, 1)) / 10));
    return `${(this.bytes / 1024 ** power).toFixed(power > 0 ? 1 : 0)} ${['B', 'KB', 'MB', 'GB', 'TB'][power]}`;
  }

  toString(): string {
    return `${this.files} ${this.files === 1 ? 'file' : 'files'} (${this.size})`;
  }
}

export function register(program: Command): void {
  program
    .command('cache')
    .description('show what the cache of finished runs holds, or prune it')
    .action(show)
    .command('prune')
    .description('delete what this version of the engine cannot use')
    .option('--older-than <AGE>', 'and whatever was written longer ago than this, such as 30d')
    .option('--all', 'and everything else')
    .option('--dry-run', 'only say how much that is')
    .action(prune);
}

async function openCache(): Promise<{ folder: string; files: Iterable<CacheFile> }> {
  const { Cache } = await import('../sweep/cache.js');
  const { filesOf } = await import('../sweep/cache-upkeep.js');
  const cache = new Cache();
  return { folder: cache.folder, files: filesOf(cache) };
}

async function show(): Promise<void> {
  const { folder, files } = await openCache();
  const kinds = new Map<string, Tally>();
  const [all, stale] = [new Tally(), new Tally()];
  for (const file of files) {
    const kind = kinds.get(file.kind) ?? new Tally();
    kinds.set(file.kind, kind);
    for (const tally of file.stale ? [kind, all, stale] : [kind, all]) tally.add(file);
  }
  console.log(`${displayPath(folder)} holds ${all}`);
  if (all.files === 0) return;
  const rows = [...kinds].map(([kind, { files, size }]) => [kind, String(files), size]);
  console.log(`\n${alignColumns([['kind', 'files', 'size'], ...rows])}`);
  if (stale.files > 0) console.log(`\nOf no use to this engine: ${stale}, which "schedlab cache prune" deletes`);
}

async function prune({ olderThan, all, dryRun }: PruneOptions): Promise<void> {
  const { parseDuration } = await import('../sweep/limits.js');
  const { ArrayFolder } = await import('../sweep/slurm/array-folder.js');
  const ageMs = olderThan === undefined ? Infinity : 1000 * parseDuration(olderThan, '--older-than', 86_400);
  const cutoff = all ? Infinity : Date.now() - ageMs;
  const { folder, files } = await openCache();
  const [deleted, kept] = [new Tally(), new Tally()];
  for (const file of files) {
    const unwanted = file.stale || file.writtenMs < cutoff;
    if (unwanted && !dryRun) rmSync(file.path, { force: true });
    (unwanted ? deleted : kept).add(file);
  }
  if (!dryRun && cutoff > -Infinity) {
    for (const array of ArrayFolder.list(folder)) if (array.files().length === 0) array.remove();
  }
  console.log(`${dryRun ? 'Would delete' : 'Deleted'} ${deleted} from ${displayPath(folder)}, leaving ${kept}`);
}
