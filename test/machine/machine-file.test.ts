import { expect, test } from 'vitest';
import { entryFrom } from '../../src/input/entry.js';
import { ignoredSettings, listPresets, loadMachine, machineFrom, valuesOf } from '../../src/machine/machine-file.js';
import { scratch } from '../support/scratch.js';

const load = (files, name = 'm.yaml') => loadMachine(entryFrom(name, '-m'), scratch(files).folder);

test('a file goes over what it extends, which is found beside it', () => {
  const settings = load({
    'm.yaml': 'extends: base/wide.yaml\ncore: {rob: 64}\nmemory:\n  l1d.size: 16KB',
    'base/wide.yaml': 'extends: root.yaml\ncore.width: 8\ncore.rob: 256',
    'base/root.yaml': 'description: the root\nscheduler.entries: 20',
  });
  expect(valuesOf(settings)).toEqual({
    'scheduler.entries': 20,
    'core.width': 8,
    'core.rob': 64,
    'memory.l1d.size': 16384,
  });
});

test('a technology file may leave out the prefix, and lies beneath the settings beside it', () => {
  const settings = load({
    'm.yaml': 'technology.alu_pj: 1\ntechnology: t.yaml',
    't.yaml': 'fo4_ps: 12 ps\nalu_pj: 2\ntechnology.fpu_pj: 3',
  });
  expect(valuesOf(settings)).toEqual({ 'technology.fo4_ps': 12, 'technology.alu_pj': 1, 'technology.fpu_pj': 3 });
});

test.each([
  [
    { 'm.yaml': 'extends: b.yaml', 'b.yaml': '\nextends: ./m.yaml' },
    /b\.yaml:2: .*cycle: m\.yaml -> b\.yaml -> m\.yaml/,
  ],
  [{ 'm.yaml': 'extends: defualt' }, /m\.yaml:1: .*Did you mean "default"/],
  [{ 'm.yaml': 'base: &base {size: 32KB}' }, /m\.yaml:1: .*starts with "x-": x-base/],
  [{ 'm.yaml': '' }, /m\.yaml:1: the machine file is empty/],
  [{ 'm.yaml': '```yaml\ncore.rob: 8\n```' }, /Markdown fence/],
  [{ 'm.yaml': 'extend: default' }, /Did you mean "extends"/],
  [{ 'm.yaml': 'core:\n  rob: 8\n  widht: 2' }, /m\.yaml:3: unknown parameter "core.widht". Did you mean "core.width"/],
  [{ 'm.yaml': 'core.rob: 8\ncore: {rob: 9}' }, /m\.yaml:2: core.rob is set twice/],
  [{ 'm.yaml': 'core.rob:' }, /m\.yaml:1: core.rob needs one value/],
  [{ 'm.yaml': 'core.rob: 1e12' }, /m\.yaml:1: core.rob must be from 1 to 4096/],
  [{ 'm.yaml': 'technology: t.yaml', 't.yaml': 'core.rob: 8' }, /t\.yaml:1: core.rob does not belong/],
])('refuses %j', (files, message) => {
  expect(() => load(files)).toThrow(message);
});

test('refuses a chain of files without end in sight', () => {
  const files = Array.from({ length: 60 }, (_, index) => [`${index}.yaml`, `extends: ${index + 1}.yaml`]);
  expect(() => load(Object.fromEntries(files), '0.yaml')).toThrow(/more than the limit of 50 files/);
});

test.each(['mes cœurs/été.yaml', 'mes cœurs/été.yaml'.normalize('NFD'), '.\\mes cœurs\\été.yaml'])(
  'finds %s',
  (path) => {
    expect(valuesOf(load({ 'mes cœurs/été.yaml': 'core.rob: 99' }, path))).toEqual({ 'core.rob': 99 });
  },
);

test('a refused combination names the lines that made it', () => {
  const settings = load({ 'm.yaml': 'core.rob: 8\nscheduler.release: issue\nscheduler.load_wakeup: speculative' });
  expect(() => machineFrom(settings)).toThrow(/m\.yaml:2, .*m\.yaml:3: /);
});

test('every preset is described, resolves, and may set what is ignored', () => {
  const presets = listPresets();
  expect(presets.map(({ name }) => name)).toContain('default');
  for (const { name, description } of presets) {
    const settings = load({ 'm.yaml': `extends: ${name}\nbranch.predictor: perfect\nmemory.perfect: true` });
    expect(description).not.toBe('');
    expect(ignoredSettings(settings, machineFrom(settings))).toEqual([]);
  }
});
