import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';
import { displayPath } from '../../input/paths.js';

/** What a plug-in threw, with the line of its file if that can be found. */
export function pluginFault(path: string, thrown: unknown): string {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  const line = lineIn(error.stack ?? '', path) ?? (error instanceof SyntaxError ? syntaxErrorLine(path) : undefined);
  return `the plug-in ${displayPath(path)}${line ? `:${line}` : ''}: ${error.message}`;
}

function lineIn(trace: string, path: string): string | undefined {
  const after = [basename(path), encodeURI(basename(path))].map((name) => trace.split(`${name}:`)[1]).find(Boolean);
  return /^\d+/.exec(after ?? '')?.[0];
}

/** Node prints the place of a module's syntax error, but does not put it in the error. */
function syntaxErrorLine(path: string): string | undefined {
  return lineIn(spawnSync(process.execPath, ['--check', path], { encoding: 'utf8' }).stderr ?? '', path);
}
