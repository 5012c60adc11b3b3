/** `schedlab exec`: runs a program with no timing, as an emulator would. */
import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import type { ProgramSpec } from '../isa/instruction-source.js';
import { InputError } from '../support/errors.js';

interface ExecOptions {
  readonly sysroot?: string;
  readonly file?: string[];
  readonly writeFiles?: string;
  readonly stats?: boolean;
}

export function register(program: Command): void {
  program
    .command('exec')
    .description("run a program with no timing, with the guest's input, output and exit code")
    .argument('<program>', 'a RISC-V Linux executable, a .straight or .dualflow file, or the name of a workload')
    .argument('[args...]', "the program's arguments, after --; it can read the files that they name")
    .option('--sysroot <dir>', "where a dynamic program's libraries are (default: Debian's cross sysroot)")
    .option('--file <path>', 'another file or folder that it can read; repeatable', collect)
    .option('--write-files <dir>', 'save the files that it writes in this folder; otherwise they are discarded')
    .option('--stats', 'print the instruction count and the speed on standard error')
    .action(exec);
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

async function exec(name: string, args: string[], options: ExecOptions): Promise<void> {
  const [{ withCommandLine }, { startProgram }, { LinuxProgram }, { HOST_STREAMS }, { saveFiles, prepareFolder }] =
    await Promise.all([
      import('../isa/command-line.js'),
      import('../isa/program.js'),
      import('../isa/linux/linux-program.js'),
      import('../isa/host-streams.js'),
      import('../isa/linux/files/save-files.js'),
    ]);
  const spec = withCommandLine(await findProgram(name), args, { files: options.file, sysroot: options.sysroot });
  const guest = startProgram(spec, HOST_STREAMS);
  if (options.writeFiles !== undefined) prepareFolder(options.writeFiles);
  const start = performance.now();
  try {
    const count = guest.run(Infinity);
    const mips = count / (performance.now() - start) / 1000;
    if (options.stats) console.error(`schedlab: ${count} instructions, ${mips.toFixed(0)} MIPS`);
    process.exitCode = guest.exitCode ?? 0;
  } finally {
    const written = guest instanceof LinuxProgram ? guest.writtenFiles() : [];
    if (options.writeFiles !== undefined) saveFiles(written, options.writeFiles);
    else if (written.length > 0) {
      const what = written.length === 1 ? written[0][0].split('/').at(-1) : `${written.length} files`;
      console.error(`schedlab: discarded ${what}, which the program wrote. To keep its files, add --write-files DIR`);
    }
  }
}

/** A workload's name comes first: `./name` is always the file. */
async function findProgram(name: string): Promise<ProgramSpec> {
  const { findWorkloads, listWorkloads, suiteNames } = await import('../workloads/catalog.js');
  const isSuite = suiteNames().includes(name);
  const workload = isSuite ? undefined : findWorkloads(name)?.[0];
  if (workload) return workload.program;
  if (isSuite) throw new InputError(`${name} is a suite, and exec runs one program. See: schedlab list workloads`);
  if (existsSync(name) || /[\\/]/.test(name)) return { path: name };
  const { suggestion } = await import('../support/suggestions.js');
  const names = listWorkloads().map((known) => known.name);
  throw new InputError(
    `there is no file or workload "${name}"${suggestion(name, names, 'See: schedlab list workloads')}`,
  );
}
