import { COMMAND_START } from './commands/commands';
import { CAUTION, isExecutable, parseModuleLanguage } from './commands/module-language';

const LONGEST_TOPIC = 100;
/** The topic is an opening, so a long draft need not be parsed to its end. */
const MOST_READ = 20_000;
const LONGEST_COMMAND = 80;

const NAMED_LINK = /!?\[([^\]\n]{0,300})\]\([^)\n]{0,2000}\)/g;
const BARE_LINK = /<?(?:\b[a-z]{2,10}:\/\/|\bwww\.|\bmailto:)\S+|\b[\w.+-]{1,64}@[\w-]{1,63}\.[\w.-]+/gi;
const HEADING_OR_RULE = /^[ \t]*(?:#{1,6}(?= |$)|[-=_*|: ]{3,}$)/gm;
/** A mark inside a word or a number, as in `snake_case` or `2*3`, is not Markdown. */
const MARKS = /(?<![\p{L}\p{N}])[*_~]+|[*_~]+(?![\p{L}\p{N}])|[`|[\]\\]|<\/?[a-z][^<>\n]{0,200}>/giu;

/** Blanks out code, quotes, lists and wrappers. Of a directive or an override, only the tokens go. */
function withoutInert(text: string): string {
  const { regions, inert } = parseModuleLanguage(text);
  const units = text.split('');
  for (const { start, end } of inert) units.fill(' ', start, end);
  for (const region of regions) {
    if (isExecutable(region)) {
      units.fill('\n', region.start, region.payloadStart).fill('\n', region.payloadEnd, region.end);
    } else units.fill(' ', region.start, region.end);
  }
  return units.join('').replaceAll(CAUTION, ' ');
}

function isCommand(line: string): boolean {
  return COMMAND_START.test(line) && line.trim().length <= LONGEST_COMMAND && !/[,.?!]/.test(line);
}

function cutAtWord(text: string): string {
  if (text.length <= LONGEST_TOPIC) return text;
  const room = text.slice(0, LONGEST_TOPIC);
  const lastSpace = room.lastIndexOf(' ');
  // Chinese and Japanese have no spaces to cut at.
  const kept = lastSpace > 0 ? room.slice(0, lastSpace) : room.slice(0, -1).replace(/[\ud800-\udbff]$/, '');
  return `${kept}…`;
}

/** The opening of the user's words as one plain line, from which the site will title the chat. May be empty. */
export function topicOf(words: string): string {
  const plain = withoutInert(words.slice(0, MOST_READ).replace(NAMED_LINK, '$1'))
    .split(/[\r\n]+/)
    .filter((line) => !isCommand(line))
    .join('\n')
    .replace(BARE_LINK, ' ')
    .replace(HEADING_OR_RULE, '')
    .replace(MARKS, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  return /[\p{L}\p{N}]/u.test(plain) ? cutAtWord(plain) : '';
}
