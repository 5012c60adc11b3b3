import { existsSync, readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { scratch } from '../support/scratch.js';

const IR = 'define i32 @main() {\n  ret i32 42\n}\n';

test.each(['straight', 'dualflow'])('compiles IR as Windows saves it for %s, with an option', (isa) => {
  const { schedlab, path } = scratch({ 'a.ll': Buffer.from(`\ufeff${IR.replaceAll('\n', '\r\n')}`, 'utf16le') });
  expect(schedlab('compile', 'a.ll', '--isa', isa, '--distance-bits', '6', '-o', `a.${isa}`)).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(readFileSync(path(`a.${isa}`), 'utf8')).toContain('.distance_bits 6');
  expect(schedlab('exec', `a.${isa}`).status).toBe(42);
});

test.each([
  ['a.ll -o out', 'say which ISA'],
  ['a.ll -o a.straight --isa dualflow', 'a.straight would be read as straight'],
  ['a.ll -o a.dualflow --algorithm fixed', 'dualflow has no option --algorithm'],
  ['a.ll -o a.straight --distance-bits 99', '--distance-bits is 5 to 10 for straight, not "99"'],
  ['a.ll -o a.ll --isa straight', 'would overwrite the source file a.ll'],
  ['a.c -o a.straight', 'compiling C needs clang 14 to 19'],
])('refuses %s', (line, message) => {
  const { schedlab, path, folder } = scratch({ 'a.ll': IR, 'a.c': 'int main(void) {}' });
  vi.stubEnv('PATH', folder);
  expect(schedlab('compile', ...line.split(' '))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect([readFileSync(path('a.ll'), 'utf8'), existsSync(path('a.straight'))]).toEqual([IR, false]);
});
