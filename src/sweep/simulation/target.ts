import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { ParameterValue } from '../../core/declarations.js';
import type { ProgramSpec } from '../../isa/instruction-source.js';
import { programDigest } from '../../isa/program.js';
import { RunError } from '../../support/errors.js';
import type { RegionChoice } from '../manifest.js';

/** The LLVM IR of a program. */
export interface Ir {
  readonly files: readonly string[];
  readonly digest: string;
}

/** A program and the part of it to measure. */
export interface Target {
  readonly program: ProgramSpec;
  readonly digest: string;
  readonly region: RegionChoice;
  /** Of a bundled program that can be compiled for a distance ISA. */
  readonly ir?: Ir;
  /** Of a file of a distance ISA: `core.isa`, and the limits that it was compiled for. */
  readonly parameters?: Readonly<Record<string, ParameterValue>>;
}

/** For each digest, the sizes and times that its files had when it was last confirmed. */
const confirmed = new Map<string, string>();

/** Someone may recompile while a sweep runs. What the new program did must not be stored under the old one's digest. */
export function assertUnchanged({ program, digest }: Target): void {
  const paths = [program.path, program.stdin ?? [], (program.files ?? []).map(({ host }) => host)].flat();
  const stamp = paths.map(stampOf).join('\n');
  if (confirmed.get(digest) === stamp) return;
  if (programDigest(program) !== digest) throw new RunError('the program or its input changed while the sweep ran');
  confirmed.set(digest, stamp);
}

function stampOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  const children = stats?.isDirectory() ? readdirSync(path, { withFileTypes: true }) : [];
  const inside = children.filter((child) => !child.isSymbolicLink()).map(({ name }) => stampOf(join(path, name)));
  return [path, stats?.size, stats?.ctimeMs, ...inside].join(' ');
}
