/** Presets, machine files and technology files: where settings come from, and which line set each. */
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { ParameterDeclaration, ParameterValue } from '../core/declarations.js';
import { at, type Entry, fieldsOf, itemsOf, keyHint, refuse, textOf } from '../input/entry.js';
import { pathFrom } from '../input/paths.js';
import { readYamlFile } from '../input/yaml-file.js';
import { InputError } from '../support/errors.js';
import { packagePath } from '../support/package-root.js';
import { suggestion } from '../support/suggestions.js';
import { type Machine, MachineError, resolveMachine } from './machine.js';
import { loadPlugin, pluginKey } from './plugins/load.js';
import { PARAMETERS } from './schema.js';
import { parseValue } from './values.js';

export interface Setting {
  readonly value: ParameterValue;
  readonly place: string;
  /** A preset may set what the user's choices then ignore. The user may not. */
  readonly fromPreset?: boolean;
}

export type Settings = ReadonlyMap<string, Setting>;

export const DEFAULT_MACHINE = 'default';

const PRESETS = packagePath('sweeps', 'machines');
const TECHNOLOGY = 'technology';
const MAX_EXTENDS = 50;
const MACHINE_KEYS = ['description', 'extends', 'plugins'];

export function listPresets(): { name: string; description: string }[] {
  return presetNames().map((name) => {
    const description = fieldsOf(readYamlFile(presetPath(name)), 'a machine file').get('description');
    return { name, description: description ? textOf(description, 'description').trim() : '' };
  });
}

function presetNames(): string[] {
  const files = readdirSync(PRESETS).filter((file) => file.endsWith('.yaml'));
  return files.map((file) => basename(file, '.yaml')).sort();
}

function presetPath(name: string): string {
  return pathFrom(PRESETS, `${name}.yaml`);
}

/** Later layers win. */
export function overlay(...layers: Settings[]): Settings {
  return new Map(layers.flatMap((layer) => [...layer]));
}

/** The settings of the preset or file that `entry` names. A file's path is relative to `folder`. */
export function loadMachine(entry: Entry, folder: string, extendedBy: readonly string[] = []): Settings {
  const name = textOf(entry, 'a machine');
  const preset = presetNames().find((candidate) => candidate === name.toLowerCase());
  const path = preset ? presetPath(preset) : pathFrom(folder, name);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    const files = existsSync(`${path}.yaml`) ? [`${name}.yaml`] : [];
    const hint = suggestion(name, [...presetNames(), ...files], 'See "schedlab list machines"');
    refuse(entry, `the machine "${name}" is neither a preset nor a file${hint}`);
  }
  const real = realpathSync(path);
  const chain = [...extendedBy, real];
  if (extendedBy.includes(real)) {
    refuse(entry, `"extends" goes round in a cycle: ${chain.map((file) => basename(file)).join(' -> ')}`);
  }
  if (extendedBy.length > MAX_EXTENDS)
    refuse(entry, `"extends" goes through more than the limit of ${MAX_EXTENDS} files`);
  const fields = readFields(path, 'machine');
  const parent = fields.get('extends');
  // Plug-ins first, a parent's too: they declare parameters.
  const inherited = parent ? loadMachine(parent, dirname(path), chain) : new Map();
  const plugins = readPlugins(fields.get('plugins'), dirname(path));
  const own = readSettings(without(fields, MACHINE_KEYS), dirname(path), MACHINE_KEYS);
  return overlay(
    inherited,
    plugins,
    dirname(real) === realpathSync(PRESETS)
      ? new Map([...own].map(([key, setting]) => [key, { ...setting, fromPreset: true }]))
      : own,
  );
}

/** An empty file is more likely a failed save than a wish for the defaults. */
function readFields(path: string, kind: string): ReadonlyMap<string, Entry> {
  const root = readYamlFile(path);
  if (root.kind === 'empty') refuse(root, `the ${kind} file is empty. For the defaults, write {}`);
  return fieldsOf(root, `a ${kind} file`);
}

/** Loads the files that `entry` lists, which are relative to `folder`. Call it before reading what they declare. */
export function readPlugins(entry: Entry | undefined, folder: string): Settings {
  return new Map(
    itemsOf(entry).map((item) => {
      const written = pathFrom(folder, textOf(item, 'a plug-in'));
      if (!statSync(written, { throwIfNoEntry: false })?.isFile()) refuse(item, `the plug-in ${written} is not a file`);
      const { path, digest } = at(item, () => loadPlugin(realpathSync(written)));
      return [pluginKey(path), { value: digest, place: item.place }];
    }),
  );
}

export function without(fields: ReadonlyMap<string, Entry>, keys: readonly string[]): ReadonlyMap<string, Entry> {
  return new Map([...fields].filter(([key]) => !keys.includes(key)));
}

/**
 * Dotted or nested parameters. `technology: file.yaml` among them brings in that file's, beneath the others.
 * `otherKeys` are what else the user could have meant at this place.
 */
export function readSettings(
  fields: ReadonlyMap<string, Entry>,
  folder: string,
  otherKeys: readonly string[] = [],
): Settings {
  const technology = fields.get(TECHNOLOGY);
  if (technology?.kind !== 'scalar') return collect(flatten(fields), otherKeys);
  const own = collect(flatten(without(fields, [TECHNOLOGY])), otherKeys);
  return overlay(loadTechnology(technology, pathFrom(folder, technology.text)), own);
}

/** In a technology file, the `technology.` before each name is optional. */
function loadTechnology(entry: Entry, path: string): Settings {
  if (!existsSync(path)) refuse(entry, `the technology file ${path} does not exist`);
  const leaves = flatten(without(readFields(path, 'technology'), ['description']));
  return collect(
    leaves.map(([name, leaf]) => {
      if (name.startsWith(`${TECHNOLOGY}.`)) return [name, leaf];
      if (PARAMETERS.has(name)) refuse(leaf, `${name} does not belong in a technology file`);
      return [`${TECHNOLOGY}.${name}`, leaf];
    }),
    [],
  );
}

function flatten(fields: ReadonlyMap<string, Entry>, prefix: string = ''): [string, Entry][] {
  return [...fields].flatMap(([key, entry]): [string, Entry][] => {
    const name = prefix + key;
    if (entry.kind === 'empty' && isParameterGroup(name)) return [];
    // An unknown name is reported in full, unless it may be meant only to hold an anchor.
    const unknown = !PARAMETERS.has(name) && !entry.anchored;
    const nests = entry.kind === 'map' && (isParameterGroup(name) || (entry.fields.size > 0 && unknown));
    return nests ? flatten(entry.fields, `${name}.`) : [[name, entry]];
  });
}

function collect(leaves: readonly [string, Entry][], otherKeys: readonly string[]): Settings {
  const settings = new Map<string, Setting>();
  for (const [name, entry] of leaves) {
    const parameter = findParameter(name, entry, otherKeys);
    if (settings.has(name)) refuse(entry, `${name} is set twice: also at ${settings.get(name)?.place}`);
    if (entry.kind === 'list') refuse(entry, `${name} needs one value here. A list belongs under "grid" in a sweep`);
    const text = textOf(entry, name);
    settings.set(name, { value: at(entry, () => parseValue(parameter, text)), place: entry.place });
  }
  return settings;
}

export function findParameter(name: string, entry: Entry, otherKeys: readonly string[] = []): ParameterDeclaration {
  const parameter = PARAMETERS.get(name);
  if (parameter) return parameter;
  const hint = keyHint(name, entry, [...PARAMETERS.keys(), ...otherKeys], 'See "schedlab list params"');
  return refuse(entry, `unknown parameter "${name}"${hint}`);
}

/** True of `memory` and `memory.l1d`. */
export function isParameterGroup(name: string): boolean {
  return [...PARAMETERS.keys()].some((parameter) => parameter.startsWith(`${name}.`));
}

export function valuesOf(settings: Settings): Record<string, ParameterValue> {
  const values: Record<string, ParameterValue> = {};
  for (const [name, { value }] of settings) values[name] = value;
  return values;
}

/** The engine refuses this combination of values. */
export class RefusedMachine extends InputError {}

/** Resolves the machine. A refusal names the lines that set the parameters involved. */
export function machineFrom(settings: Settings): Machine {
  try {
    return resolveMachine(valuesOf(settings));
  } catch (error) {
    if (!(error instanceof MachineError)) throw error;
    const involved = error.parameters.flatMap((name) => settings.get(name) ?? []);
    const places = new Set(involved.filter(({ fromPreset }) => !fromPreset).map(({ place }) => place));
    throw new RefusedMachine(places.size > 0 ? `${[...places].join(', ')}: ${error.message}` : error.message);
  }
}

/** What the user set that this machine ignores. */
export function ignoredSettings(
  settings: Settings,
  machine: Machine,
): { name: string; reason: string; place: string }[] {
  return machine.ignored.flatMap(({ name, reason }) => {
    const setting = settings.get(name);
    return setting && !setting.fromPreset ? [{ name, reason, place: setting.place }] : [];
  });
}
