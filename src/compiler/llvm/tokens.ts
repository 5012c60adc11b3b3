import { refuse } from './ir.js';

/** Blanks and comments, then a token: a string or a name with its sigil and a label's colon, or one character. */
const TOKEN = /(?:[ \t\r]+|;.*)*(\n|[%@$!c]?"[^"\n]*":?|[%@!#]?[-\w$.+]+:?|.|$)/y;
const DEEPEST_NESTING = 200;

export const END_OF_LINE = '\n';
export const END_OF_FILE = '';

/** The tokens of a file, read on demand. The end of a line is one. */
export class Tokens {
  current = END_OF_FILE;
  line = 1;
  private position = 0;
  private depth = 0;

  constructor(private readonly text: string) {
    this.next();
  }

  next(): string {
    const token = this.current;
    if (token === END_OF_LINE) this.line++;
    TOKEN.lastIndex = this.position;
    this.current = TOKEN.exec(this.text)?.[1] ?? refuse('this line has a character that is not LLVM IR');
    this.position = TOKEN.lastIndex;
    return token;
  }

  at(token: string): boolean {
    return this.current === token;
  }

  get atLineEnd(): boolean {
    return this.at(END_OF_LINE) || this.at(END_OF_FILE);
  }

  accept(token: string): boolean {
    if (!this.at(token)) return false;
    this.next();
    return true;
  }

  expect(token: string): void {
    if (!this.accept(token)) this.unexpected(`'${token}'`);
  }

  unexpected(wanted: string): never {
    const end = this.at(END_OF_LINE) ? 'the end of the line' : 'the end of the file';
    return refuse(`expected ${wanted}, but found ${this.atLineEnd ? end : `'${this.current.slice(0, 40)}'`}`);
  }

  count(): number {
    if (!/^\d{1,15}$/.test(this.current)) this.unexpected('a number');
    return Number(this.next());
  }

  /** A name, without its sigil and quotes. */
  name(sigil: '%' | '@'): string {
    if (this.current[0] !== sigil) this.unexpected(`a name that starts with ${sigil}`);
    return unquote(this.next().slice(1));
  }

  /** Items between commas, up to and including `close`. */
  list<T>(close: string, item: () => T): T[] {
    if (++this.depth > DEEPEST_NESTING) refuse(`brackets nest more than ${DEEPEST_NESTING} deep`);
    const items: T[] = [];
    if (!this.at(close)) {
      do items.push(item());
      while (this.accept(','));
    }
    this.expect(close);
    this.depth--;
    return items;
  }

  /** Skips a group in parentheses, if one starts here. */
  skipParentheses(): void {
    for (let open = this.accept('(') ? 1 : 0; open > 0; this.next()) {
      if (this.atLineEnd) this.unexpected("')'");
      if (this.at('(')) open++;
      if (this.at(')')) open--;
    }
  }

  /** Stops at the end of this line. */
  skipLine(): void {
    if (this.atLineEnd) return;
    const end = this.text.indexOf('\n', this.position);
    this.position = end < 0 ? this.text.length : end;
    this.next();
  }

  skipBlankLines(): void {
    while (this.accept(END_OF_LINE));
  }
}

export const unquote = (text: string): string => (text[0] === '"' ? text.slice(1, -1) : text);
