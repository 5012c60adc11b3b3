/** Numbers as a spreadsheet saves them: `1234.5`, `1,234.5`, `1234,5`, `1.234,5`, `1 234,5`, `1,2E+07`. */

export type DecimalMark = '.' | ',';

const SPELLINGS: Record<DecimalMark, RegExp> = {
  '.': /^[+-]?(\d+|[1-9]\d{0,2}([,'\s]\d{3})+|(?=\.\d))(\.\d*)?(e[+-]?\d+)?$/i,
  ',': /^[+-]?(\d+|[1-9]\d{0,2}([.'\s]\d{3})+|(?=,\d))(,\d*)?(e[+-]?\d+)?$/i,
};

const PLAIN = /^-?\d+(\.\d+)?$/;

export function parseNumber(text: string, mark: DecimalMark): number | undefined {
  if (mark === '.' && PLAIN.test(text)) return Number(text);
  if (!SPELLINGS[mark].test(text)) return undefined;
  return Number(mark === '.' ? text.replace(/[,'\s]/g, '') : text.replace(/[.'\s]/g, '').replace(',', '.'));
}

/** The mark shown by the first cell that can be read only one way; or a cell like `1.234` if none can. */
export function decimalMarkOf(cells: Iterable<string>): { mark: DecimalMark; ambiguous?: string } {
  let ambiguous: string | undefined;
  for (const cell of cells) {
    const [withPoint, withComma] = [parseNumber(cell, '.'), parseNumber(cell, ',')];
    if (withPoint === withComma) continue;
    if (withComma === undefined) return { mark: '.' };
    if (withPoint === undefined) return { mark: ',' };
    ambiguous ??= cell;
  }
  return { mark: '.', ambiguous };
}
