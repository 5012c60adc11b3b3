import { displayPath } from '../../input/paths.js';

/** What a plug-in threw, with the line of its file if the stack has one. */
export function pluginFault(path: string, thrown: unknown): string {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  const file = path.split(/[\\/]/).at(-1) ?? '';
  const stack = error.stack ?? '';
  const after = [file, encodeURI(file)].map((name) => stack.split(`${name}:`)[1]).find(Boolean);
  const line = /^\d+/.exec(after ?? '')?.[0];
  return `the plug-in ${displayPath(path)}${line ? `:${line}` : ''}: ${error.message}`;
}
