import { formatPrefix, splitMessage } from '@/lib/protocol/prefix';
import { t } from '@/lib/shared/i18n';

export const PROTOCOL_LIMIT = 100_000;
/** The built-in text stays under this. An own protocol above it gets a warning; a mode or template is refused. */
export const USUAL_LIMIT = 12_000;

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is being looked for
const UNSENDABLE = /[\0-\x08\x0b-\x1f\x7f\p{Surrogate}]/u;
const LINK = /\bhttps?:\/\/\S|\bwww\.\w/i;
/** YAML or TOML properties. Prose between two rules is not that. */
const FRONT_MATTER =
  /^\s*(---|\+\+\+)[ \t]*\n(?:(?:#.*)?\n)*[\p{L}\d_"' -]+[:=][\s\S]*?\n(?:\1|\.{3})[ \t]*(?=\n|$)/u;

/** As a person counts, so an emoji is one character and not two. */
export function countCharacters(text: string): number {
  return text.length - (text.match(/[\u{10000}-\u{10ffff}]/gu)?.length ?? 0);
}

export function formatCount(count: number): string {
  return count.toLocaleString('en');
}

export function sizeOf(text: string): string {
  const count = countCharacters(text);
  return count === 1 ? t('optionsOneCharacter') : t('optionsCharacters', formatCount(count));
}

/** Why a text cannot go into a message box as it is, if it cannot. */
export function textProblem(text: string, limit: number): string | undefined {
  if (!text.trim()) return t('optionsTextEmpty');
  if (countCharacters(text) > limit) return t('optionsTextTooLong', sizeOf(text), formatCount(limit));
  const unsendable = UNSENDABLE.exec(text);
  if (!unsendable) return undefined;
  const code = unsendable[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return t('optionsTextControl', text.slice(0, unsendable.index).split('\n').length, code);
}

/** Whether the protocol is read back whole from a message, with this cycle after it or with none. */
function readsBack(protocol: string, cycle?: 1): boolean {
  return splitMessage(formatPrefix({ protocol, cycle })).prefix.protocol === protocol;
}

/** Refuses a protocol that holds our end marker: what follows it would be read back as the user's words. */
export function protocolProblem(protocol: string): string | undefined {
  const problem = textProblem(protocol, PROTOCOL_LIMIT);
  if (problem) return problem;
  return readsBack(protocol, 1) && readsBack(protocol) ? undefined : t('optionsProtocolHasMarkers');
}

export function rulesProblem(modeRules: string): string | undefined {
  const problem = textProblem(modeRules, USUAL_LIMIT);
  if (problem) return problem;
  const { prefix } = splitMessage(formatPrefix({ modeRules, mode: 'Any' }));
  return prefix.modeRules === modeRules ? undefined : t('optionsRulesHaveMarkers');
}

export function protocolWarnings(text: string): string[] {
  const frontMatter = FRONT_MATTER.exec(text)?.[0];
  return [
    ...(frontMatter ? [t('optionsProtocolFrontMatter', frontMatter.split('\n').length)] : []),
    ...(countCharacters(text) > USUAL_LIMIT ? [t('optionsProtocolLong', formatCount(USUAL_LIMIT))] : []),
    ...(LINK.test(text) ? [t('optionsProtocolLink')] : []),
  ];
}
