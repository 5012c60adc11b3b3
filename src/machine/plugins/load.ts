/**
 * Loads plug-ins. A machine's settings name each as `plugin:<path>`, with its digest as the value, so that it reaches
 * every thread and process that the machine does.
 */
import { createRequire } from 'node:module';
import type { ParameterValue } from '../../core/declarations.js';
import type { Mechanism } from '../../core/mechanism.js';
import { displayPath } from '../../input/paths.js';
import { InputError } from '../../support/errors.js';
import { addMechanism } from '../schema.js';
import { pluginFault } from './blame.js';
import { digestOfSources } from './sources.js';

const KEY_PREFIX = 'plugin:';

export interface LoadedPlugin {
  readonly path: string;
  readonly digest: string;
  readonly mechanism: Mechanism;
}

const require = createRequire(import.meta.url);
/** By path. Node never reads a module twice, so one that failed stays here too. */
const digestsAtLoad = new Map<string, string>();
const loaded = new Map<string, LoadedPlugin>();

export const loadedPlugins = (): Iterable<LoadedPlugin> => loaded.values();

export const pluginKey = (path: string): string => KEY_PREFIX + path;

/** The file that a key of the settings names, if it is a plug-in's. */
export function pluginPathOf(key: string): string | undefined {
  return key.startsWith(KEY_PREFIX) ? key.slice(KEY_PREFIX.length) : undefined;
}

/** `path` is real and absolute. Its parameters and counters are declared from now on. */
export function loadPlugin(path: string): LoadedPlugin {
  const digest = digestOfSources(path);
  if ((digestsAtLoad.get(path) ?? digest) !== digest) {
    throw new InputError(
      `the plug-in ${displayPath(path)} has changed since this process loaded it. In a notebook, restart the kernel`,
    );
  }
  digestsAtLoad.set(path, digest);
  const plugin = loaded.get(path) ?? { path, digest, mechanism: declare(path) };
  loaded.set(path, plugin);
  return plugin;
}

function declare(path: string): Mechanism {
  // Only now, since it brings in zod, which a plain run does without.
  const { mechanismOf }: typeof import('./adapter.js') = require('./adapter.js');
  try {
    const exports = require(path);
    const mechanism = mechanismOf(exports?.[Symbol.toStringTag] === 'Module' ? exports.default : exports, path);
    addMechanism(mechanism);
    return mechanism;
  } catch (error) {
    const awaits = (error as NodeJS.ErrnoException)?.code === 'ERR_REQUIRE_ASYNC_MODULE';
    throw new InputError(pluginFault(path, awaits ? 'it cannot await at its top level' : error));
  }
}

/** Loads those that `settings` name, and makes sure that they are what was read when the settings were made. */
export function pluginsIn(settings: Readonly<Record<string, ParameterValue>>): LoadedPlugin[] {
  return Object.keys(settings).flatMap((key) => {
    const path = pluginPathOf(key);
    if (path === undefined) return [];
    const plugin = loaded.get(path) ?? loadPlugin(path);
    if (plugin.digest === settings[key]) return [plugin];
    throw new InputError(`the plug-in ${displayPath(path)} changed while the sweep ran`);
  });
}
