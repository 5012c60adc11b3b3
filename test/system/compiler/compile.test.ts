import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { irOfFolder, sourceFolders } from '../../../scripts/compiler/committed-ir.js';
import { CLANGS } from '../../../scripts/compiler/differential.js';
import { lowerFiles } from '../../../src/compiler/source-files.js';
import { IR_ROOT } from '../../../src/workloads/ir.js';
import { scratch } from '../../support/scratch.js';

test('the committed IR is current, and has no absolute path. If not: node scripts/compiler/build-ir.js', () => {
  const folders = sourceFolders();
  expect(readdirSync(IR_ROOT).sort()).toEqual([...folders.keys()].sort());
  for (const [name, folder] of folders) {
    const files = irOfFolder(folder);
    expect(readdirSync(join(IR_ROOT, name)).sort()).toEqual([...files.keys()].sort());
    for (const [file, text] of files) {
      expect(readFileSync(join(IR_ROOT, name, file), 'utf8') === text, `${name}/${file}`).toBe(true);
      expect(text).not.toMatch(/ ["']\/\w/);
    }
  }
});

test('compiles several C files, with headers and macros, in any encoding', () => {
  const { schedlab } = scratch({
    'main.c': '#include <twice.h>\nint main(void) { return twice(N); }',
    'twice.c': Buffer.from('\ufeff#include "inc/twice.h"\r\nint twice(int n) { return 2 * n; }', 'utf16le'),
    'inc/twice.h': 'int twice(int);',
  });
  expect(schedlab('compile', 'main.c', 'twice.c', '-Iinc', '-DN=21', '-o', 'a.dualflow')).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(schedlab('exec', 'a.dualflow').status).toBe(42);
});

test.each(CLANGS)('with %s, a refusal names the line of C', (clang) => {
  const { path } = scratch({
    'call.c': 'int puts(const char *);\nint main(void) {\n  return puts("x");\n}',
    'global.c': '\n_Thread_local int x;\nint main(void) { return x; }',
  });
  expect(() => lowerFiles([path('call.c')], { clang })).toThrow('call.c:3: puts is not defined');
  expect(() => lowerFiles([path('global.c')], { clang })).toThrow('global.c:2: a thread-local variable');
});

test("passes on clang's errors", () => {
  const { path } = scratch({ 'a.c': 'int main(void) {\n  return x;\n}' });
  expect(() => lowerFiles([path('a.c')])).toThrow(/could not compile .*a\.c:2:10: error/s);
});
