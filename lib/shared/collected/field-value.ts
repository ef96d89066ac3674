import { withoutEntities } from './converted';
import { BLOCK_ID, COMMENT } from './residue';

/** Longer than any real title. Beyond it, nothing is looked for. */
const LONGEST = 2000;
/** Marks around a whole value, which is their last group. `__init__` is a name. */
const WRAPPERS = [
  /^(\*{1,3}|`)([^*`]+)\1$/,
  /^(==)([^=]+)\1$/,
  /^(_)([^_]+)\1$/,
  // Editors write these for what Markdown lacks. Other tags are text.
  /^<(span|mark|font|u)(?: [^<>]*)?>(.+)<\/\1>$/,
  /^(\[)([^[\]]+)\]\{[^{}]+\}$/,
];
const LINK = /\[\[(?:[^[\]|]*\|)?([^[\]|]*)\]\]|(?<!\S)\[([^[\]]+)\]\([^\s()]*[./#][^\s()]*\)/g;
const UNSEEN_ENDS =
  /^[\s\u200e\u200f\u202a-\u202e\u2066-\u2069]+|[\s\u200e\u200f\u202a-\u202e\u2066-\u2069]+$/g;

/** Fields show as plain text, so a link, comment or emphasis goes, and so does a converter's escaping. */
export function plainValue(value: string, isEscaped: boolean): string {
  if (value.length > LONGEST || /^[\da-z .,'-]*$/i.test(value)) return value.trim();
  const bare = value.replace(/\xa0|&nbsp;|&#x20;|\u200b/g, ' ').replace(UNSEEN_ENDS, '');
  let text = bare.replace(COMMENT, '').trim().replace(BLOCK_ID, '') || bare;
  text = text.replace(LINK, '$1$2');
  for (let before = ''; before !== text; ) {
    before = text;
    text = WRAPPERS.reduce((inner, wrapper) => inner.replace(wrapper, '$2'), text);
  }
  return isEscaped ? withoutEntities(text).replace(/\\([!-/:-@[-`{-~])/g, '$1') : text;
}

/** YAML quotes a value that holds a colon or a link. Elsewhere the quotation marks are the user's. */
export const unquotedYaml = (value: string): string =>
  value
    .trim()
    .replace(/^"(.*)"$|^'(.*)'$/, (_, double?: string, single?: string) =>
      double === undefined ? (single as string).replaceAll("''", "'") : double.replace(/\\(["\\])/g, '$1'),
    );
