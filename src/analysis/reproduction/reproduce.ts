/** Reproduces papers: runs their sweeps, executes their notebooks, and records their claims. */
import { dirname, join, resolve } from 'node:path';
import { InputError, RunError } from '../../support/errors.js';
import { packagePath } from '../../support/package-root.js';
import { suggestion } from '../../support/suggestions.js';
import { runSweep } from '../../sweep/run-sweep.js';
import { loadSweep, type Sweep } from '../../sweep/sweep-file.js';
import { findWorkloads, suiteNames } from '../../workloads/catalog.js';
import { countText } from '../labels.js';
import { executeCells } from '../notebook/execute.js';
import { type Cell, outputsOf, readNotebook, writeNotebook } from '../notebook/ipynb.js';
import { listPapers, type Paper } from '../papers.js';
import { CLAIMS_TYPE, type JudgedClaim, judge, updateClaimsFile } from './claims.js';
import { writeComputedTables } from './computed-tables.js';
import { RESULTS_VARIABLE } from './open-paper.js';

const REAL_SUITE = 'real';
const QUICK_REGION = { functional_warmup: 300_000, warmup: 10_000, measure: 50_000 };

export interface ReproduceOptions {
  readonly quick?: boolean;
  /** A suite, in place of the papers' own. */
  readonly workloads?: string;
  readonly jobs?: number;
}

/** A paper whose files have been read and checked. */
export interface Reproduction {
  readonly paper: Paper;
  readonly sweeps: readonly Sweep[];
  readonly cells: readonly Cell[];
}

export interface Reproduced {
  readonly claims: JudgedClaim[];
  readonly notebook: string;
  readonly claimsFile: string;
}

export function prepare(paper: Paper, { quick, workloads }: ReproduceOptions): Reproduction {
  if (paper.compiled && workloads !== undefined) {
    throw new InputError(
      `${paper.id} compiles its own programs for another instruction set, so it takes no --workloads`,
    );
  }
  const region = quick ? QUICK_REGION : undefined;
  const sweeps = paper.sweeps.map((name) => {
    const file = packagePath('sweeps', 'papers', paper.id, `${name}.yaml`);
    const own = loadSweep(file, { region });
    return workloads === undefined ? own : loadSweep(file, { region, workloads: counterparts(own, workloads) });
  });
  return { paper, sweeps, cells: readNotebook(shippedNotebook(paper)) };
}

/** Of all the papers, those that can run the suite. */
export function papersFor({ workloads }: ReproduceOptions): Paper[] {
  return listPapers().filter(({ compiled }) => !compiled || workloads === undefined);
}

/** The members of the suite that are in the sweep's own categories, or else all of them. */
function counterparts(sweep: Sweep, suite: string): string[] {
  const members = findWorkloads(suite);
  if (!members) throw new InputError(`there is no suite "${suite}"${suggestion(suite, suiteNames())}`);
  const alike = members.filter(({ category }) => sweep.workloads.some((own) => own.category === category));
  return (alike.length > 0 ? alike : members).map(({ name }) => name);
}

function shippedNotebook({ id }: Paper): string {
  return packagePath('notebooks', `${id}.ipynb`);
}

/** Only a full run on the papers' own workloads may replace the committed results. */
function rootFolder({ quick, workloads }: ReproduceOptions): string {
  const variant = [workloads, quick && 'quick'].filter(Boolean);
  return variant.length === 0 ? '.' : join('results', ['reproduce', ...variant].join('-'));
}

const resultsFolder = (options: ReproduceOptions): string => join(rootFolder(options), 'results', 'papers');

export async function runPaperSweeps({ paper, sweeps }: Reproduction, options: ReproduceOptions): Promise<void> {
  const results = resultsFolder(options);
  for (const sweep of sweeps) {
    const out = join(results, paper.id, sweep.name);
    const { failures } = await runSweep(sweep, { out, jobs: options.jobs, overwrite: true });
    if (failures.length === 0) continue;
    const [{ label, error }] = failures;
    throw new RunError(`${countText(failures.length, 'run')} failed in ${out}. The first is ${label}: ${error}`);
  }
  writeComputedTables(paper.id, join(results, paper.id));
}

/** Executes the notebook on the results that `runPaperSweeps` left, and records its claims. */
export async function judgePaper({ paper, cells }: Reproduction, options: ReproduceOptions): Promise<Reproduced> {
  const root = rootFolder(options);
  const results = resultsFolder(options);
  const notebook = join(root, 'notebooks', `${paper.id}.ipynb`);
  console.error(`Executing ${notebook}`);
  const folder = dirname(shippedNotebook(paper));
  const executed = await executeCells(cells, { name: notebook, folder, env: { [RESULTS_VARIABLE]: resolve(results) } });
  const tables = outputsOf(executed, CLAIMS_TYPE);
  if (tables.length !== 1) throw new RunError(`${notebook} must call showClaims once, not ${tables.length} times`);
  const claims = judge(paper.id, tables[0] as Record<string, number>);
  const scoresReal = options.workloads === REAL_SUITE && !options.quick;
  const claimsFile = join(scoresReal ? '.' : root, 'results', 'claims.csv');
  updateClaimsFile(claimsFile, paper.id, claims, scoresReal ? 'real' : 'bundled');
  writeNotebook(notebook, executed);
  return { claims, notebook, claimsFile };
}
