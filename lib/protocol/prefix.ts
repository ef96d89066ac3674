import { isLeanText } from './lean';

export type Cycle = 1 | 2 | 3;

/** What goes in front of a message. It stays in chat histories, so every form must stay readable. */
export interface Prefix {
  /** Goes only with the protocol. */
  topic?: string;
  protocol?: string;
  cycle?: Cycle;
  /** The message is the cycle alone, with no words after it. */
  handshake?: boolean;
  /** Parts of the SIS that a lean boot left out. */
  module?: string;
  /** The rules of one of the user's own modes. */
  modeRules?: string;
  mode?: string;
  overlay?: boolean;
  reminder?: string;
}

export interface SplitMessage {
  prefix: Prefix;
  /** Where the user's words start; 0 when there is no prefix. */
  wordsStart: number;
  words: string;
}

export const PREFIX_GAP = '\n\n';

const PREFERENCES_FIRST = 'My own preferences for this chat come first';
const IN_MY_LANGUAGE = "Write in my language; keep the protocol's labels and ratings in English.";

export function formatPrefix(prefix: Prefix): string {
  const { topic, protocol, cycle, handshake, module, modeRules, mode, overlay, reminder } = prefix;
  const ask = handshake ? 'only.' : 'first, then answer the message below.';
  const next = handshake ? '; my message follows after Cycle 3' : ', then my message';
  return [
    protocol !== undefined && topic && `Topic: ${topic}`,
    protocol !== undefined && `${PREFERENCES_FIRST}${next}. ${IN_MY_LANGUAGE}`,
    protocol !== undefined && `SIS protocol begins\n${protocol}\nSIS protocol ends`,
    cycle && `Bootloader: Cycle ${cycle}. Give this cycle's output ${ask}`,
    module && `SIS module begins\n${module}\nSIS module ends`,
    modeRules && `SIS mode begins\n${modeRules}\nSIS mode ends`,
    mode && `Mode: ${mode}`,
    overlay !== undefined && `Overlay: Report${overlay ? '' : ' Exit'}`,
    reminder && `SIS reminder: ${reminder}`,
  ]
    .filter(Boolean)
    .join('\n');
}

/** Whether the prefix holds a marker that only the extension writes. Mode and Overlay lines may be typed. */
export function hasMarker({ protocol, cycle, module, modeRules, reminder }: Prefix): boolean {
  return protocol !== undefined || Boolean(cycle || module || modeRules || reminder);
}

// The sites escape a line end with a backslash, indent it when it renders inside a list, or pad it.
const LINE_END = /[^\S\n]*\\?(?:\r?\n|$)/.source;
const INDENT = /[^\S\n]*/.source;
const line = (body: string): RegExp => new RegExp(`${INDENT}${body.replaceAll(' ', '\\s')}${LINE_END}`, 'y');

const TOPIC = line('Topic: ([^\\n]{0,400}[^\\s\\\\])');
const PREFERENCES = line(`${PREFERENCES_FIRST}[^\\n]{0,200}`);
/** Version 0.1 wrote neither of the opening lines. */
const PROTOCOL_BEGINS = new RegExp(
  `(?:(?:${TOPIC.source})?${PREFERENCES.source})?${line('SIS protocol begins').source}`,
  'y',
);
const PROTOCOL_ENDS = /SIS\sprotocol\sends[\s\\]{1,9}(?=Bootloader:\sCycle\s[123])/g;
/** With no cycle, the marker opens a line and is followed by a blank line, by another line of ours, or by nothing. */
const RULES_ONLY_END =
  /SIS(?<=\n[^\S\n]*SIS)\sprotocol\sends[^\S\n]*\\?(?:$|\r?\n(?=[^\S\n]*\\?(?:\r?\n|$)|\s*(?:SIS\s|Mode:|Overlay:)))/g;
/** The protocol has ended without a cycle, and the end marker that has one is in the user's words. */
const QUOTES_A_BOOT =
  /from\sthen\son\W+SIS\sprotocol\sends|\nSIS\sprotocol\sends(?:(?!\nSIS\sprotocol\sends).)*SIS\sprotocol\sbegins/s;
const CYCLE = line(
  "Bootloader: Cycle ([123])\\\\?\\. Give this cycle\\\\?['’]s output (?:(only)|first, then answer the message below)\\\\?\\.",
);
const MODULE_BEGINS = line('SIS module begins');
const MODULE_ENDS = new RegExp(`SIS\\smodule\\sends${LINE_END}`, 'g');
const RULES_BEGIN = line('SIS mode begins');
const RULES_END = /SIS\smode\sends[\s\\]{1,9}(?=Mode:\s)/g;
const MODE = line('Mode: ([^\\n\\\\]{0,59}[^\\s\\\\])');
const OVERLAY = line('Overlay: Report( Exit)?');
/** Every reminder of ours opens with these words. One that does not was typed by the user. */
const REMINDER = line('SIS reminder: (The SIS still applies[^\\n]{0,999}[^\\s\\\\])');
const BLANK = /[^\S\n]*\\?\r?\n/y;

const MAY_OPEN = /^\s*(?:Topic:|My\sown\spreferences|SIS\s|Bootloader:|Mode:|Overlay:)/;

/** A quick test of a text's first words, which most messages fail. */
export function mayOpenWithPrefix(text: string): boolean {
  return MAY_OPEN.test(text);
}

/** A quicker and looser test, for text that may have the site's own words in front. */
export function mayHoldPrefix(text: string): boolean {
  return /SIS|Bootloader:|Mode:|Overlay:/.test(text);
}

/** The lines up to the protocol's first marker, if the text opens with them. */
function readHead(text: string): Pick<Prefix, 'topic'> | undefined {
  PROTOCOL_BEGINS.lastIndex = 0;
  const head = PROTOCOL_BEGINS.exec(text);
  if (!head) return undefined;
  return head[1] ? { topic: head[1].replace(/\\(?=[^\w\s])/g, '') } : {};
}

/**
 * A bubble that the site has cut is far longer than this. A shorter text with no end marker was typed by the
 * user.
 */
const SHORTEST_CUT = 2000;

/**
 * As `splitMessage`, for a bubble, which the site may have cut short inside the protocol.
 * Never for a draft: text there is ours to remove only when it is a whole prefix.
 */
export function splitBubble(text: string): SplitMessage & { isCut?: true } {
  const whole = splitMessage(text);
  const { cycle, protocol } = whole.prefix;
  // A bubble cut just after the end marker looks like a protocol that went without a cycle. A real one has a
  // blank line after it, or is the built-in rules, which are too short to be cut.
  const mayLackCycle =
    protocol === undefined || (/ends\\?\s?$/.test(text.slice(0, whole.wordsStart)) && !isLeanText(protocol));
  const head = !cycle && mayLackCycle && text.length >= SHORTEST_CUT && readHead(text);
  if (!head) return whole;
  // An edit may have reworded the cycle line. What follows the end marker is then the user's.
  const [block = text] = /^.*?SIS\sprotocol\sends[\s\\]+/s.exec(text) ?? [];
  const words = text.slice(block.length);
  const prefix = { ...head, protocol: words && block, cycle: 1 as const };
  return { prefix, wordsStart: block.length, words, ...(!words && { isCut: true }) };
}

/** Reads a whole prefix back from a draft or a bubble, whichever way the site escaped or rendered it. */
export function splitMessage(text: string): SplitMessage {
  const prefix: Prefix = {};
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  };
  const takeBlock = (begins: RegExp, ends: RegExp): string | undefined => {
    const before = at;
    const start = take(begins) && at;
    const end = start && take(ends);
    if (start && end) return text.slice(start, end.index).replace(/\n$/, '');
    at = before;
    return undefined;
  };

  let protocol = takeBlock(PROTOCOL_BEGINS, PROTOCOL_ENDS);
  // The form with no cycle always has our opening line. Bare markers with no cycle were typed.
  if (!/^\s*SIS/.test(text) && (protocol === undefined || QUOTES_A_BOOT.test(protocol))) {
    at = 0;
    protocol = takeBlock(PROTOCOL_BEGINS, RULES_ONLY_END) ?? takeBlock(PROTOCOL_BEGINS, PROTOCOL_ENDS);
  }
  if (protocol !== undefined) Object.assign(prefix, readHead(text), { protocol });
  const cycle = take(CYCLE);
  if (cycle) prefix.cycle = Number(cycle[1]) as Cycle;
  if (cycle?.[2]) prefix.handshake = true;
  const module = takeBlock(MODULE_BEGINS, MODULE_ENDS);
  if (module) prefix.module = module;
  const modeRules = takeBlock(RULES_BEGIN, RULES_END);
  if (modeRules) prefix.modeRules = modeRules;
  const mode = take(MODE);
  if (mode) prefix.mode = mode[1];
  const overlay = take(OVERLAY);
  if (overlay) prefix.overlay = !overlay[1];
  const reminder = take(REMINDER);
  if (reminder) prefix.reminder = reminder[1];

  const hasGap = at > 0 && take(BLANK) !== null;
  const isPrefix = hasMarker(prefix) || (hasGap && at < text.length);
  return isPrefix
    ? { prefix, wordsStart: at, words: text.slice(at) }
    : { prefix: {}, wordsStart: 0, words: text };
}
