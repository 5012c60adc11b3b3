/** Starts the user's own Jupyter with the TypeScript kernel, and changes nothing outside the current folder. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join, resolve } from 'node:path';
import { InputError, RunError } from '../../support/errors.js';
import { packagePath } from '../../support/package-root.js';
import { suggestion } from '../../support/suggestions.js';
import { listPapers } from '../papers.js';
import { KERNEL } from './ipynb.js';
import { kernelCommand } from './tslab.js';

const FIRST_NOTEBOOK = 'getting-started';
const JUPYTER_FOLDER = join('results', '.jupyter');
/** Not `jupyter lab`: pipx puts only these on the path. */
const FRONT_ENDS = ['jupyter-lab', 'jupyter-notebook', 'jupyter-nbclassic'];
const NO_JUPYTER = `neither JupyterLab nor Jupyter Notebook is on the PATH. Install one, and run this again:

  pipx install jupyterlab
  conda install -c conda-forge jupyterlab
  sudo apt install jupyter-notebook

Nothing else in schedlab needs Jupyter.`;

/** `name` is a file, or a notebook that ships with schedlab. Gives Jupyter's exit code. */
export async function openInJupyter(name: string = FIRST_NOTEBOOK, options: readonly string[] = []): Promise<number> {
  const { path, original } = findNotebook(name);
  requireImportable(path);
  const frontEnd = FRONT_ENDS.find((command) => spawnSync(command, ['--version'], { stdio: 'ignore' }).status === 0);
  if (!frontEnd) throw new RunError(NO_JUPYTER);
  if (original) {
    mkdirSync(dirname(path), { recursive: true });
    copyFileSync(original, path);
    console.error(`Copied ${name} to ${path}`);
  }
  const JUPYTER_PATH = [registerKernel(), process.env.JUPYTER_PATH].filter(Boolean).join(delimiter);
  const jupyter = spawn(frontEnd, [path, ...options], { stdio: 'inherit', env: { ...process.env, JUPYTER_PATH } });
  // Ctrl-C reaches Jupyter too, which asks before it stops.
  process.on('SIGINT', () => {}).on('SIGTERM', () => jupyter.kill());
  const [code] = await once(jupyter, 'exit');
  return code ?? 1;
}

/** A shipped notebook is opened as a copy, so that an update of the package does not take the user's changes away. */
function findNotebook(name: string): { path: string; original?: string } {
  const path = join('notebooks', `${name}.ipynb`);
  if (name.endsWith('.ipynb')) {
    if (!existsSync(name)) throw new InputError(`${name} does not exist`);
    return { path: name };
  }
  if (existsSync(path)) return { path };
  const shipped = [FIRST_NOTEBOOK, ...listPapers().map(({ id }) => id)];
  if (shipped.includes(name)) return { path, original: packagePath(path) };
  const hint = suggestion(name, shipped, 'Name an .ipynb file, or a paper from "schedlab list papers"');
  throw new InputError(`there is no notebook "${name}"${hint}`);
}

/** A global schedlab, or one that npx fetched, runs from a place where a notebook's imports do not look. */
function requireImportable(notebook: string): void {
  try {
    createRequire(resolve(notebook)).resolve('schedlab');
  } catch {
    throw new InputError(`${notebook} could not import schedlab from where it is. Run: npm install "${packagePath()}"`);
  }
}

/** Gives the folder in which Jupyter is to look for it. */
function registerKernel(): string {
  const { name, ...description } = KERNEL;
  const folder = join(JUPYTER_FOLDER, 'kernels', name);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'kernel.json'), `${JSON.stringify({ argv: kernelCommand(), ...description }, null, 2)}\n`);
  return resolve(JUPYTER_FOLDER);
}
