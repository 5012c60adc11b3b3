/** Turns the parameters that a user set into a whole machine, or refuses them with the reason. */
import type { ParameterDeclaration, Parameters, ParameterValue } from '../core/declarations.js';
import { type Mechanism, whenChosen } from '../core/mechanism.js';
import { CORE_PARAMETERS } from '../core/parameters/index.js';
import { displayPath } from '../input/paths.js';
import { MECHANISMS } from '../mechanisms/registry.js';
import { InputError } from '../support/errors.js';
import { COST_PARAMETERS, machineHardware, timingValuesOf } from './cost.js';
import { type LoadedPlugin, loadedPlugins, pluginPathOf, pluginsIn } from './plugins/load.js';
import { PARAMETERS } from './schema.js';

export type Settings = Readonly<Record<string, ParameterValue>>;

export interface Machine extends Parameters {
  /** Every parameter that has an effect, and as `plugins.<axis>` the digest of each plug-in that does. */
  readonly values: Record<string, ParameterValue>;
  /** Those that determine the counters. */
  readonly timingValues: Record<string, ParameterValue>;
  /** The parameters that were set but have no effect on this machine. */
  readonly ignored: { readonly name: string; readonly reason: string }[];
  readonly mechanisms: readonly Mechanism[];
}

export class MachineError extends InputError {
  constructor(
    message: string,
    /** The parameters involved, so that the message can point to where one was set. */
    readonly parameters: readonly string[],
  ) {
    super(message);
  }
}

/** What is wrong with a value, completing "<name> must be ...", or undefined. */
function expectationMissed(declaration: ParameterDeclaration, value: ParameterValue): string | undefined {
  if (declaration.type === 'flag') return typeof value === 'boolean' ? undefined : 'true or false';
  if (declaration.type === 'choice') {
    return declaration.choices.includes(value as string) ? undefined : `one of ${declaration.choices.join(', ')}`;
  }
  const { type, min, max, powerOfTwo } = declaration;
  const valid =
    typeof value === 'number' &&
    value >= min &&
    value <= max &&
    (type === 'real' || Number.isInteger(value)) &&
    (!powerOfTwo || Number.isInteger(Math.log2(value)));
  const kind = powerOfTwo ? 'a power of two' : type === 'real' ? 'a number' : 'a whole number';
  return valid ? undefined : `${kind} from ${min} to ${max}`;
}

function checkValue(name: string, value: ParameterValue): void {
  const declaration = PARAMETERS.get(name);
  if (!declaration && pluginPathOf(name) !== undefined) return;
  if (!declaration) throw new MachineError(`there is no parameter ${name}`, [name]);
  const expected = expectationMissed(declaration, value);
  if (expected) throw new MachineError(`${name} must be ${expected}, not ${value}`, [name]);
}

/** Works out values on demand. A parameter that has no effect reads as its default, so it cannot have one by mistake. */
function lookUp(settings: Settings): Parameters & { value(name: string): ParameterValue } {
  const known = new Map<string, ParameterValue>();
  const resolve = (name: string): ParameterValue => {
    const declaration = PARAMETERS.get(name);
    if (!declaration) throw new Error(`the parameter ${name} is not declared`);
    const isSet = Object.hasOwn(settings, name) && (declaration.when?.holds(parameters) ?? true);
    const given = isSet ? settings[name] : declaration.default;
    const value = typeof given === 'object' ? given.value(parameters) : given;
    // Keeps whole numbers as small integers, which the cycle loop's speed depends on.
    return typeof value === 'number' && (value | 0) === value ? value | 0 : value;
  };
  const value = (name: string): ParameterValue => {
    if (!known.has(name)) known.set(name, resolve(name));
    return known.get(name) as ParameterValue;
  };
  const parameters = {
    value,
    number: (name: string) => value(name) as number,
    choice: (name: string) => value(name) as string,
    flag: (name: string) => value(name) as boolean,
  };
  return parameters;
}

/** A machine depends on the plug-ins that it lists, whichever others this process has loaded. */
function accountForPlugins(machine: Omit<Machine, 'timingValues'>, settings: Settings, listed: LoadedPlugin[]): void {
  for (const plugin of loadedPlugins()) {
    const { mechanism, path, digest } = plugin;
    const { axis, newAxis } = mechanism;
    const chosen = machine.mechanisms.includes(mechanism);
    if (listed.includes(plugin)) {
      if (!chosen) continue;
      machine.values[`plugins.${axis}`] = digest;
      // Faults in its hardware would otherwise show only once its runs were done.
      machineHardware(machine);
    } else if (chosen || (newAxis && Object.hasOwn(settings, axis))) {
      throw new MachineError(`${axis} ${machine.choice(axis)} needs ${displayPath(path)} under "plugins"`, [axis]);
    } else if (newAxis) {
      delete machine.values[axis];
    }
  }
}

export function resolveMachine(settings: Settings): Machine {
  const plugins = pluginsIn(settings);
  for (const [name, value] of Object.entries(settings)) checkValue(name, value);
  const { value, ...parameters } = lookUp(settings);
  const mechanisms = MECHANISMS.filter((mechanism) => whenChosen(mechanism).holds(parameters));
  for (const part of [...CORE_PARAMETERS, ...mechanisms, COST_PARAMETERS]) {
    const refusal = part.refusal?.(parameters);
    if (refusal) throw new MachineError(refusal.reason, refusal.parameters);
  }

  const values: Record<string, ParameterValue> = {};
  const ignored: Machine['ignored'] = [];
  for (const { name, when } of PARAMETERS.values()) {
    if (!when || when.holds(parameters)) values[name] = value(name);
    else if (Object.hasOwn(settings, name)) ignored.push({ name, reason: `it applies only when ${when.text}` });
  }
  const machine = { ...parameters, values, ignored, mechanisms };
  accountForPlugins(machine, settings, plugins);
  return { ...machine, timingValues: timingValuesOf(parameters, values) };
}
