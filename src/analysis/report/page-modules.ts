/** Puts the page's script, which is the build of browser/ and of what that imports, into the page without a bundler. */
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { packagePath } from '../../support/package-root.js';

export const MAIN_MODULE = 'analysis/report/browser/main.js';

/** An import map with each module in a `data:` URL. Those have no folder, so relative imports become the map's names. */
export function importMap(): { imports: Record<string, string> } {
  const imports: Record<string, string> = {};
  const names = new Set([MAIN_MODULE]);
  for (const name of names) {
    const link = (_: string, statement: string, specifier: string): string => {
      if (!specifier.startsWith('.')) throw new Error(`${name} imports ${specifier}, which the report's page lacks`);
      const imported = posix.join(posix.dirname(name), specifier);
      names.add(imported);
      return `${statement}'${imported}'`;
    };
    const source = readFileSync(packagePath('dist', name), 'utf8').replace(
      /^((?:import|export) [^;']* from )'([^']+)'/gm,
      link,
    );
    imports[name] = `data:text/javascript;base64,${Buffer.from(`${source}\n//# sourceURL=${name}`).toString('base64')}`;
  }
  return { imports };
}
