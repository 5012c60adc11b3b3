import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { packagePath } from '../support/package-root.js';

const ENGINE_FOLDERS = ['isa', 'compiler', 'core', 'mechanisms', 'machine', 'support', 'sweep/simulation'];

/** These only put a price on counters. What they decide about timing reaches a key through its parameters. */
const COST_CODE = /^(core|mechanisms)\/(.*\/)?hardware|^machine\/cost/;

let installed: string | undefined;

/** Changes whenever the code that determines counters does. */
export function engineDigest(): string {
  installed ??= digestOfBuild(packagePath('dist'));
  return installed;
}

export function digestOfBuild(root: string): string {
  const files = ENGINE_FOLDERS.filter((folder) => existsSync(join(root, folder)))
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' }).map(
        (file) => `${folder}/${file.replaceAll(sep, '/')}`,
      ),
    )
    .filter((file) => file.endsWith('.js') && !COST_CODE.test(file));
  const hash = createHash('sha256');
  for (const file of files.sort()) hash.update(`${file}\0`).update(readFileSync(join(root, file)));
  return hash.digest('hex');
}
