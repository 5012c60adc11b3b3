/** The entries under `workloads:`. */
import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { z } from 'zod';
import { at, bracketHint, type Entry, fieldsOf, refuse } from '../input/entry.js';
import { pathFrom } from '../input/paths.js';
import { entryAt, validate } from '../input/validate.js';
import type { ProgramSpec } from '../isa/instruction-source.js';
import { InputError } from '../support/errors.js';
import type { RegionRequest } from './simulation/region.js';
import { readRegion, workloadSchema } from './sweep-schema.js';
import { catalogTargets, type NamedTarget, programTarget, unknownWorkload } from './workloads.js';

const PROGRAM_KEYS = ['args', 'files', 'stdin', 'sysroot', 'category'];

export interface WorkloadContext {
  /** Paths are relative to it. */
  readonly folder: string;
  /** Beneath an entry's own region. */
  readonly region?: RegionRequest;
  /** Above it. */
  readonly override?: RegionRequest;
  readonly note: (message: string) => void;
}

/** A program that two entries name alike (`[all, int]`) runs once. */
export function readWorkloads(entries: readonly Entry[], context: WorkloadContext): NamedTarget[] {
  const targets = new Map<string, NamedTarget>();
  for (const entry of entries) {
    for (const target of readWorkload(entry, context)) {
      const earlier = targets.get(target.name) ?? target;
      if (JSON.stringify([earlier.digest, earlier.region]) !== JSON.stringify([target.digest, target.region])) {
        refuse(entry, `two different workloads are called "${target.name}". Each needs its own "name"`);
      }
      targets.set(target.name, earlier);
    }
  }
  return [...targets.values()];
}

function readWorkload(entry: Entry, context: WorkloadContext): NamedTarget[] {
  if (entry.kind === 'scalar') return readName(entry.text, entry, undefined, context);
  const { name, program, category, ...inputs } = validate(entry, workloadSchema, 'a workload');
  const fields = fieldsOf(entry, 'a workload');
  const region = readRegion(fields.get('region'));
  if (name?.trim() === '') refuse(entry, 'the name of a workload is empty');
  if (program !== undefined) {
    const spec = readProgram(program, inputs, entry, context);
    const target = at(entry, () => programTarget(spec, [context.region, region, context.override]));
    return [{ ...target, name: name ?? target.name, category }];
  }
  const stray = PROGRAM_KEYS.find((key) => fields.has(key));
  if (stray) refuse(entry, `a workload with "${stray}" needs "program"`);
  return readName(name ?? refuse(entry, 'a workload needs "program" or "name"'), entry, region, context);
}

function readName(
  name: string,
  entry: Entry,
  region: RegionRequest | undefined,
  context: WorkloadContext,
): NamedTarget[] {
  const regions = [context.region, region, context.override];
  const path = resolve(pathFrom(context.folder, name));
  return at(entry, () => {
    const targets = catalogTargets(name, regions);
    if (targets) return targets;
    if (statSync(path, { throwIfNoEntry: false })?.isFile()) return [programTarget({ path }, regions)];
    if (bracketHint(entry)) throw new InputError(`unknown workload "${name}"${bracketHint(entry)}`);
    throw unknownWorkload(name);
  });
}

function readProgram(
  program: string,
  { args = [], files = [], stdin, sysroot }: z.output<typeof workloadSchema>,
  entry: Entry,
  { folder, note }: WorkloadContext,
): ProgramSpec {
  const existing = (written: string, ...path: (string | number)[]): string => {
    const found = pathFrom(folder, written);
    return existsSync(found) ? resolve(found) : refuse(entryAt(entry, path), `${found} does not exist`);
  };
  const given = files.map((guest, index) => ({ guest, host: existing(guest, 'files', index) }));
  for (const argument of args) {
    const path = resolve(pathFrom(folder, argument));
    if (existsSync(path) && statSync(path).isFile() && !given.some(({ host }) => path.startsWith(host))) {
      note(`${entry.place}: the program cannot read its argument ${argument} unless it is listed under "files"`);
    }
  }
  return {
    path: existing(program, 'program'),
    args,
    files: given,
    stdin: stdin && existing(stdin, 'stdin'),
    sysroot: sysroot && existing(sysroot, 'sysroot'),
  };
}
