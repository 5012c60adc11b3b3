// Rewrites the tables of docs/cost-model.md and the technology file. With --check, fails if either is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { TECHNOLOGY_PARAMETERS } from '../../dist/cost/technology.js';
import { packagePath } from '../../dist/support/package-root.js';
import { TABLES } from './tables.js';

function withTables(page) {
  return Object.entries(TABLES).reduce((text, [name, table]) => {
    const block = new RegExp(`(<!-- ${name} -->)[^]*?(<!-- end -->)`);
    if (!block.test(text)) throw new Error(`docs/cost-model.md has no place for the table "${name}"`);
    return text.replace(block, (_, start, end) => `${start}\n\n${table()}\n\n${end}`);
  }, page);
}

function technologyFile() {
  const constants = TECHNOLOGY_PARAMETERS.map(
    ({ name, unit, description, default: value }) => `# ${description}\n${name.split('.')[1]}: ${value} # ${unit}\n`,
  );
  return `# yaml-language-server: $schema=../../schema/technology.schema.json
# The built-in technology: 22 nm, high performance. To use another, copy this file, change or delete any lines,
# and name the copy in a sweep or a machine with \`technology: my-process.yaml\`. Editing this file alone changes nothing.
# McPAT: derived from reference/mcpat. Yao: Table 3 of the ALU cascading paper. Assumed: no source.

${constants.join('\n')}`;
}

const FILES = { 'docs/cost-model.md': withTables, 'sweeps/technology/22nm.yaml': technologyFile };

for (const [file, rewrite] of Object.entries(FILES)) {
  const old = readFileSync(packagePath(file), 'utf8');
  const text = rewrite(old);
  if (!process.argv.includes('--check')) writeFileSync(packagePath(file), text);
  else if (text !== old) {
    console.error(`${file} is out of date: run npm run docs`);
    process.exitCode = 1;
  }
}
