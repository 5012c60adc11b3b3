import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join, relative, resolve } from 'node:path';

/**
 * A path as written in a file in `folder`. If there is nothing there, the file may come from another system, with
 * backslashes, or with accents that are composed the other way.
 */
export function pathFrom(folder: string, written: string): string {
  const exact = located(folder, written);
  if (existsSync(exact)) return exact;
  const slashed = written.replaceAll('\\', '/');
  const spellings = [slashed, slashed.normalize('NFC'), slashed.normalize('NFD')];
  return spellings.map((spelling) => located(folder, spelling)).find(existsSync) ?? exact;
}

/** No shell has seen the path, so `~` is expanded here. */
function located(folder: string, written: string): string {
  if (written.startsWith('~/')) return join(homedir(), written.slice(2));
  return isAbsolute(written) ? written : join(folder, written);
}

/** For messages: relative to the current folder, if the path lies inside it. */
export function displayPath(path: string): string {
  const inside = relative('.', path);
  return inside.startsWith('..') ? resolve(path) : inside || '.';
}
