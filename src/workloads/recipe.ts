import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { packagePath } from '../support/package-root.js';
import type { Workload } from './catalog.js';

/** Something that a build needs from the host, and the Debian package that supplies it. */
export interface Requirement {
  readonly package: string;
  readonly kind: 'command' | 'file';
  readonly name: string;
}

/** How to compile one workload. Paths are relative to `SOURCE_ROOT`, so that no binary records where it was built. */
export interface Recipe {
  readonly compiler: string;
  readonly arguments: readonly string[];
  readonly requirements: readonly Requirement[];
}

export const SOURCE_ROOT = packagePath('workloads');

const C_COMPILER: Requirement = { package: 'gcc-riscv64-linux-gnu', kind: 'command', name: 'riscv64-linux-gnu-gcc' };
const CPP_COMPILER: Requirement = { package: 'g++-riscv64-linux-gnu', kind: 'command', name: 'riscv64-linux-gnu-g++' };
const C_LIBRARY: Requirement = {
  package: 'libc6-dev-riscv64-cross',
  kind: 'file',
  name: '/usr/riscv64-linux-gnu/lib/libc.a',
};

const COMMON_FLAGS = ['-O2', '-march=rv64gc', '-static', '-fno-pie', '-no-pie', '-Wl,--build-id=none'];
const BUNDLED_FLAGS = ['-nostdlib', '-ffreestanding', '-fno-math-errno', '-Wall', '-Wextra', '-Iruntime'];
// The distance ISAs have no fused multiply-add, and must round as RISC-V does.
const UNFUSED_FLAGS = ['-ffp-contract=off'];
// The libraries are source code for any target, but Debian installs them among the host's headers.
const REAL_FLAGS = ['-DNDEBUG', '-idirafter', '/usr/include', '-idirafter', '/usr/include/eigen3'];

export function recipeFor(workload: Workload): Recipe {
  return workload.bundled ? bundledRecipe(workload) : realRecipe(workload);
}

function bundledRecipe({ folder, category }: Workload): Recipe {
  const flags = [...COMMON_FLAGS, ...BUNDLED_FLAGS, ...(category === 'livermore' ? UNFUSED_FLAGS : [])];
  return {
    compiler: C_COMPILER.name,
    arguments: [...flags, ...sourcesIn(folder), ...sourcesIn(join(SOURCE_ROOT, 'runtime'))],
    requirements: [C_COMPILER],
  };
}

/** A real program is one translation unit, which includes its library. workload.json maps packages to their files. */
function realRecipe({ folder }: Workload): Recipe {
  const [source] = sourcesIn(folder);
  const compiler = source.endsWith('.cpp') ? CPP_COMPILER : C_COMPILER;
  const needs: Record<string, string> = JSON.parse(readFileSync(join(folder, 'workload.json'), 'utf8')).needs;
  const libraries = Object.entries(needs).map(
    ([name, file]): Requirement => ({ package: name, kind: 'file', name: file }),
  );
  return {
    compiler: compiler.name,
    arguments: [...COMMON_FLAGS, ...REAL_FLAGS, source, '-lm'],
    requirements: [compiler, C_LIBRARY, ...libraries],
  };
}

function sourcesIn(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => /\.(c|cpp)$/.test(name));
  return names.sort().map((name) => relative(SOURCE_ROOT, join(folder, name)));
}
