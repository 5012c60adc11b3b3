/**
 * Finished work, one file an entry: a line of JSON that describes it, then its bytes. Entries are written atomically
 * and carry a checksum, so sweeps can share a cache without locks, and a torn entry is merely missing.
 */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { crc32 } from 'node:zlib';
import { writeAtomically } from '../support/atomic-write.js';
import { engineDigest } from './engine-digest.js';

export const ENTRY_KINDS = ['runs', 'checkpoints', 'simpoints', 'compiled', 'timings'] as const;

export type EntryKind = (typeof ENTRY_KINDS)[number];

export const ENTRY_FORMAT = 1;

export interface Header {
  readonly format: number;
  readonly key: string;
  /** Tells the entries that no installed engine can use any more. */
  readonly engine: string;
  readonly crc32: number;
}

export function defaultCacheFolder(): string {
  return resolve(process.env.SCHEDLAB_CACHE || join('results', '.cache'));
}

export function digestOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex');
}

/** On NFS, a read fails if another host replaces the file meanwhile. */
function readReplaceable(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') throw error;
    return readFileSync(path);
  }
}

export class Cache {
  constructor(
    readonly folder: string = defaultCacheFolder(),
    readonly engine: string = engineDigest(),
  ) {}

  /** `inputs` must be everything, besides the engine, that determines the entry. */
  keyOf(...inputs: unknown[]): string {
    return digestOf([this.engine, ...inputs]);
  }

  read(kind: EntryKind, key: string): Buffer | undefined {
    try {
      const file = readReplaceable(this.pathOf(kind, key));
      const headerEnd = file.indexOf('\n');
      const header: Header = JSON.parse(file.toString('utf8', 0, headerEnd));
      const bytes = file.subarray(headerEnd + 1);
      return header.format === ENTRY_FORMAT && header.key === key && header.crc32 === crc32(bytes) ? bytes : undefined;
    } catch {
      return undefined;
    }
  }

  write(kind: EntryKind, key: string, ...parts: (string | Uint8Array)[]): void {
    this.store(kind, key, parts, false);
  }

  readJson<Value>(kind: EntryKind, key: string): Value | undefined {
    const bytes = this.read(kind, key);
    return bytes && JSON.parse(bytes.toString());
  }

  /** `durable` waits until the disk has the entry, so that it outlasts a power cut too. */
  writeJson(kind: EntryKind, key: string, value: unknown, durable: boolean = false): void {
    this.store(kind, key, [`${JSON.stringify(value)}\n`], durable);
  }

  private store(kind: EntryKind, key: string, parts: (string | Uint8Array)[], durable: boolean): void {
    const checksum = parts.reduce((sum: number, part) => crc32(part, sum), 0);
    const header: Header = { format: ENTRY_FORMAT, key, engine: this.engine, crc32: checksum };
    writeAtomically(this.pathOf(kind, key), [`${JSON.stringify(header)}\n`, ...parts], durable);
  }

  private pathOf(kind: EntryKind, key: string): string {
    return join(this.folder, kind, key.slice(0, 2), key.slice(2));
  }
}
