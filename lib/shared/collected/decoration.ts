// What editors and converters put around a marker or a label. The strings are parts of patterns, and every
// repetition is bounded, since a file may hold megabytes of any one character.

const TAG = '</?[a-z][^<>\\n]{0,200}>';
/** Tags, entities, pandoc's attributes, and Obsidian's tags and block ids: letters that say nothing. */
export const MARKUP = `${TAG}|&#?\\w{1,8};|\\{[#.][^{}\\n]{1,80}\\}|[#^][\\w/-]{1,80}(?![\\w/-])`;
/** Emphasis, highlights, comments, code spans, and the brackets of wiki links and Dataview fields. */
export const EMPHASIS = `(?:\\]\\{\\.\\w+\\}|\\\\?[*_=~\`%[\\]()]|${TAG}|<!-- ?| ?-->)`;
/** Opens a list item, a task or a heading. Word's bullets are private-use characters, or the letter o. */
export const BULLET =
  '(?:(?:\\\\?[-*+•◦▪●○■·–—☐☑\\uf0a7\\uf0b7]|#{1,6}|(?:\\d{1,6}|[a-z])\\\\?[.)]|\\[[ x]\\])\\s{1,8}|o\\t)';
/** A space that stays on its line, or a character that does not show. */
export const SPACE = '(?:[^\\S\\n\\r]|[\\xad\\u200b-\\u200f\\u2060]|&(?:nbsp|#160|#xa0|#x20);)';
/** Line ends, with the soft breaks of word processors. */
export const BREAKS = '\\n\\r\\v\\f\\x85\\u2028\\u2029';

const NOT_WORDS = new RegExp(`${MARKUP}|\\[(?:x|!\\w+)\\]|^\\s*\\w[.)\\t]|function: *collect`, 'gi');
const FRAMING =
  /^(?:[-\s*_=+>|:%\\\u200b-\u200f—─]|<!--|<\/?[a-z]+ ?\/?>|&(?:nbsp|gt);|(?:`{3}|~{3})[`~]*\w*$)*$/i;

export const hasWords = (text: string): boolean => /\p{L}/u.test(text.replace(NOT_WORDS, ''));

/** A line that only sets blocks apart: a rule, a fence, a table's border, or the empty line of a quote. */
export const isFraming = (line: string): boolean => line.length < 500 && FRAMING.test(line.trim());
