/** The papers that can be reproduced: each folder under sweeps/papers/ that has a paper.json. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { InputError } from '../support/errors.js';
import { packagePath } from '../support/package-root.js';
import { suggestion } from '../support/suggestions.js';

export interface Paper {
  readonly id: string;
  readonly title: string;
  readonly authors: string;
  /** Where and when it appeared. */
  readonly venue: string;
  /** Its programs are compiled from LLVM IR, so that no RISC-V binary can stand in for them. */
  readonly compiled: boolean;
  /** The names of its sweeps: sweeps/papers/<id>/<name>.yaml. */
  readonly sweeps: readonly string[];
}

export function listPapers(root: string = packagePath('sweeps', 'papers')): Paper[] {
  return readdirSync(root)
    .sort()
    .filter((id) => existsSync(join(root, id, 'paper.json')))
    .map((id) => {
      const {
        title,
        authors,
        venue,
        compiled = false,
      } = JSON.parse(readFileSync(join(root, id, 'paper.json'), 'utf8'));
      const files = readdirSync(join(root, id)).filter((file) => file.endsWith('.yaml'));
      return { id, title, authors, venue, compiled, sweeps: files.map((file) => basename(file, '.yaml')).sort() };
    });
}

export function findPaper(id: string): Paper {
  const papers = listPapers();
  const paper = papers.find((candidate) => candidate.id === id);
  if (paper) return paper;
  const ids = papers.map((candidate) => candidate.id);
  throw new InputError(`there is no paper "${id}"${suggestion(id, ids, 'See: schedlab list papers')}`);
}
