/** A checkpoint is `MAGIC` with its version, and then, gzipped, a line of JSON and the pages that are not zero. */
import { gunzipSync, gzipSync } from 'node:zlib';
import { InputError } from '../../support/errors.js';
import type { AddressSpace } from '../memory/address-space.js';
import { PAGE_BYTES } from '../memory/arena.js';
import type { Image } from './image.js';
import type { RouterState } from './router.js';

const MAGIC = 'schedlab distance checkpoint ';
const VERSION = 1;

/** All but memory. */
export interface Snapshot {
  readonly pc: number;
  readonly instructionCount: number;
  readonly exitCode: number | null;
  readonly router: RouterState;
}

export function saveCheckpoint(image: Image, memory: AddressSpace, snapshot: Snapshot): Uint8Array {
  const pages = memory.contents();
  const header = JSON.stringify({ program: image.digest, pages: pages.map(([page]) => page), snapshot });
  const contents = Buffer.concat([Buffer.from(`${header}\n`), ...pages.map(([, bytes]) => bytes)]);
  return Buffer.concat([Buffer.from(`${MAGIC}${VERSION}\n`), gzipSync(contents, { level: 1 })]);
}

/** `memory` is mapped, and holds only zeros. */
export function restoreCheckpoint(image: Image, memory: AddressSpace, checkpoint: Uint8Array): Snapshot {
  const subject = `the checkpoint of ${image.name}`;
  const [magic, packed] = splitFirstLine(Buffer.from(checkpoint.buffer, checkpoint.byteOffset, checkpoint.length));
  if (!magic.startsWith(MAGIC)) throw new InputError(`${subject} is damaged`);
  const version = magic.slice(MAGIC.length);
  if (version !== String(VERSION))
    throw new InputError(`${subject} has version ${version}, but this schedlab reads version ${VERSION}`);
  const [header, contents] = splitFirstLine(unpack(packed, subject));
  const { program, pages, snapshot }: { program: string; pages: number[]; snapshot: Snapshot } = JSON.parse(header);
  if (program !== image.digest) throw new InputError(`the checkpoint is not of ${image.name}`);
  for (const [i, page] of pages.entries())
    memory.write(page * PAGE_BYTES, contents.subarray(i * PAGE_BYTES, (i + 1) * PAGE_BYTES));
  return snapshot;
}

function splitFirstLine(bytes: Buffer): [line: string, rest: Buffer] {
  const end = Math.max(0, bytes.indexOf('\n'));
  return [bytes.toString('utf8', 0, end), bytes.subarray(end + 1)];
}

function unpack(packed: Buffer, subject: string): Buffer {
  try {
    return gunzipSync(packed);
  } catch {
    throw new InputError(`${subject} is damaged`);
  }
}
