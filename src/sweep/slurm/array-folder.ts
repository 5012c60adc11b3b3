/**
 * What a sweep and the tasks of one job array share: a folder with the job script and, for each task, its chunk
 * (`7.json`), the journal of what it has done (`7.journal`) and its output (`7.log`). Each file has one writer.
 */
import { randomBytes } from 'node:crypto';
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { shellQuote } from '../../support/shell-quote.js';
import type { WorkerSetup } from '../pool.js';
import type { Job, Reply, Task } from '../tasks.js';

export interface Chunk {
  readonly format: number;
  readonly setup: WorkerSetup;
  readonly tasks: readonly Required<Task>[];
}

/** A run has begun, or with `reply`, ended. */
export interface JournalLine {
  readonly key: string;
  readonly reply?: Reply;
}

export const CHUNK_FORMAT = 1;

const ARRAYS_FOLDER = 'slurm';
const SCRIPT = 'job.sh';
/** The start of the sweep's identity, and a random part. It is the job's name too, so no id has to be remembered. */
const ARRAY_NAME = /^schedlab-([\da-f]{12})-[\da-f]{8}$/;
const OWN_FILE = /^(job\.sh|\d+\.(json|journal|log))$/;
const TASK_SCRIPT = fileURLToPath(new URL('./task.js', import.meta.url));

export class ArrayFolder {
  readonly name: string;
  readonly script: string;
  /** How much of each journal has been read. */
  private readonly offsets = new Map<number, number>();

  constructor(readonly path: string) {
    this.name = basename(path);
    this.script = join(path, SCRIPT);
  }

  /** The arrays in a cache: all, or those of one sweep. */
  static list(cacheFolder: string, identity?: string): ArrayFolder[] {
    const parent = join(cacheFolder, ARRAYS_FOLDER);
    return (existsSync(parent) ? readdirSync(parent, { withFileTypes: true }) : [])
      .filter((entry) => {
        const [, sweep] = ARRAY_NAME.exec(entry.name) ?? [];
        return entry.isDirectory() && sweep !== undefined && (identity?.startsWith(sweep) ?? true);
      })
      .map(({ name }) => new ArrayFolder(join(parent, name)));
  }

  static fresh(cacheFolder: string, identity: string): ArrayFolder {
    const name = `schedlab-${identity.slice(0, 12)}-${randomBytes(4).toString('hex')}`;
    return new ArrayFolder(join(cacheFolder, ARRAYS_FOLDER, name));
  }

  fill(chunks: readonly (readonly Job[])[], setup: WorkerSetup): void {
    mkdirSync(this.path, { recursive: true });
    for (const [index, jobs] of chunks.entries()) {
      const chunk: Chunk = { format: CHUNK_FORMAT, setup, tasks: jobs.map((job) => job.task()) };
      writeFileSync(this.file(index, 'json'), JSON.stringify(chunk));
      // NFS remembers for a while that a file was missing, but always shows what an existing one holds when opened.
      writeFileSync(this.file(index, 'journal'), '');
    }
    const [node, task, folder] = [process.execPath, TASK_SCRIPT, this.path].map(shellQuote);
    const index = '"$SLURM_ARRAY_TASK_ID"';
    const lines = ['#!/bin/sh', `exec >>${folder}/${index}.log 2>&1`, `exec ${node} ${task} ${folder} ${index}`];
    writeFileSync(this.script, `${lines.join('\n')}\n`);
  }

  indices(): number[] {
    return this.files().flatMap((name) => (name.endsWith('.journal') ? Number.parseInt(name, 10) : []));
  }

  readChunk(index: number): Chunk {
    return JSON.parse(readFileSync(this.file(index, 'json'), 'utf8'));
  }

  record(index: number, line: JournalLine): void {
    appendFileSync(this.file(index, 'journal'), `${JSON.stringify(line)}\n`);
  }

  /** The whole lines that are new since the last call. */
  news(index: number): JournalLine[] {
    const text = this.read(index, 'journal');
    const end = text.lastIndexOf('\n') + 1;
    const lines = text.slice(this.offsets.get(index) ?? 0, end).split('\n');
    this.offsets.set(index, end);
    return lines.flatMap((line) => {
      try {
        return [JSON.parse(line)];
      } catch {
        return [];
      }
    });
  }

  /** The line of a task's output that best says why it ended. */
  lastWords(index: number): string {
    const lines = this.read(index, 'log').trim().split('\n');
    return (lines.findLast((line) => /error/i.test(line)) ?? lines.at(-1) ?? '').trim();
  }

  /** The names of the files that are the array's own. */
  files(): string[] {
    return (existsSync(this.path) ? readdirSync(this.path) : []).filter((name) => OWN_FILE.test(name));
  }

  remove(): void {
    for (const name of this.files()) rmSync(join(this.path, name), { force: true });
    try {
      rmdirSync(this.path);
    } catch {
      // Something else is in there.
    }
  }

  private read(index: number, kind: 'journal' | 'log'): string {
    try {
      return readFileSync(this.file(index, kind), 'utf8');
    } catch {
      return '';
    }
  }

  private file(index: number, kind: 'json' | 'journal' | 'log'): string {
    return join(this.path, `${index}.${kind}`);
  }
}
