/** Reads YAML into entries. Anchors and merge keys work, and an alias is shared, never copied, so a bomb costs nothing. */
import { isAlias, isMap, isScalar, LineCounter, type ParsedNode, parseDocument, type Scalar, type YAMLMap } from 'yaml';
import { readTextFile } from '../support/text-file.js';
import { type Entry, fieldsOf, itemsOf, MAX_DEPTH, refuse, TOO_DEEP } from './entry.js';
import { explainError, slipInBrackets, withPlainSpaces } from './yaml-slips.js';

const MAX_BYTES = 2 ** 20;
const MAX_VALUES = 500_000;

/** At the top of a file, such a key is only a place for anchors, as in Docker Compose. */
export const ANCHORS_ONLY = /^x-/;

export function readYamlFile(path: string): Entry {
  // A last "---" would start a second, empty document.
  const text = withPlainSpaces(readTextFile(path, MAX_BYTES)).replace(/\n---\s*$/, '\n');
  const lines = new LineCounter();
  const placeOf = (offset: number): string => `${path}:${lines.linePos(offset).line}`;
  const { errors, contents } = parseDocument(text, { lineCounter: lines, uniqueKeys: false, prettyErrors: false });
  const error = errors.find(({ code }) => code === 'TAB_AS_INDENT') ?? errors[0];
  if (error) {
    const message = error.code === 'RESOURCE_EXHAUSTION' ? TOO_DEEP : explainError(error, text);
    refuse({ place: placeOf(error.pos[0]) }, message);
  }
  const root = new Converter(text, placeOf).convert(contents, `${path}:1`, 0);
  if (root.kind !== 'map') return root;
  return { ...root, fields: new Map([...root.fields].filter(([key]) => !ANCHORS_ONLY.test(key))) };
}

class Converter {
  private readonly anchors = new Map<string, { entry: Entry; values: number }>();
  /** How many values there would be so far, with every alias written out. */
  private values = 0;

  constructor(
    private readonly text: string,
    private readonly placeOf: (offset: number) => string,
  ) {}

  convert(node: ParsedNode | null, place: string, depth: number): Entry {
    if (node === null) return { kind: 'empty', place };
    if (depth > MAX_DEPTH) refuse({ place }, TOO_DEEP);
    if (isAlias(node)) return this.follow(node.source, place);
    const before = this.values++;
    const entry = this.build(node, place, depth + 1);
    if (!node.anchor) return entry;
    this.anchors.set(node.anchor, { entry, values: this.values - before });
    return { ...entry, anchored: true };
  }

  private build(node: Exclude<ParsedNode, { source: string; resolve: unknown }>, place: string, depth: number): Entry {
    if (isScalar(node)) return node.value === null ? { kind: 'empty', place } : scalar(node, place);
    const slip = slipInBrackets(node, this.text);
    if (slip) refuse({ place: this.placeOf(slip.offset) }, slip.message);
    if (isMap(node)) return { kind: 'map', fields: this.fields(node, depth), place };
    const items = node.items.map((item) => this.convert(item, this.placeOf(item.range[0]), depth));
    return { kind: 'list', items, place };
  }

  private follow(name: string, place: string): Entry {
    const anchor =
      this.anchors.get(name) ?? refuse({ place }, `*${name} names no anchor (&${name}) that ends above it`);
    this.values += anchor.values;
    if (this.values > MAX_VALUES) {
      refuse({ place }, `its aliases expand to more than the limit of ${MAX_VALUES.toLocaleString('en')} values`);
    }
    return { ...anchor.entry, place };
  }

  private fields(map: YAMLMap.Parsed, depth: number): Map<string, Entry> {
    const fields = new Map<string, Entry>();
    const written = new Map<string, string>();
    for (const pair of map.items) {
      const place = this.placeOf((pair.key ?? map).range[0]);
      const key = this.keyOf(pair.key, place, depth);
      const value = this.convert(pair.value, place, depth);
      if (key === '<<') {
        for (const [name, field] of itemsOf(value).flatMap((item) => [...fieldsOf(item, 'a merge (<<)')])) {
          if (!fields.has(name)) fields.set(name, field);
        }
        continue;
      }
      if (written.has(key)) refuse({ place }, `duplicate key "${key}": it is also at ${written.get(key)}`);
      written.set(key, place);
      fields.set(key, value);
    }
    return fields;
  }

  private keyOf(node: ParsedNode | null, place: string, depth: number): string {
    const key = this.convert(node, place, depth);
    if (isScalar(node)) return scalar(node, place).text;
    return key.kind === 'scalar' ? key.text : refuse({ place }, 'a key must be plain text');
  }
}

function scalar(node: Scalar, place: string): Entry & { kind: 'scalar' } {
  return { kind: 'scalar', text: node.source ?? String(node.value), place };
}
