/** `schedlab compile`: C or LLVM IR to the assembly of a distance ISA. */
import { existsSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import type { Command } from 'commander';
import type { OptionValues } from '../compiler/back-end.js';
import { writeAtomically } from '../support/atomic-write.js';
import { InputError } from '../support/errors.js';

interface CompileOptions {
  readonly output: string;
  readonly isa?: string;
  readonly include?: string[];
  readonly define?: string[];
  readonly clang?: string;
  readonly stats?: boolean;
}

const STANDARD_OUTPUT = '-';

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function register(program: Command): void {
  let hasBackEndFlags = false;
  const command = program
    .command('compile')
    .description('compile freestanding C, or its LLVM IR, for STRAIGHT or Dualflow')
    .argument('<files...>', 'the .c and .ll files of one program')
    .requiredOption(
      '-o, --output <file>',
      'the assembly to write, as NAME.straight or NAME.dualflow; - for standard output',
    )
    .option('--isa <isa>', "straight or dualflow (default: the output's extension)")
    .option('-I, --include <dir>', 'a folder of C headers; repeatable', collect)
    .option('-D, --define <name[=value]>', 'a C macro; repeatable', collect)
    .option('--clang <command>', 'the clang to run on C files (default: the newest of 14 to 19 on the path)')
    .option('--stats', 'print the static instruction counts, by cause, on standard error')
    .addHelpText('after', () => (hasBackEndFlags ? '' : "\nFor each ISA's own options: schedlab compile --help"))
    .action(compile);
  // The back ends declare their flags, and are too heavy to load for every command.
  program.hook('preSubcommand', async (_, chosen) => {
    if (chosen !== command) return;
    await addBackEndFlags(command);
    hasBackEndFlags = true;
  });
}

async function addBackEndFlags(command: Command): Promise<void> {
  const { BACK_ENDS, describeValues, flagOf } = await import('../compiler/back-ends.js');
  for (const name of new Set(BACK_ENDS.flatMap(({ options }) => Object.keys(options)))) {
    const help = BACK_ENDS.filter(({ options }) => name in options).map(({ isa, options: { [name]: option } }) => {
      return `${isa}: ${describeValues(option)} (default: ${option.default}). ${option.description}`;
    });
    command.option(`${flagOf(name)} <value>`, help.join(' '));
  }
}

async function compile(files: string[], options: CompileOptions): Promise<void> {
  const [{ BACK_ENDS, backEndFor, resolveOptions }, { lowerFiles }] = await Promise.all([
    import('../compiler/back-ends.js'),
    import('../compiler/source-files.js'),
  ]);
  const { output, isa, include = [], define = [], clang, stats, ...given } = options;
  const named = BACK_ENDS.find((each) => `.${each.isa}` === extname(output).toLowerCase());
  const backEnd = isa === undefined ? named : backEndFor(isa);
  if (!backEnd) throw new InputError(`say which ISA: --isa ${BACK_ENDS.map((each) => each.isa).join(' or --isa ')}`);
  if (named && named !== backEnd) throw new InputError(`${output} would be read as ${named.isa}, but --isa is ${isa}`);
  const resolved = resolveOptions(backEnd, given as OptionValues);
  checkOutput(output, files);

  const clangFlags = [...include.flatMap((folder) => ['-I', folder]), ...define.flatMap((macro) => ['-D', macro])];
  const module = lowerFiles(files, { clang, clangFlags, onWarnings: (text) => process.stderr.write(text) });
  const { assembly, statistics } = backEnd.compile(module, resolved);
  if (output === STANDARD_OUTPUT) process.stdout.write(assembly);
  else save(output, assembly);
  if (stats)
    console.error(
      Object.entries(statistics)
        .map(([cause, count]) => `${cause}: ${count}`)
        .join('\n'),
    );
  if (!named && output !== STANDARD_OUTPUT)
    console.error(`schedlab: to run ${output}, give it a name that ends in .${backEnd.isa}`);
}

function checkOutput(output: string, inputs: readonly string[]): void {
  if (output === '') throw new InputError('-o needs the name of a file');
  if (!existsSync(output)) return;
  if (statSync(output).isDirectory()) throw new InputError(`cannot write ${output}: it is a folder`);
  const isInput = inputs.some((input) => existsSync(input) && realpathSync(input) === realpathSync(output));
  if (isInput || /\.(c|h|ll)$/i.test(output))
    throw new InputError(`the output would overwrite the source file ${output}`);
}

function save(path: string, text: string): void {
  try {
    // A rename would replace a link, a pipe or a device, and not write to it.
    if (!existsSync(path)) writeAtomically(path, [text]);
    else if (statSync(path).isFile()) writeAtomically(realpathSync(path), [text]);
    else writeFileSync(path, text);
  } catch (error) {
    throw new InputError(`cannot write ${path}: ${(error as Error).message}`);
  }
}
