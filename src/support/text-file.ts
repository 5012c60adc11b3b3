/** The one place where a user's text file is decoded. */
import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { InputError } from './errors.js';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
};

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. Line ends come back as `\n`. */
export function readTextFile(path: string, maxBytes: number = 500 * 2 ** 20): string {
  return decode(readBytes(path, maxBytes), path).replace(/\r\n?/g, '\n');
}

function readBytes(path: string, maxBytes: number): Buffer {
  try {
    const stats = statSync(path);
    const bytes = stats.isFile() ? stats.size <= maxBytes && readFileSync(path) : readStream(path, maxBytes);
    if (!bytes) throw new Error(`it is larger than the limit of ${maxBytes / 2 ** 20} MB`);
    return bytes;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new InputError(`cannot read ${path}: ${REASONS[code ?? ''] ?? message}`);
  }
}

/** A pipe does not tell its size, and may never end. Undefined past the limit. */
function readStream(path: string, maxBytes: number): Buffer | undefined {
  const descriptor = openSync(path, 'r');
  try {
    const [buffer, chunks] = [Buffer.alloc(2 ** 16), [] as Buffer[]];
    for (let total = 0; total <= maxBytes; ) {
      const length = readSync(descriptor, buffer);
      if (length === 0) return Buffer.concat(chunks);
      chunks.push(Buffer.from(buffer.subarray(0, length)));
      total += length;
    }
    return undefined;
  } finally {
    closeSync(descriptor);
  }
}

function decode(bytes: Buffer, path: string): string {
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes('\0')) throw new InputError(`${path} is not a text file in UTF-8 or UTF-16`);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // Which code page it is cannot be told from the bytes, and a wrong guess would change labels and paths.
    const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
    throw new InputError(`${path}:${line}: this line is not valid ${encoding.toUpperCase()}. Save the file as UTF-8`);
  }
}

/** Without a mark, UTF-16 shows in the zero half of its first character. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}
