/** Runs clang, to turn C into the IR that the front end reads. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError } from '../support/errors.js';
import { LARGEST_IR_BYTES } from './front-end.js';

const [OLDEST, NEWEST] = [14, 19];

/** Without contraction, RISC-V rounds as the distance ISAs do, which have no fused multiply-add. */
export const CLANG_FLAGS = [
  '--target=riscv64-unknown-elf',
  '-march=rv64gc',
  '-mabi=lp64d',
  '-O2',
  '-ffreestanding',
  '-fno-math-errno',
  '-ffp-contract=off',
];

function majorVersionOf(command: string): number | undefined {
  const { stdout } = spawnSync(command, ['--version'], { encoding: 'utf8' });
  const version = /clang version (\d+)/.exec(stdout ?? '');
  return version ? Number(version[1]) : undefined;
}

/** The one that was asked for, or the newest on the path whose IR the front end reads. */
export function findClang(wanted?: string): string {
  if (wanted !== undefined) {
    if (!wanted || !majorVersionOf(wanted)) throw new InputError(`cannot run '${wanted}' as clang`);
    return wanted;
  }
  const numbered = Array.from({ length: NEWEST - OLDEST + 1 }, (_, age) => `clang-${NEWEST - age}`);
  const found = [...numbered, 'clang'].find((command) => {
    const version = majorVersionOf(command) ?? 0;
    return version >= OLDEST && version <= NEWEST;
  });
  if (found) return found;
  throw new InputError(
    `compiling C needs clang ${OLDEST} to ${NEWEST}, and none is on the path. ` +
      `Install one (Debian: apt install clang-${NEWEST}), name one with --clang, or give a .ll file`,
  );
}

export interface ClangOptions {
  readonly flags?: readonly string[];
  /** Where relative paths start. */
  readonly cwd?: string;
  /** The file's decoded text, which clang is given in place of a file in UTF-16. */
  readonly text?: string;
}

export function runClang(
  clang: string,
  path: string,
  { flags = [], cwd, text }: ClangOptions = {},
): { ir: string; warnings: string } {
  const isPiped = text !== undefined && readFileSync(resolve(cwd ?? '', path)).includes(0);
  const source = isPiped ? ['-iquote', dirname(resolve(path)), '-'] : [/^[-@]/.test(path) ? `./${path}` : path];
  const input = isPiped ? `#line 1 ${JSON.stringify(path)}\n${text}` : '';
  const args = [...CLANG_FLAGS, ...flags, '-S', '-emit-llvm', '-o', '-', '-x', 'c', ...source];
  const { status, stdout, stderr, error } = spawnSync(clang, args, {
    cwd,
    input,
    encoding: 'utf8',
    maxBuffer: LARGEST_IR_BYTES,
  });
  if (status === 0) return { ir: stdout, warnings: stderr };
  const hint = /'\w+\.h' file not found/.test(stderr) ? '\nThere is no C library. Give -I for headers of your own' : '';
  throw new InputError(`${clang} could not compile ${path}:\n${(stderr || error?.message || '').trimEnd()}${hint}`);
}
