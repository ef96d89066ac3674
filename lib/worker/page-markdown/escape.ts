/**
 * Matches a sign only where a Markdown viewer could act on it, so that snake_case, [1] and 2 * 3 need no
 * escapes.
 */
const ACTIVE = new RegExp(
  [
    '`',
    /(?<!\s)\*|\*(?!\s)/.source,
    /(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/u.source,
    /(?<![\s(])~|~(?![\p{L}\p{N}$/])/u.source,
    /\[(?!(?![ xX]\]|\^)[^[\]]{0,200}\](?![(:]))/.source,
    /<(?=[a-zA-Z/!?]|[^\s<>]{1,200}>)/.source,
    /&(?=#?\w+;)/.source,
  ].join('|'),
  'gu',
);
/** The place for a backslash in a line that would open a heading, quote, list, rule or table. */
const OPENS_BLOCK =
  /^[ \t]*(?:(?=#{1,6}(?:\s|$)|>|[-+*]\s|\+$|[|: \t]*[-=][-=|: \t]*$)|\d{1,9}(?=[.)](?:\s|$)))(?![ \t])/;
const ESCAPE = '\0';

/** Literal text as Markdown. `also` lists further signs to escape. */
export function escapeText(text: string, also: string): string {
  return (
    text
      .replace(ACTIVE, `${ESCAPE}$&`)
      .replace(/(?<!\0)[[\]$]/g, (sign) => (also.includes(sign) ? ESCAPE + sign : sign))
      // With no bracket before it in this text, `\]` could close a formula that an earlier `\[` seems to open.
      .replace(/(\0\[[^[\]]*\])|\0\]/g, (_, pair) => pair ?? '&#93;')
      .replace(/\S+/g, (word) =>
        // The Formatted view takes a word with a bare backslash for a path, so all are doubled or none.
        /\0|\\(?![a-zA-Z\d])/.test(word) ? word.replaceAll('\\', '\\\\').replaceAll(ESCAPE, '\\') : word,
      )
  );
}

export function escapeLineStart(line: string): string {
  const lead = OPENS_BLOCK.exec(line)?.[0];
  if (lead === undefined) return line;
  const rest = line.slice(lead.length);
  const isPath = /^[^\s\\]*\\[a-zA-Z\d]/.test(rest);
  return `${lead}${isPath ? `&#${rest.charCodeAt(0)};${rest.slice(1)}` : `\\${rest}`}`;
}

/** A run of backticks that `text` does not hold. */
export function codeFenceFor(text: string, shortest: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(shortest, longest + 1));
}
