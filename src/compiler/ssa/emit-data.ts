/** A module's data as assembly text, which is the same in both ISAs. */
import { formatAddress } from './print.js';
import type { DataItem, DataObject } from './types.js';

const BYTES_A_LINE = 24;
const CHARACTERS_A_LINE = 96;
const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\t': '\\t', '\\': '\\\\', '"': '\\"', '\0': '\\x00' };

/** Whole sections, a line each. What follows them must open its own section. */
export function emitData(data: readonly DataObject[]): string[] {
  return ['.rodata', '.data', '.bss'].flatMap((section) => {
    const objects = data.filter((object) => sectionOf(object) === section);
    return objects.length === 0 ? [] : ['', section, ...objects.flatMap(emitObject)];
  });
}

function sectionOf({ readOnly, items }: DataObject): string {
  if (readOnly) return '.rodata';
  return items.every(({ kind }) => kind === 'zeros') ? '.bss' : '.data';
}

function emitObject({ name, alignment, items }: DataObject): string[] {
  const lines = items.flatMap(emitItem).map((line) => `  ${line}`);
  return [...(alignment > 1 ? [`  .balign ${alignment}`] : []), `${name}:`, ...lines];
}

function emitItem(item: DataItem): string[] {
  if (item.kind === 'zeros') return [`.zero ${item.count}`];
  if (item.kind === 'address') return [`${item.size === 8 ? '.dword' : '.word'} ${formatAddress(item.address)}`];
  const text = Buffer.from(item.bytes).toString('latin1');
  const isText = text.length > 1 && /^[\n\t -~]+$/.test(text.endsWith('\0') ? text.slice(0, -1) : text);
  const step = isText ? CHARACTERS_A_LINE : BYTES_A_LINE;
  return Array.from({ length: Math.ceil(text.length / step) }, (_, line) => {
    const [start, end] = [line * step, (line + 1) * step];
    if (!isText) return `.byte ${item.bytes.subarray(start, end).join(', ')}`;
    return `.ascii "${[...text.slice(start, end)].map((character) => ESCAPES[character] ?? character).join('')}"`;
  });
}
