/** The committed LLVM IR of the bundled programs, from which they are compiled for the distance ISAs. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../support/package-root.js';
import type { Workload } from './catalog.js';

export const IR_ROOT = packagePath('workloads', 'ir');

const filesIn = (folder: string): string[] =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.ll'))
    .sort()
    .map((name) => join(folder, name));

export const hasIr = ({ name, bundled }: Workload): boolean => bundled && existsSync(join(IR_ROOT, name));

/** A file for each of its C files, and then the runtime's. Empty if it has no IR. */
export function irFilesOf(workload: Workload): string[] {
  return hasIr(workload) ? [...filesIn(join(IR_ROOT, workload.name)), ...filesIn(join(IR_ROOT, 'runtime'))] : [];
}
