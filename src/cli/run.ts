import { statSync } from 'node:fs';
import type { Command } from 'commander';
import type { Entry } from '../input/entry.js';
import { parseCount } from '../input/scalars.js';
import { type CommandLineOptions, withCommandLine } from '../isa/command-line.js';
import type { Settings } from '../machine/machine-file.js';
import { InputError, RunError } from '../support/errors.js';
import type { RegionRequest } from '../sweep/simulation/region.js';
import type { NamedTarget } from '../sweep/workloads.js';
import { withLogFile } from './log-file.js';

interface Options extends Omit<CommandLineOptions, 'files'> {
  readonly machine: string;
  readonly set?: string[];
  readonly plugin?: string[];
  readonly skip?: number;
  readonly functionalWarmup?: number;
  readonly warmup?: number;
  readonly measure?: number;
  readonly simpoints?: boolean;
  readonly interval?: number;
  readonly clusters?: number;
  readonly seed?: number;
  readonly file?: string[];
  readonly check?: boolean;
  readonly kanata?: string;
  readonly json?: boolean;
}

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];
const count = (flag: string, min?: number) => (text: string) => parseCount(text, flag, min);
const countOrAll = (text: string): number => (/^all$/i.test(text) ? Infinity : parseCount(text, '--measure', 1));

export function register(program: Command): void {
  program
    .command('run')
    .description('simulate one program on one machine')
    .argument('<workload|program>', 'a bundled program (see "list workloads") or an executable')
    .argument('[arguments...]', "the program's arguments, after --")
    .option('-m, --machine <MACHINE>', 'a preset (see "list machines") or a machine file', 'default')
    .option('-s, --set <key=value>', 'set a parameter (see "list params"); repeatable', repeated)
    .option('--plugin <FILE>', 'load a mechanism of your own; repeatable', repeated)
    .option('--skip <N>', 'instructions to pass over first', count('--skip'))
    .option(
      '--functional-warmup <N>',
      'the last of those that warm caches and predictors (default: 3M; 10M with --simpoints)',
      count('--functional-warmup'),
    )
    .option('--warmup <N>', 'instructions to simulate without counting', count('--warmup'))
    .option('--measure <N>', 'instructions to count, or "all"', countOrAll)
    .option('--simpoints', 'estimate the whole program from representative intervals')
    .option('--interval <N>', 'with --simpoints: instructions in an interval', count('--interval', 1000))
    .option('--clusters <N>', 'with --simpoints: at most this many intervals', count('--clusters', 1))
    .option('--seed <N>', 'with --simpoints: seeds the clustering', count('--seed'))
    .option('--file <PATH>', 'a file or folder that the program may read; repeatable', repeated)
    .option('--stdin <FILE>', "the program's standard input")
    .option('--sysroot <DIR>', "where a dynamic program's libraries are")
    .option('--check', 'verify every cycle with an independent checker')
    .option('--kanata <FILE>', 'write a pipeline log for the Konata viewer')
    .option('--json', "print one flat object, with the CSV's columns as keys")
    .action(run);
}

async function run(name: string, args: string[], options: Options): Promise<void> {
  const { runOnce } = await import('../sweep/single-run.js');
  const settings = await settingsFrom(options);
  const target = await targetFrom(name, args, options);
  const { check } = options;
  const { result, remarks } =
    options.kanata === undefined
      ? runOnce(target, settings, { check })
      : withLogFile(options.kanata, (kanata) => runOnce(target, settings, { check, kanata }));
  for (const remark of remarks) console.error(`note: ${remark}`);
  if (options.json) {
    console.log(JSON.stringify(result, null, 2));
  } else {
    const { summarizeRun } = await import('./run-summary.js');
    console.log(summarizeRun(result, options.machine, target.region, options.check === true));
  }
  if (result.status === 'failed') throw new RunError(result.error);
}

async function settingsFrom({ machine, set = [], plugin = [] }: Options): Promise<Settings> {
  const { loadMachine, overlay, readPlugins, readSettings } = await import('../machine/machine-file.js');
  const fields = new Map<string, Entry>();
  for (const assignment of set) {
    const [, key, text] = /^\s*([^=]+?)\s*=(.*)$/s.exec(assignment) ?? [];
    if (key === undefined) throw new InputError(`-s ${assignment}: write key=value, as in -s core.width=8`);
    fields.set(key, { kind: 'scalar', text, place: `-s ${assignment}` });
  }
  const plugins = plugin.map((text) => readPlugins({ kind: 'scalar', text, place: '--plugin' }, '.'));
  return overlay(
    ...plugins,
    loadMachine({ kind: 'scalar', text: machine, place: '-m' }, '.'),
    readSettings(fields, '.'),
  );
}

function regionFrom(options: Options): RegionRequest {
  const { skip, functionalWarmup, warmup, measure, simpoints, interval, clusters, seed } = options;
  if (!simpoints && (interval ?? clusters ?? seed) !== undefined) {
    throw new InputError('--interval, --clusters and --seed need --simpoints');
  }
  const warming = { functional_warmup: functionalWarmup, warmup };
  if (!simpoints) return { skip, ...warming, measure: measure === Infinity ? null : measure };
  if (skip === undefined && measure === undefined) return { simpoints: { ...warming, interval, clusters, seed } };
  throw new InputError('--simpoints samples the whole program, so it cannot go with --skip or --measure');
}

async function targetFrom(name: string, args: string[], options: Options): Promise<NamedTarget> {
  const { catalogTargets, programTarget, unknownWorkload } = await import('../sweep/workloads.js');
  const { onlyTarget } = await import('../sweep/single-run.js');
  const regions = [regionFrom(options)];
  const inputs = { files: options.file, stdin: options.stdin, sysroot: options.sysroot };
  const isFile = statSync(name, { throwIfNoEntry: false })?.isFile();
  const bundled = catalogTargets(name, regions);
  if (!bundled) {
    if (!isFile && !/[/\\.]/.test(name)) throw unknownWorkload(name);
    return programTarget(withCommandLine({ path: name }, args, inputs), regions);
  }
  if (isFile) console.error(`note: "${name}" is the bundled workload. For the file of that name, write ./${name}`);
  if (args.length > 0 || Object.values(inputs).some((input) => input !== undefined)) {
    throw new InputError(`the bundled workload ${name} takes no arguments or input files`);
  }
  return onlyTarget(name, bundled);
}
