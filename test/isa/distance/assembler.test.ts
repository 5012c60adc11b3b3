import { expect, test } from 'vitest';
import { assemble } from '../../../src/isa/distance/assembler.js';
import { describeAddress } from '../../../src/isa/distance/image.js';
import { TOY, toyImage } from './toy-isa.js';

test('data, labels, causes and comments', () => {
  const image = toyImage(`
    .local: nop  @relay # a comment
    f: g: trap
    .data
    .byte 1, -1
    .balign 4
    x: .word x+2
    .ascii "a#\\"\\x00é" # another
    .bss
    y: .zero 100000`);
  const x = image.symbols.get('x') as number;
  expect(image.code.map(({ text, cause, line }) => [text, cause, line])).toEqual([
    ['nop @relay', 'relay', 4],
    ['trap', undefined, 5],
  ]);
  expect(image.segments[1].pieces.map(({ address, bytes }) => [address - x, [...bytes]])).toEqual([
    [-4, [1, 255]],
    [0, [...new Uint8Array(Int32Array.of(x + 2).buffer)]],
    [4, [97, 35, 34, 0, 0xc3, 0xa9]],
  ]);
  expect(image.segments[2]).toMatchObject({ start: image.symbols.get('y'), size: 100_000, pieces: [] });
  expect([0, 4].map((offset) => describeAddress(image, image.entry + offset))).toEqual([
    '0x10000 (_start)',
    '0x10004 (f)',
  ]);
});

test.each([
  ['jump nowhere', /program.toy:3: the label "nowhere" is not defined/],
  ['jump x\n.data\nx: .byte 0', /:3: no instruction follows "x"/],
  ['a: nop\na: nop', /:4: the label "a" is already defined, on line 3/],
  ['li 2048', /from -2048 to 2047, not "2048"/],
  ['li %hi(_start)', /%hi cannot stand here/],
  ['add [1]', /add takes 2 operands, not 1/],
  ['nop >1L', /no result to send/],
  ['.distance_bits 3\nexit [8]', /:4: exit has a distance of 8, and distances are from 1 to 7/],
  ['.distance_bits 11\nnop', /from 2 to 10/],
  ['nop\n.distance_bits 3', /before the first instruction/],
  ['nop @rellay', /Did you mean "relay"/],
  ['nop\n.data\n.byte 256', /does not fit/],
  ['nop\n.data\nnop', /Put .text before it/],
  ['nop\n.data\n.ascii "a\\"', /double quotes/],
  ['nop\n.data\n.balign 3', /power of two/],
  ['nop\n.bss\n.byte 1', /only zeros/],
  ['nop\n.bss\n.zero 1500000000\n.zero 1500000000', /over the limit of 1536 MB/],
  ['', /no instruction has the label _start/],
])('refuses %j', (body, message) => expect(() => toyImage(body)).toThrow(message));

test.each([
  ['# nothing', /is empty/],
  ['nop', /:1: the first line must be ".format toy 1"/],
  ['.format other 1', /the format is "other"/],
  ['.format toy 2', /has version 2, but this schedlab reads version 1/],
])('refuses the file %j', (text, message) => expect(() => assemble(TOY, text)).toThrow(message));
