import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

/** Any quoted relative path, which covers `import`, `require` and `new URL(...)` with no need to parse. */
const RELATIVE_PATH = /(['"`])(\.\.?\/[^'"`\n]+)\1/g;
const SCRIPT = /\.[cm]?js$/;

/** Of a plug-in's file and every file that it names, directly or not. Moving them all together leaves it the same. */
export function digestOfSources(path: string): string {
  const hash = createHash('sha256');
  const files = new Set([path]);
  for (const file of files) {
    const bytes = readFileSync(file);
    hash.update(`${bytes.length}\0`).update(bytes);
    if (file !== path && !SCRIPT.test(file)) continue;
    for (const [, , relative] of bytes.toString().matchAll(RELATIVE_PATH)) {
      const named = resolve(dirname(file), relative);
      for (const candidate of [named, `${named}.js`, `${named}.json`, `${named}/index.js`]) {
        if (isFile(candidate)) files.add(candidate);
      }
    }
  }
  return hash.digest('hex');
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
