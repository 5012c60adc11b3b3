/** A reader sees the old file or the whole new one, even with several writers on several hosts. */
import { createHash, randomBytes } from 'node:crypto';
import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname } from 'node:path';

const HOST = createHash('sha256').update(hostname()).digest('hex').slice(0, 8);
/** What a draft has after the name of its file: its writer's host and process, and a random part. */
export const DRAFT_SUFFIX = /\.(?:([\da-f]{8})-(\d+)-)?[\da-f]{12}\.tmp$/;
const ABANDONED_AFTER_MS = 24 * 3600 * 1000;
const BUFFERED_CHARACTERS = 1 << 16;

/** A file under a temporary name. Whoever opens one ends with `discard`, which does nothing after `publish`. */
export class Draft {
  private readonly temporary: string;
  private descriptor?: number;
  private published = false;
  private text = '';

  constructor(private readonly path: string) {
    this.temporary = `${path}.${HOST}-${process.pid}-${randomBytes(6).toString('hex')}.tmp`;
    mkdirSync(dirname(path), { recursive: true });
    this.descriptor = openSync(this.temporary, 'w');
  }

  write(chunk: string | Uint8Array): void {
    if (typeof chunk === 'string') this.text += chunk;
    if (typeof chunk !== 'string' || this.text.length >= BUFFERED_CHARACTERS) this.flush();
    if (typeof chunk !== 'string') writeFileSync(this.descriptor as number, chunk);
  }

  /** After this, a full disk can no longer stop `publish`. `durable` waits until the disk has the bytes. */
  finish(durable: boolean): void {
    if (this.descriptor === undefined) return;
    this.flush();
    if (durable) fsyncSync(this.descriptor);
    this.close();
  }

  publish(): void {
    this.finish(false);
    renameSync(this.temporary, this.path);
    this.published = true;
  }

  discard(): void {
    if (this.published) return;
    try {
      this.close();
    } finally {
      rmSync(this.temporary, { force: true });
    }
  }

  private flush(): void {
    if (this.text !== '') writeFileSync(this.descriptor as number, this.text);
    this.text = '';
  }

  private close(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export function writeAtomically(path: string, chunks: Iterable<string | Uint8Array>, durable: boolean = false): void {
  const draft = new Draft(path);
  try {
    for (const chunk of chunks) draft.write(chunk);
    draft.finish(durable);
    draft.publish();
  } finally {
    draft.discard();
  }
}

/** True of a draft whose writer has died. Of a writer on another host, only the draft's age can tell that. */
export function isAbandonedDraft(path: string): boolean {
  const [suffix, host, writer] = DRAFT_SUFFIX.exec(path) ?? [];
  if (suffix === undefined) return false;
  if (host === HOST && !isAlive(Number(writer))) return true;
  return Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Date.now()) > ABANDONED_AFTER_MS;
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}
