// Runs C programs on RISC-V and on every distance target, and compares their output and exit codes.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { backEndFor, resolveOptions } from '../../dist/compiler/back-ends.js';
import { CLANG_FLAGS } from '../../dist/compiler/clang.js';
import { lowerProgram, readIr } from '../../dist/compiler/front-end.js';
import { startProgram } from '../../dist/isa/program.js';
import { packagePath } from '../../dist/support/package-root.js';
import { DEFAULT_TARGETS } from './targets.js';

export const CLANGS = ['clang-14', 'clang-16', 'clang-19'];

const MOST_INSTRUCTIONS = 200e6;

function outcomeOf(spec) {
  const output = [];
  const guest = startProgram(spec, { onOutput: (_, bytes) => output.push(Buffer.from(bytes)) });
  try {
    guest.run(MOST_INSTRUCTIONS);
    if (guest.exitCode === null) throw new Error(`${spec.path} does not end`);
    return [...Buffer.concat(output).toString('latin1').split('\n'), `exit ${guest.exitCode}`];
  } finally {
    guest.dispose();
  }
}

/** The reference is clang's own RISC-V code, unoptimised, so it shares no pass with the IR under test. */
export class Differential {
  folder = mkdtempSync(join(tmpdir(), 'schedlab-differential-'));

  constructor() {
    const runtime = ['riscv64.c', 'string.c'].map((name) => packagePath('workloads', 'runtime', name));
    this.tool('riscv64-linux-gnu-gcc', ['-O2', '-ffreestanding', '-fno-pie', '-c', ...runtime]);
    this.libgcc = this.tool('riscv64-linux-gnu-gcc', ['-print-libgcc-file-name']).trim();
  }

  tool(command, args) {
    return execFileSync(command, args, { cwd: this.folder, encoding: 'utf8', stdio: 'pipe' });
  }

  /** Takes `{name, source, targets}` for each program. Gives each one's SSA form, and how its targets differ. */
  compare(clang, programs, flags = []) {
    const files = programs.map(({ name }) => `${name}.c`);
    for (const { name, source } of programs) writeFileSync(join(this.folder, `${name}.c`), source);
    this.tool(clang, [...CLANG_FLAGS, '-w', '-O0', '-c', ...files]);
    this.tool(clang, [...CLANG_FLAGS, '-w', ...flags, '-S', '-emit-llvm', ...files]);
    return programs.map(({ name, targets = DEFAULT_TARGETS }) => {
      this.tool('riscv64-linux-gnu-ld', ['-static', '-o', name, `${name}.o`, 'riscv64.o', 'string.o', this.libgcc]);
      const expected = outcomeOf({ path: join(this.folder, name) });
      const sources = readIr([join(this.folder, `${name}.ll`)]);
      let module;
      const differences = targets.flatMap(({ isa, options }) => {
        const where = `${name}, ${clang}, ${isa} ${JSON.stringify(options)}`;
        try {
          module = lowerProgram(sources);
          const backEnd = backEndFor(isa);
          const { assembly } = backEnd.compile(module, resolveOptions(backEnd, options));
          const got = outcomeOf({ path: `${name}.${isa}`, assembly });
          const line = expected.findIndex((text, i) => text !== got[i]);
          if (line < 0 && got.length === expected.length) return [];
          return `${where}: line ${line + 1} is ${JSON.stringify(got[line])}, and on RISC-V ${JSON.stringify(expected[line])}`;
        } catch (error) {
          return `${where}: ${error.message}`;
        }
      });
      return { name, module, expected, differences };
    });
  }

  dispose() {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
