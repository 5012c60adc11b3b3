import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { ProgramSpec } from '../isa/instruction-source.js';
import { InputError } from '../support/errors.js';
import { packagePath } from '../support/package-root.js';

const CATEGORIES = ['int', 'fp', 'media'] as const;

/** Loops too small to stand for programs: a suite of their own, outside `all`. */
const KERNELS = 'livermore';

export type Category = (typeof CATEGORIES)[number] | typeof KERNELS;

export interface Workload {
  readonly name: string;
  readonly description: string;
  readonly category: Category;
  /** True if the binary ships with schedlab; false for the `real` suite, which the user builds. */
  readonly bundled: boolean;
  /** The folder that holds the sources and workload.json. */
  readonly folder: string;
  readonly program: ProgramSpec;
  /** The default region, in instructions. */
  readonly region: { readonly skip: number; readonly warmup: number; readonly measure: number };
}

const SUITES: ReadonlyMap<string, (workload: Workload) => boolean> = new Map([
  ...CATEGORIES.map((category) => [category, (w: Workload) => w.bundled && w.category === category] as const),
  ['all', (w) => w.bundled && w.category !== KERNELS],
  [KERNELS, (w) => w.category === KERNELS],
  ['real', (w) => !w.bundled],
  ...CATEGORIES.map(
    (category) => [`real-${category}`, (w: Workload) => !w.bundled && w.category === category] as const,
  ),
]);

export function suiteNames(): string[] {
  return [...SUITES.keys()];
}

/** Every workload, built or not: int, fp, media, livermore and then real, each in alphabetical order. */
export function listWorkloads(): Workload[] {
  return ([...CATEGORIES, KERNELS, 'real'] as const).flatMap(readGroup);
}

/** The members of a suite or the one workload of that name, built or not. Undefined if the name is neither. */
export function selectWorkloads(nameOrSuite: string): Workload[] | undefined {
  const inSuite = SUITES.get(nameOrSuite);
  if (inSuite) return listWorkloads().filter(inSuite);
  const workload = listWorkloads().find(({ name }) => name === nameOrSuite);
  return workload && [workload];
}

/** As `selectWorkloads`, but ready to run: throws an `InputError` that gives the build command if any is unbuilt. */
export function findWorkloads(nameOrSuite: string): Workload[] | undefined {
  const workloads = selectWorkloads(nameOrSuite);
  const unbuilt = workloads?.filter((workload) => !isBuilt(workload)) ?? [];
  if (unbuilt.length > 0) {
    const subject = unbuilt.length === 1 ? `the workload ${unbuilt[0].name} is` : `the ${nameOrSuite} suite is`;
    throw new InputError(
      `${subject} not built (${unbuilt[0].program.path} is missing). Run: schedlab workloads build ${nameOrSuite}`,
    );
  }
  return workloads;
}

export function isBuilt(workload: Workload): boolean {
  return existsSync(workload.program.path);
}

/** Where the `real` suite is built. */
export function realSuiteFolder(): string {
  return resolve(process.env.SCHEDLAB_WORKLOADS || join('results', '.workloads'));
}

function readGroup(group: Category | 'real'): Workload[] {
  const root = packagePath('workloads', group);
  const names = existsSync(root) ? readdirSync(root).sort() : [];
  return names.filter((name) => existsSync(join(root, name, 'workload.json'))).map((name) => readWorkload(group, name));
}

function readWorkload(group: Category | 'real', name: string): Workload {
  const folder = packagePath('workloads', group, name);
  const { description, category, region } = JSON.parse(readFileSync(join(folder, 'workload.json'), 'utf8'));
  const bundled = group !== 'real';
  const path = join(bundled ? packagePath('workloads', 'bin') : realSuiteFolder(), `${name}.elf`);
  return { name, description, category: bundled ? group : category, bundled, folder, program: { path }, region };
}
