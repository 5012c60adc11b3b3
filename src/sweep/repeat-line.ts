/** The `schedlab run` command that repeats one run of a sweep, in the folder where the sweep was started. */
import { dirname, isAbsolute, relative, resolve } from 'node:path';
import { displayPath } from '../input/paths.js';
import type { ProgramSpec } from '../isa/instruction-source.js';
import { pluginPathOf } from '../machine/plugins/load.js';
import { shellQuoteOnOneLine } from '../support/shell-quote.js';
import { listWorkloads } from '../workloads/catalog.js';
import type { RegionChoice } from './manifest.js';
import type { Run } from './runs.js';
import type { Sweep } from './sweep-file.js';

/** The catalog's names, by the path of the program. */
let catalog: ReadonlyMap<string, string> | undefined;

export function repeatLine({ file, workloads }: Sweep, { target, settings, machine }: Run): string {
  const { program } = workloads.find(({ name }) => name === target.name) ?? target;
  // A program opens its files by the names that they have in the sweep's folder.
  const home = program.files?.length && file ? dirname(file) : resolve('.');
  const shown = (path: string): string => {
    const inside = relative(home, path);
    return inside.startsWith('..') || isAbsolute(inside) ? path : `./${inside}`;
  };
  // A preset may set what this machine ignores, and -s may not.
  const effective = Object.entries(settings).filter(([key]) => !machine.ignored.some(({ name }) => name === key));
  const words = [
    ...['schedlab', 'run', catalogName(program) ?? shown(program.path)],
    ...effective.flatMap(([name, value]) => {
      const plugin = pluginPathOf(name);
      return plugin === undefined ? ['-s', `${name}=${value}`] : ['--plugin', shown(plugin)];
    }),
    ...regionOptions(target.region),
    ...(program.files ?? []).flatMap(({ guest, host }) => ['--file', guest.startsWith('~/') ? host : guest]),
    ...(program.stdin ? ['--stdin', shown(program.stdin)] : []),
    ...(program.sysroot ? ['--sysroot', shown(program.sysroot)] : []),
    ...(program.args?.length ? ['--', ...program.args] : []),
  ];
  const command = words.map(shellQuoteOnOneLine).join(' ');
  if (home === resolve('.')) return command;
  return `(cd ${shellQuoteOnOneLine(displayPath(home).replace(/^-/, './-'))} && ${command})`;
}

function catalogName({ path, args, files, stdin, sysroot }: ProgramSpec): string | undefined {
  catalog ??= new Map(listWorkloads().map(({ name, program }) => [program.path, name]));
  return args?.length || files?.length || stdin || sysroot ? undefined : catalog.get(path);
}

function regionOptions(region: RegionChoice): string[] {
  const options = (values: object): string[] =>
    Object.entries(values).flatMap(([key, value]) => [`--${key.replace('_', '-')}`, String(value ?? 'all')]);
  return 'simpoints' in region ? ['--simpoints', ...options(region.simpoints)] : options(region);
}
