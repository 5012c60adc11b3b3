/** Lowers a program that is given as files of C and of IR, and reports what it refuses in the user's own lines. */
import { extname } from 'node:path';
import { InputError } from '../support/errors.js';
import { readTextFile } from '../support/text-file.js';
import { findClang, runClang } from './clang.js';
import { type IrSource, LARGEST_IR_BYTES, lowerProgram } from './front-end.js';
import { IrError } from './llvm/ir.js';
import type { SsaModule } from './ssa/types.js';

export interface SourceOptions {
  readonly clang?: string;
  readonly clangFlags?: readonly string[];
  readonly onWarnings?: (text: string) => void;
}

const isC = (path: string): boolean => extname(path).toLowerCase() === '.c';

export function lowerFiles(paths: readonly string[], options: SourceOptions = {}): SsaModule {
  for (const path of paths) {
    if (!isC(path) && extname(path).toLowerCase() !== '.ll')
      throw new InputError(`${path} is neither C (.c) nor textual LLVM IR (.ll, from clang -S -emit-llvm)`);
  }
  const texts = paths.map((path) => readTextFile(path, LARGEST_IR_BYTES));
  const clang = paths.some(isC) ? findClang(options.clang) : '';
  const translate = (extraFlags: readonly string[], onWarnings?: (text: string) => void): IrSource[] =>
    paths.map((file, i) => {
      if (!isC(file)) return { file, text: texts[i] };
      const { ir, warnings } = runClang(clang, file, {
        text: texts[i],
        flags: [...(options.clangFlags ?? []), ...extraFlags],
      });
      if (warnings) onWarnings?.(warnings);
      return { file, text: ir };
    });
  try {
    return lowerProgram(translate([], options.onWarnings));
  } catch (error) {
    if (!(error instanceof IrError && isC(error.file))) throw error;
    throw (
      placeInC(translate(['-g'])) ?? new InputError(`${error.file}: line ${error.line} of its IR: ${error.problem}`)
    );
  }
}

/** The user never sees the IR of a C file, so the refusal is met again in IR that has debugging information. */
function placeInC(sources: readonly IrSource[]): InputError | undefined {
  try {
    lowerProgram(sources);
    return undefined;
  } catch (error) {
    if (!(error instanceof IrError)) throw error;
    const { text = '' } = sources.find(({ file }) => file === error.file) ?? {};
    const lines = text.split('\n');
    const nodes = new Map(
      lines.filter((line) => line[0] === '!').map((line) => [line.slice(0, line.indexOf(' ')), line]),
    );
    const follow = (node: string | undefined, field: string): string | undefined =>
      nodes.get(new RegExp(`${field} (!\\d+)`).exec(node ?? '')?.[1] ?? '');
    // An alloca or a phi has no place of its own. The function around it has.
    const start = lines
      .slice(0, error.line)
      .findLast((line, i) => (i === error.line - 1 && /!dbg|^\S/.test(line)) || /^define /.test(line));
    const attached = follow(start, '!dbg');
    const place = follow(attached, 'var:') ?? attached;
    const file = /filename: "(.*?)"/.exec(
      follow(place, 'file:') ?? follow(follow(place, 'scope:'), 'file:') ?? '',
    )?.[1];
    const line = /line: ([1-9]\d*)/.exec(place ?? '')?.[1];
    const where = file && /^[ -[\]-~]+$/.test(file) && !file.endsWith('.c') ? file : error.file;
    return new InputError(`${where}${line ? `:${line}` : ''}: ${error.problem}`);
  }
}
