/** What people mistype in YAML, where the parser would misread it or explain it badly. */
import { isMap, isScalar, type ParsedNode, type YAMLError, type YAMLMap, type YAMLSeq } from 'yaml';

const TAB = 'this line is indented with a tab. YAML needs spaces';

/** A line's indentation and dashes, a quoted text, or the end of a key. */
const SPACING = /^[ \u00a0-]+|"[^"\n]*"|'[^'\n]*'|:\u00a0+/gm;

/** Text copied from a web page has no-break spaces where YAML needs spaces: in the indentation, and after a key. */
export function withPlainSpaces(text: string): string {
  return text.replace(SPACING, (part) => (/^["']/.test(part) ? part : part.replaceAll('\u00a0', ' ')));
}

export function explainError({ code, message, pos: [offset] }: YAMLError, text: string): string {
  if (code === 'MULTIPLE_DOCS') return 'a second document starts here ("---"). A file holds one';
  if (/^\s*```/.test(text)) return 'the file starts with a Markdown fence (```). Delete that line and the last';
  if (code === 'BAD_DQ_ESCAPE') return `${message}. Write a path with "/", or in 'single quotes'`;
  const start = text.lastIndexOf('\n', offset - 1) + 1;
  const indentedWithTab = code === 'TAB_AS_INDENT' || /^ *\t/.test(text.slice(start, offset + 1));
  return indentedWithTab ? TAB : `not valid YAML: ${message}`;
}

export interface Slip {
  readonly offset: number;
  readonly message: string;
}

/** Inside `[ ]` and `{ }`, a comma ends a number, and a colon that no space follows does not end a key. */
export function slipInBrackets(collection: YAMLMap.Parsed | YAMLSeq.Parsed, text: string): Slip | undefined {
  if (!collection.flow) return undefined;
  return isMap(collection) ? slipInMap(collection, text) : slipInList(collection.items, text);
}

function slipInMap({ items }: YAMLMap.Parsed, text: string): Slip | undefined {
  for (const [index, { key, value }] of items.entries()) {
    if (value !== null || !isScalar(key)) continue;
    const before = items[index - 1]?.value;
    if (before && splitsNumber(before, key, text)) return splitNumber(before, key, text);
    const [, name, rest] = /^([\w.]+)\s*[:=]\s*(\S+)$/.exec(key.source ?? '') ?? [];
    if (name) return { offset: key.range[0], message: `write "${key.source}" as "${name}: ${rest}"` };
  }
  return undefined;
}

/** `[64,128]` and `[16, 32,128]` are what they seem. `[1,024]` and `[4096, 8,192]` are probably not. */
function slipInList(items: readonly ParsedNode[], text: string): Slip | undefined {
  const texts = items.map(({ range: [start, end] }) => text.slice(start, end));
  const spaced = items.slice(1).some(({ range: [start] }) => /\s/.test(text[start - 1]));
  const steps = new Set(texts.slice(1).map((typed, before) => Number(typed) > Number(texts[before])));
  const doubtful = (index: number): boolean => (spaced && steps.size > 1) || /^0\d/.test(texts[index]);
  const index = items.findIndex((item, at) => at > 0 && doubtful(at) && splitsNumber(items[at - 1], item, text));
  return index < 0 ? undefined : splitNumber(items[index - 1], items[index], text);
}

function splitsNumber(first: ParsedNode, second: ParsedNode, text: string): boolean {
  return isScalar(first) && isScalar(second) && /^\d+,\d/.test(text.slice(first.range[0], second.range[1]));
}

function splitNumber(first: ParsedNode, second: ParsedNode, text: string): Slip {
  const typed = text.slice(first.range[0], second.range[1]);
  const message = `"${typed}" could be one number or two. Write a number without commas, and a space after each comma`;
  return { offset: first.range[0], message };
}
