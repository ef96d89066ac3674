import { hasMarker, splitMessage } from '@/lib/protocol/prefix';

/**
 * How much of a draft's start is ours to remove: a whole prefix with a cycle's line, or exactly what we wrote.
 * Anyone can type a block's markers, so they are enough only in a message that `hasComeBack` from the site.
 * Bare Mode and Overlay lines are commands, and count as the user's.
 */
export function ownLength(
  draft: string,
  wasWritten: (text: string) => boolean,
  hasComeBack?: boolean,
): number {
  const { prefix, wordsStart, words } = splitMessage(draft);
  const text = draft.slice(0, wordsStart);
  const isWhole = /\n[^\S\n]*\\?\r?\n$/.test(text) || prefix.protocol || (prefix.handshake && !words);
  const isOurs =
    prefix.cycle ||
    (hasComeBack && (prefix.module || prefix.modeRules)) ||
    (hasMarker(prefix) && wasWritten(text));
  return isWhole && isOurs ? wordsStart : 0;
}
