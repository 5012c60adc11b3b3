import { readdirSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { machineJsonSchema, sweepJsonSchema, technologyJsonSchema } from '../../../src/cli/reference/json-schema.js';
import { packagePath } from '../../../src/support/package-root.js';

const ajv = new Ajv({ strict: false, inlineRefs: false, code: { optimize: false } });
const checks = {
  sweep: ajv.compile(sweepJsonSchema()),
  machine: ajv.compile(machineJsonSchema()),
  technology: ajv.compile(technologyJsonSchema()),
};
const accepts = (kind, yaml) => checks[kind](parse(yaml, { merge: true }));

const examples = readdirSync(packagePath('sweeps'), { recursive: true }).filter((file) => file.endsWith('.yaml'));

test.each(examples)('sweeps/%s names its schema, and keeps to it', (file) => {
  const path = packagePath('sweeps', file);
  const text = readFileSync(path, 'utf8');
  const [, schema = '', kind] = /^# yaml-language-server: \$schema=(.*\/(\w+)\.schema\.json)\n/.exec(text) ?? [];
  expect(resolve(dirname(path), schema)).toBe(packagePath('schema', `${kind}.schema.json`));
  expect(accepts(kind, text), JSON.stringify(checks[kind].errors?.slice(0, 3))).toBe(true);
});

test.each([
  ['sweep', 'set: {memory: {l1d.size: 32 KiB}}\nskip_refused: yes\nregion: {measure: 2_000_000}', true],
  ['sweep', 'set: {core.widht: 8}', false],
  ['sweep', 'grid: {scheduler.select: [oldest, mine]}', false],
  ['sweep', 'grid: {scheduler.select: [oldest, mine]}\nplugins: mine.js', true],
  ['sweep', 'set: {scheduler.mine.bits: 2}\nplugins: [a.js, b.js]', true],
  ['sweep', 'plugins: {a: b}', false],
  ['sweep', 'x-wide: &wide {core.width: 8}\nset: {<<: *wide}', true],
  ['sweep', 'sample: 100', true],
  ['sweep', 'sample: {point: 100}', false],
  ['sweep', 'search: {objectives: [bips, area_mm2], constraints: area_mm2 < 5, budget: 1k}', true],
  ['sweep', 'search: {objectives: {bips: most}, budget: 10}', false],
  ['sweep', 'search: {objectives: {bips: max}}', false],
  ['machine', 'extends: stark\nscheduler.mine.bits: 2', false],
  ['machine', 'plugins: mine.js\nscheduler.mine.bits: 2', true],
  ['technology', 'fo4_ps: 12\ntechnology: {alu_pj: 1}', true],
  ['technology', 'core.rob: 8', false],
])('the %s schema on %j: %s', (kind, yaml, valid) => {
  expect(accepts(kind, kind === 'sweep' ? `workloads: int\n${yaml}` : yaml)).toBe(valid);
});
