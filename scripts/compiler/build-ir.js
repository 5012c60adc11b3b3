// Rebuilds workloads/ir with clang 19: node scripts/compiler/build-ir.js [program]...
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../dist/support/errors.js';
import { IR_ROOT } from '../../dist/workloads/ir.js';
import { irOfFolder, sourceFolders } from './committed-ir.js';

try {
  const folders = sourceFolders();
  const names = process.argv.length > 2 ? process.argv.slice(2) : [...folders.keys()];
  for (const name of names) {
    if (!folders.has(name)) throw new InputError(`${name} is not one of: ${[...folders.keys()].join(', ')}`);
    const files = irOfFolder(folders.get(name));
    rmSync(join(IR_ROOT, name), { recursive: true, force: true });
    mkdirSync(join(IR_ROOT, name), { recursive: true });
    for (const [file, text] of files) writeFileSync(join(IR_ROOT, name, file), text);
    console.log(`${name}: ${[...files.keys()].join(' ')}`);
  }
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
