/** Jupyter's notebook format, version 4. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../../support/errors.js';
import { readTextFile } from '../../support/text-file.js';
import type { MimeBundle } from './tslab.js';

export type Output =
  | { output_type: 'stream'; name: 'stdout' | 'stderr'; text: string }
  | { output_type: 'display_data'; data: MimeBundle; metadata: object };

export interface Cell {
  readonly type: 'code' | 'markdown' | 'raw';
  readonly source: string;
  readonly outputs?: readonly Output[];
}

export const KERNEL = { display_name: 'TypeScript', language: 'typescript', name: 'tslab' };

const METADATA = {
  kernelspec: KERNEL,
  language_info: { file_extension: '.ts', mimetype: 'text/typescript', name: 'typescript' },
};

export function readNotebook(path: string): Cell[] {
  const text = readTextFile(path);
  try {
    type Stored = { cell_type: Cell['type']; source: string | string[]; outputs?: Output[] };
    return JSON.parse(text).cells.map(({ cell_type, source, outputs }: Stored) => ({
      type: cell_type,
      source: [source].flat().join(''),
      outputs,
    }));
  } catch (error) {
    throw new InputError(`${path} is not a notebook: ${(error as Error).message}`);
  }
}

/** Holds no times and no random ids, so that a notebook changes only when its results do. */
export function writeNotebook(path: string, cells: readonly Cell[]): void {
  let executed = 0;
  const figures: string[] = [];
  const stored = cells.map(({ type, source, outputs = [] }, index) => ({
    cell_type: type,
    id: `cell-${index + 1}`,
    metadata: {},
    source: source.split(/(?<=\n)/),
    ...(type === 'code' && { execution_count: ++executed, outputs }),
  }));
  // A figure's JSON takes one line, and not one for each number.
  const setAside = (key: string, value: unknown): unknown =>
    key.endsWith('+json') ? `\0${figures.push(JSON.stringify(value)) - 1}` : value;
  const json = JSON.stringify({ cells: stored, metadata: METADATA, nbformat: 4, nbformat_minor: 5 }, setAside, 1);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${json.replace(/(?<=\+json": )"\\u0000(\d+)"/g, (_, index) => figures[index])}\n`);
}

/** Every output of one MIME type, in order. */
export function outputsOf(cells: readonly Cell[], mimeType: string): unknown[] {
  const outputs = cells.flatMap((cell) => cell.outputs ?? []);
  return outputs.flatMap((output) => ('data' in output && mimeType in output.data ? [output.data[mimeType]] : []));
}
