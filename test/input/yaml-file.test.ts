import { expect, test } from 'vitest';
import { readYamlFile } from '../../src/input/yaml-file.js';
import { scratch } from '../support/scratch.js';

function plain(entry) {
  if (entry.kind === 'map') return [...entry.fields].map(([key, field]) => [key, plain(field)]);
  return entry.kind === 'list' ? entry.items.map(plain) : entry.text;
}

const read = (content) => plain(readYamlFile(scratch().write('a.yaml', content)));

test('scalars keep their spelling, and keys their order', () => {
  expect(read('2: [007, 1.10, 1e3, off, "a b"]\n1: ~\nnull: 0x10')).toEqual([
    ['2', ['007', '1.10', '1e3', 'off', 'a b']],
    ['1', undefined],
    ['null', '0x10'],
  ]);
});

test("a map's own keys win over merged ones, and an earlier merge over a later", () => {
  const [, , [, merged]] = read('a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {x: 3, <<: [*a, *b], z: 3}');
  expect(Object.fromEntries(merged)).toEqual({ x: '3', y: '1', z: '3' });
});

test('UTF-16 with CRLF reads like UTF-8', () => {
  expect(read(Buffer.from('\ufeff# é\r\na: é\r\n', 'utf16le'))).toEqual([['a', 'é']]);
});

test('no-break spaces from a web page indent like spaces, and stay inside values', () => {
  expect(read('{a:\u00a0"b:\u00a0c"}')).toEqual([['a', 'b:\u00a0c']]);
  expect(read('a:\n\u00a0\u00a0b:\u00a0c\u00a0d')).toEqual([['a', [['b', 'c\u00a0d']]]]);
});

test('a key that starts with x- only holds anchors', () => {
  expect(read('x-wide: &wide {a: 8}\nset: {<<: *wide, x-b: 1}\n---\n')).toEqual([
    [
      'set',
      [
        ['a', '8'],
        ['x-b', '1'],
      ],
    ],
  ]);
});

test.each(['[64,128,256]', '[16, 32,128]', '[4,2,\n 1]', '[8,2,4]', '["1,024", 5]'])('%s is a plain list', (list) => {
  expect(read(list)).toEqual(JSON.parse(list).map(String));
});

const bomb = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n}, `.repeat(9)}]`).join('\n');

test.each([
  ['a tab', 'a:\n\tb: 1', /a\.yaml:2: .*tab/],
  ['a tab inside brackets', 'a:\n  b: [\n\t1]', /a\.yaml:3: .*tab/],
  ['a thousands comma', '\na: [1,024]', /a\.yaml:2: "1,024" could be one number or two/],
  ['a thousands comma among spaced ones', 'a: [4096, 8,192]', /"8,192" could be one number or two/],
  ['decimal commas', 'a: [2,5, 3,5]', /"2,5" could be one number or two/],
  ['a thousands comma in a map', 'a: {measure: 500,000}', /"500,000" could be one number or two/],
  ['a colon with no space', 'a: {core.width:8}', /write "core.width:8" as "core.width: 8"/],
  ['a Windows path in double quotes', 'a: "data\\in.txt"', /a\.yaml:1: .*Write a path with "\/"/],
  ['nesting too deep for the parser', `a: ${'['.repeat(5000)}`, /nested more than 50 deep/],
  ['a duplicate key', 'a: 1\nb: 2\na: 3', /a\.yaml:3: duplicate key "a": it is also at .*a\.yaml:1/],
  ['an unclosed list', 'a: 1\nb: [1, 2', /a\.yaml:2: not valid YAML/],
  ['two documents', 'a: 1\n---\na: 2', /a\.yaml:2: a second document/],
  ['an alias bomb', `a0: &a0 x\n${bomb}`, /aliases expand to more than the limit/],
  ['an alias inside its own anchor', 'a: &a [*a]', /a\.yaml:1: \*a names no anchor/],
  ['endless nesting', `a: ${'['.repeat(100)}${']'.repeat(100)}`, /nested more than 50 deep/],
  ['a huge file', '#'.repeat(2 ** 20 + 1), /larger than the limit of 1 MB/],
])('refuses %s', (_, content, message) => {
  expect(() => read(content)).toThrow(message);
});

test('refuses a stream that never ends', () => {
  expect(() => readYamlFile('/dev/zero')).toThrow(/larger than the limit of 1 MB/);
});
