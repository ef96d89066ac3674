import { COMMAND_START } from './commands/commands';
import { CAUTION, isExecutable, parseModuleLanguage } from './commands/module-language';
import { BUILT_IN_TEMPLATES } from './commands/templates';

const LONGEST_TOPIC = 100;
/** The topic is an opening, so a long draft need not be parsed to its end. */
const MOST_READ = 20_000;
const LONGEST_COMMAND = 80;
/** Cut at a space only if one is this near the limit. Chinese or Japanese text may have just one, far back. */
const LONGEST_WORD = 25;

/** Only an address makes a link: `handlers[0](event)` is code. */
const NAMED_LINK = /!?\[([^\]\n]{0,300})\]\((?:[a-z]{2,10}:|www\.|[./#])[^)\n]{0,2000}\)/g;
const BARE_LINK = /<?(?:\b[a-z]{2,10}:\/\/|\bwww\.|\bmailto:)\S+|\b[\w.+-]{1,64}@[\w-]{1,63}\.[\w.-]+/gi;
const HEADING_OR_RULE = /^[ \t]*(?:#{1,6}(?= |$)|[-=_*|: ]{3,}$)/gm;
/** Only marks that pair up round words are emphasis. Those in `snake_case`, `2*3`, `*args` and `__init__` stay. */
const EMPHASIS = /(?<![\p{L}\p{N}*_])(\*{1,3}|_|~~)(?![\s*_])(.{1,300}?)(?<![\s*_])\1(?![\p{L}\p{N}*_])/gu;
const HEADER_KEYS: string[] =
  BUILT_IN_TEMPLATES.find(({ name }) => name === 'New Chat')?.text.match(/^\w+/gm) ?? [];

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

const isHeaderLine = (line: string): boolean => HEADER_KEYS.includes(/^\s*(\w+):/.exec(line)?.[1] ?? '');

/** A New Chat header stands for its title. If that is empty, the words after it give the topic. */
function withoutHeader(lines: string[]): string[] {
  const header = lines.filter(isHeaderLine);
  const title = header.find((line) => /^\s*title:/.test(line));
  if (!title || header.length < 3) return lines;
  const words = title.replace(/^\s*title:\s*/, '').replace(/^["“„'](.*)["”“']\s*$/, '$1');
  return words.trim() ? [words] : lines.filter((line) => !isHeaderLine(line));
}

function cutAtWord(text: string): string {
  if (text.length <= LONGEST_TOPIC) return text;
  const lastSpace = text.lastIndexOf(' ', LONGEST_TOPIC - 1);
  const lastCharacter = new Intl.Segmenter().segment(text).containing(LONGEST_TOPIC - 1)?.index;
  return `${text.slice(0, lastSpace >= LONGEST_TOPIC - LONGEST_WORD ? lastSpace : lastCharacter)}…`;
}

/** The opening of the user's words as one plain line, from which the site will title the chat. May be empty. */
export function topicOf(words: string): string {
  const lines = withoutInert(words.slice(0, MOST_READ).replace(NAMED_LINK, '$1')).split(/[\r\n]+/);
  const plain = withoutHeader(lines)
    .filter((line) => !isCommand(line))
    .join('\n')
    .replace(BARE_LINK, ' ')
    .replace(HEADING_OR_RULE, '')
    .replace(EMPHASIS, '$2')
    .replaceAll('`', '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  // A backslash at the end of a line is how the sites write a line break.
  return /[\p{L}\p{N}]/u.test(plain) ? cutAtWord(plain).replace(/[ \\]+$/, '') : '';
}
