/** Makes a `Mechanism` of a plug-in. */
import { COUNTERS } from '../../core/counters.js';
import type { Parameters } from '../../core/declarations.js';
import { choice } from '../../core/declare.js';
import { queueArrays, selectPath } from '../../core/hardware/scheduler.js';
import type { Mechanism } from '../../core/mechanism.js';
import type { Circuits } from '../../cost/circuits.js';
import { ACCESS_KINDS, type Structure } from '../../cost/hardware.js';
import { InputError } from '../../support/errors.js';
import { suggestion } from '../../support/suggestions.js';
import { pluginFault } from './blame.js';
import { attachPlugin, SELECT_AXIS } from './core-view.js';
import { asPlugin, asStructures } from './definition.js';
import type { Plugin, PluginStructure } from './interface.js';

export function mechanismOf(exported: unknown, path: string): Mechanism {
  const plugin = asPlugin(exported);
  const { axis, choices, parameters, counters } = plugin;
  const blamed = <Result>(work: () => Result): Result => {
    try {
      return work();
    } catch (error) {
      throw new InputError(pluginFault(path, error));
    }
  };
  return {
    axis,
    choices,
    newAxis: axis === SELECT_AXIS ? undefined : choice(axis, 'off', ['off'], 'Turns a plug-in on.'),
    parameters,
    counters,
    hardware: (machine, circuits) => ({ structures: blamed(() => structuresOf(plugin, machine, circuits)) }),
    refusal(machine) {
      const reason = blamed(() => plugin.refusal?.(machine));
      return reason ? { reason: `${axis} ${machine.choice(axis)}: ${reason}`, parameters: [axis] } : undefined;
    },
    attach: (core) => attachPlugin(plugin, path, core),
  };
}

function structuresOf(plugin: Plugin, machine: Parameters, circuits: Circuits): Structure[] {
  const counters = [...Object.values(COUNTERS), ...(plugin.counters ?? [])].map(({ name }) => name);
  const selectTrees = queueArrays(machine).flatMap(selectPath);
  return asStructures(plugin.hardware(machine, circuits)).map(({ inSelect, ...structure }) => {
    checkActivity(structure, counters);
    // The prefix keeps its names apart from the core's, which are no promise.
    return { ...structure, name: `${plugin.axis}: ${structure.name}`, follows: inSelect ? selectTrees : undefined };
  });
}

/** Before the sweep, and not when its results are priced. */
function checkActivity(structure: PluginStructure, counters: readonly string[]): void {
  for (const [kind, price] of ACCESS_KINDS) {
    for (const counter of Object.keys(structure[kind] ?? {})) {
      const subject = `the structure "${structure.name}"`;
      if (structure.circuit[price] === undefined)
        throw new Error(`${subject} has ${kind}, which its circuit cannot do`);
      if (!counters.includes(counter))
        throw new Error(
          `${subject} names no counter in "${counter}"${suggestion(counter, counters, 'See "schedlab list metrics"')}`,
        );
    }
  }
}
