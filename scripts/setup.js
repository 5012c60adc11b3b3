// Installs the dependencies and builds dist/, each only when it is out of date.
// With --no-install it only builds: that is npm's `prepare` step, which follows npm's own install and precedes a pack.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');

function run(command, args, options = {}) {
  const { status } = spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2], ...options });
  if (status !== 0) process.exit(status ?? 1);
}

/** Runs `work` unless the stamp file says that it already ran for this fingerprint. */
function whenChanged(stampFile, fingerprint, work) {
  const stamp = join(root, stampFile);
  const digest = createHash('sha256').update(fingerprint).digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  work();
  writeFileSync(stamp, digest);
}

function filesUnder(folder, extension) {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { recursive: true }).filter((file) => file.endsWith(extension));
}

function install() {
  console.error('Installing dependencies...');
  run('npm', ['ci', '--include=dev', '--no-audit', '--no-fund', '--loglevel=error'], {
    shell: process.platform === 'win32',
  });
}

function build() {
  // tsc never deletes, and the output of a removed source would still count as engine code.
  const orphaned = (file) => !existsSync(join(root, 'src', file.replace(/\.js$/, '.ts')));
  if (filesUnder('dist', '.js').some(orphaned)) rmSync(join(root, 'dist'), { recursive: true });
  const compiler = join(root, 'node_modules/typescript/bin/tsc');
  if (!existsSync(compiler)) {
    console.error('Building schedlab needs its development dependencies. Run: npm run build');
    process.exit(1);
  }
  run(process.execPath, [compiler]);
}

const lockfile = readFileSync(join(root, 'package-lock.json'), 'utf8');
const sources = ['tsconfig.json', ...filesUnder('src', '.ts').map((file) => join('src', file))];
const sourceTimes = sources.map((file) => `${file} ${statSync(join(root, file)).mtimeMs}`);

if (!process.argv.includes('--no-install')) whenChanged('node_modules/.installed', lockfile, install);
whenChanged('dist/.built', lockfile + sourceTimes.join('\n'), build);

// Node lets a notebook in this checkout import the package by name, but tslab looks for its types here alone.
const notebookTypes = join(root, 'node_modules/schedlab.d.ts');
if (!existsSync(notebookTypes)) writeFileSync(notebookTypes, "export * from '../dist/index.js';\n");
