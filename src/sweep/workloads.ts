/** From what the user named to programs that are ready to run. */
import { basename, extname } from 'node:path';
import type { NumberParameter } from '../core/declarations.js';
import type { Image } from '../isa/distance/image.js';
import type { ProgramSpec } from '../isa/instruction-source.js';
import { programDigest, startProgram } from '../isa/program.js';
import { PARAMETERS } from '../machine/schema.js';
import { InputError } from '../support/errors.js';
import { suggestion } from '../support/suggestions.js';
import { type Category, findWorkloads, listWorkloads, suiteNames } from '../workloads/catalog.js';
import { irFilesOf } from '../workloads/ir.js';
import { irDigest } from './simulation/compiled.js';
import { type RegionRequest, resolveRegion } from './simulation/region.js';
import type { Target } from './simulation/target.js';

export interface NamedTarget extends Target {
  readonly name: string;
  readonly category?: Category;
}

type Regions = readonly (RegionRequest | undefined)[];

/** The members of a suite, or one program of the catalog. `regions` go over each one's default region. */
export function catalogTargets(name: string, regions: Regions): NamedTarget[] | undefined {
  return findWorkloads(name.toLowerCase())?.map((workload) => {
    const { name, category, program, region } = workload;
    const files = irFilesOf(workload);
    const ir = files.length > 0 ? { files, digest: irDigest(files) } : undefined;
    return { name, category, program, digest: programDigest(program), region: resolveRegion(region, ...regions), ir };
  });
}

export function unknownWorkload(name: string): InputError {
  const names = [...suiteNames(), ...listWorkloads().map((workload) => workload.name)];
  return new InputError(`unknown workload "${name}"${suggestion(name, names, 'See "schedlab list workloads"')}`);
}

/** Loads the program once, so that a file that cannot run is refused before anything else has. */
export function programTarget(program: ProgramSpec, regions: Regions): NamedTarget {
  const source = startProgram(program);
  source.dispose();
  const parameters = source.image && parametersOf(source.image);
  const name = basename(program.path, extname(program.path) === '.out' ? '' : extname(program.path));
  return { name, program, digest: programDigest(program), region: resolveRegion(...regions), parameters };
}

/** A file may use shorter distances than any machine has. */
function parametersOf({ isa, settings }: Image): Target['parameters'] {
  const limits = Object.entries(settings).map(([name, value]) => {
    const parameter = PARAMETERS.get(`${isa.name}.${name}`) as NumberParameter;
    return [parameter.name, Math.max(parameter.min, value)];
  });
  return { 'core.isa': isa.name, ...Object.fromEntries(limits) };
}
