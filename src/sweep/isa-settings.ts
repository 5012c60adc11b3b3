/** Fits a machine to its program's instruction set, or refuses the pair. */
import { refuse } from '../input/entry.js';
import { displayPath } from '../input/paths.js';
import { machineFrom, overlay, type Setting, type Settings } from '../machine/machine-file.js';
import { METRICS } from '../machine/schema.js';
import { COMPILER_PARAMETERS } from '../mechanisms/distance/parameters.js';
import { type DesignSpace, settingsAt } from './design-space.js';
import type { Point } from './grid.js';
import type { Target } from './simulation/target.js';

const ISA = 'core.isa';

/** What a file of a distance ISA declares fills in what the machine leaves open. Otherwise, `settings` itself. */
export function settingsFor(target: Target, settings: Settings): Settings {
  const { parameters, program, ir } = target;
  const chosen = settings.get(ISA);
  const file = displayPath(program.path);
  if (!parameters) {
    if (!chosen || chosen.value === 'riscv' || ir) return settings;
    refuse(
      chosen,
      `${ISA} is ${chosen.value}, but ${file} is a RISC-V binary. Only the int and livermore suites are compiled for the machine; for a program of your own, see "schedlab compile"`,
    );
  }
  const isa = parameters[ISA];
  if (chosen && chosen.value !== isa) refuse(chosen, `${ISA} is ${chosen.value}, but ${file} is a ${isa} program`);
  for (const [name, setting] of settings) {
    if (!name.startsWith(`${isa}.`)) continue;
    if (name in parameters && setting.value < parameters[name])
      refuse(setting, `${name} is ${setting.value}, but ${file} is compiled for ${parameters[name]}`);
    if (COMPILER_PARAMETERS.some((option) => option.name === name) && !(name in parameters) && !setting.fromPreset)
      refuse(setting, `${name} has no effect: ${file} is already compiled`);
  }
  return overlay(declaredBy(target), settings);
}

function declaredBy({ parameters = {}, program }: Target): Map<string, Setting> {
  const place = displayPath(program.path);
  return new Map(Object.entries(parameters).map(([name, value]) => [name, { value, place, fromPreset: true }]));
}

/** What all of a sweep's programs declare, and nothing in it sets, is part of its machine. */
export function withSharedDeclarations(space: DesignSpace, targets: readonly Target[]): DesignSpace {
  const choices = space.axes.flatMap((axis) => axis.choices);
  const layers = [space.machine, space.fixed, ...choices.flatMap(({ machine, settings }) => [machine, settings])];
  const shared = [...declaredBy(targets[0])].filter(
    ([name, { value }]) =>
      targets.every(({ parameters }) => parameters?.[name] === value) && !layers.some((layer) => layer?.has(name)),
  );
  return { ...space, fixed: overlay(new Map(shared), space.fixed) };
}

/** Refuses any run that cannot be. Returns `metrics`, and the columns that only some programs' ISAs have. */
export function checkRuns(
  space: DesignSpace,
  points: readonly Point[],
  targets: readonly Target[],
  metrics: readonly string[],
): string[] {
  const names = new Set(metrics);
  const files = targets.filter(({ parameters }) => parameters);
  const binary = names.has('native_instructions')
    ? targets.find(({ parameters, ir }) => !parameters && !ir)
    : undefined;
  for (const point of files.length > 0 || binary ? points : []) {
    const settings = settingsAt(space, point);
    if (binary) settingsFor(binary, settings);
    for (const machine of files.map((file) => machineFrom(settingsFor(file, settings)))) {
      for (const { name, when, histogram } of METRICS.values()) if (!histogram && when?.holds(machine)) names.add(name);
    }
  }
  return [...METRICS.keys()].filter((name) => names.has(name));
}
