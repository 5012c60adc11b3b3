const PLAIN = /^[\w@%+:,./-][\w@%+=:,./-]*$/;

/** One word of a POSIX shell, whatever the text holds. */
export function shellQuote(text: string): string {
  return PLAIN.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}

/** The same on one line. A word with a control character takes the `$'...'` form of bash, zsh and ksh. */
export function shellQuoteOnOneLine(text: string): string {
  if (!/\p{Cc}/u.test(text)) return shellQuote(text);
  const bytesOf = (character: string): string => Buffer.from(character).toString('hex').replace(/../g, '\\x$&');
  return `$'${text.replace(/[\p{Cc}\\']/gu, bytesOf)}'`;
}
