// What workloads/ir should hold.
import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { findClang, runClang } from '../../dist/compiler/clang.js';
import { selectWorkloads } from '../../dist/workloads/catalog.js';
import { SOURCE_ROOT } from '../../dist/workloads/recipe.js';

const CLANG = 'clang-19';
const SUITES = ['int', 'livermore'];
// Each distance ISA supplies what this file does for RISC-V.
const RISCV_ONLY = 'riscv64.c';

/** The folders of C files that have IR, by the name of their folder in workloads/ir. */
export function sourceFolders() {
  const workloads = SUITES.flatMap((suite) => selectWorkloads(suite) ?? []);
  return new Map([['runtime', join(SOURCE_ROOT, 'runtime')], ...workloads.map(({ name, folder }) => [name, folder])]);
}

/** The text of each .ll file for a folder of C files, by its name. */
export function irOfFolder(folder) {
  const clang = findClang(CLANG);
  const sources = readdirSync(folder).filter((name) => name.endsWith('.c') && name !== RISCV_ONLY);
  return new Map(
    sources.sort().map((name) => {
      const options = { flags: ['-Iruntime', '-fno-ident'], cwd: SOURCE_ROOT };
      const { ir } = runClang(clang, relative(SOURCE_ROOT, join(folder, name)), options);
      // The list of extensions that are off would be a fifth of the text.
      return [name.replace(/c$/, 'll'), ir.replace(/(?<="target-features"="[^"]*?),-[^"]*/g, '')];
    }),
  );
}
