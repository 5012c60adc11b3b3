/** Looks through a cache. Only files with the names that schedlab gives count, whatever else the folder holds. */
import { closeSync, type Dirent, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { DRAFT_SUFFIX, isAbandonedDraft } from '../support/atomic-write.js';
import { type Cache, ENTRY_FORMAT, ENTRY_KINDS, type EntryKind, type Header } from './cache.js';
import { ArrayFolder } from './slurm/array-folder.js';

const SHARD_NAME = /^[\da-f]{2}$/;
const ENTRY_NAME = /^[\da-f]{62}$/;
const LONGEST_HEADER = 512;

export interface CacheFile {
  readonly kind: EntryKind | 'slurm';
  readonly path: string;
  readonly bytes: number;
  readonly writtenMs: number;
  /** This engine will never read it: it is another engine's, unreadable, or what a killed writer left. */
  readonly stale: boolean;
}

/** A file that someone deletes meanwhile is left out. */
export function* filesOf(cache: Cache): Generator<CacheFile> {
  for (const kind of ENTRY_KINDS) {
    const shards = contentsOf(join(cache.folder, kind)).filter((it) => it.isDirectory() && SHARD_NAME.test(it.name));
    for (const shard of shards) {
      for (const file of contentsOf(join(cache.folder, kind, shard.name))) {
        if (!file.isFile() || !ENTRY_NAME.test(file.name.replace(DRAFT_SUFFIX, ''))) continue;
        const path = join(cache.folder, kind, shard.name, file.name);
        const stale = ENTRY_NAME.test(file.name) ? isStale(path, kind, cache.engine) : isAbandonedDraft(path);
        yield* described(kind, path, stale);
      }
    }
  }
  for (const array of ArrayFolder.list(cache.folder)) {
    for (const name of array.files()) yield* described('slurm', join(array.path, name), false);
  }
}

function described(kind: CacheFile['kind'], path: string, stale: boolean): CacheFile[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats ? [{ kind, path, bytes: stats.size, writtenMs: stats.mtimeMs, stale }] : [];
}

function contentsOf(folder: string): Dirent[] {
  return statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(folder, { withFileTypes: true }) : [];
}

function isStale(path: string, kind: EntryKind, engine: string): boolean {
  const start = Buffer.alloc(LONGEST_HEADER);
  try {
    const descriptor = openSync(path, 'r');
    try {
      readSync(descriptor, start);
    } finally {
      closeSync(descriptor);
    }
  } catch {
    // Another user's entry may be closed to this one, and still be of use to its owner.
    return false;
  }
  try {
    const header: Header = JSON.parse(start.toString('utf8', 0, start.indexOf('\n')));
    return header.format !== ENTRY_FORMAT || (kind !== 'timings' && header.engine !== engine);
  } catch {
    return true;
  }
}
