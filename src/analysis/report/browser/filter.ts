/** The filter's language: `word`, `column=value`, `column!=value`, `column>number`. Quotes keep spaces. */
import { isWithin, type Relation } from '../../../arithmetic/bounds.js';
import type { Column, Value } from './page-data.js';
import { textOf, type View } from './view.js';

export interface Filter {
  /** Those that it names. */
  readonly columns: Column[];
  /** Why it cannot be applied. */
  readonly problem?: string;
  readonly terms: Term[];
}

interface Term {
  readonly column?: Column;
  readonly relation?: string;
  readonly text: string;
}

export function parseFilter(source: string, all: readonly Column[]): Filter {
  const tight = source.toLowerCase().replace(/("[^"]*"?)|\s*([<>!]?=|[<>])\s*/g, '$1$2');
  const terms = (tight.match(/("[^"]*"?|[^\s"])+/g) ?? []).map((word): Term => {
    const [, name, relation, text] = /^("[^"]+"|[^"<>=!]+)([<>!]?=|[<>])(.*)$/.exec(word)?.map(unquoted) ?? [];
    const column = all.find((candidate) => candidate.name.toLowerCase() === name);
    return column ? { column, relation, text } : { text: unquoted(word) };
  });
  const odd = terms.find(({ relation, text }) => /[<>]/.test(relation ?? '') && Number.isNaN(Number(text || 'none')));
  return {
    terms,
    columns: terms.flatMap(({ column }) => column ?? []),
    problem: odd && `${odd.column?.name} ${odd.relation} needs a number`,
  };
}

function unquoted(text: string): string {
  return text.replaceAll('"', '');
}

/** The items that pass every term. A filter picks among means, and never changes what they are taken over. */
export function matching(view: View, { terms }: Filter): number[] {
  const tests = terms.map((term) => testFor(view, term));
  return view.items.map((_, item) => item).filter((item) => tests.every((test) => test(item)));
}

function testFor(view: View, { column, relation = '=', text }: Term): (item: number) => boolean {
  if (!column) {
    const searched = [...view.labels, ...view.runs.columns.filter(({ role }) => role === 'remark')];
    const tests = searched.map((one) => byValue(view, one, (value) => textOf(one, value).toLowerCase().includes(text)));
    return (item) => tests.some((test) => test(item));
  }
  if (relation !== '=' && relation !== '!=')
    return byValue(view, column, (value) => isWithin(value, { relation: relation as Relation, bound: Number(text) }));
  const equals = (value: Value): boolean =>
    textOf(column, value).toLowerCase() === text || (text !== '' && value === Number(text));
  return byValue(view, column, (value) => equals(value) === (relation === '='));
}

/** Asks once for each distinct value. */
function byValue(view: View, column: Column, passes: (value: Value) => boolean): (item: number) => boolean {
  const values = view.valuesOf(column);
  const passing = new Set([...new Set(values)].filter(passes));
  return (item) => passing.has(values[item]);
}
