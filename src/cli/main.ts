/** The command line: registers the commands, and turns errors into messages and exit codes. */
import { Command, CommanderError } from 'commander';
import { InputError, RunError } from '../support/errors.js';
import { packageVersion } from '../support/version.js';

const EXIT_FAILED = 1;
const EXIT_BAD_INPUT = 2;

/** In the order of `--help`. Each file imports its heavy code inside its action. */
const COMMANDS: Promise<{ register(program: Command): void }>[] = [
  import('./run.js'),
  import('./sweep.js'),
  import('./cache.js'),
  import('./exec.js'),
  import('./compile.js'),
  import('./report.js'),
  import('./reproduce.js'),
  import('./notebook.js'),
  import('./workloads.js'),
  import('./list.js'),
];

/** Runs one command. A command reports failure by throwing, or by setting `process.exitCode`. */
export async function main(args: readonly string[]): Promise<void> {
  process.stdout.off('error', leaveWhenPipeCloses).on('error', leaveWhenPipeCloses);
  const program = new Command('schedlab')
    .description('What does this instruction scheduler do to IPC, clock and energy on real programs?')
    .version(packageVersion())
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, 'schedlab:')) })
    .exitOverride();
  for (const command of await Promise.all(COMMANDS)) command.register(program);
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    process.exitCode = report(error);
  }
}

/** Prints what went wrong and gives the exit code. Only a bug in schedlab gets a stack trace. */
function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  if (!(error instanceof InputError || error instanceof RunError || isSystemError(error))) throw error;
  console.error(`schedlab: ${error.message}`);
  return error instanceof InputError ? EXIT_BAD_INPUT : EXIT_FAILED;
}

/** A refusal by the operating system, such as a full disk. */
function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && 'syscall' in error;
}

/** `schedlab list params | head` is not an error. */
function leaveWhenPipeCloses(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
}
