import { essenceOf, hashMessage } from '@/lib/protocol/message-hash';
import { hasMarker, splitMessage } from '@/lib/protocol/prefix';
import type { Context } from '../context';
import { type Front, readFront } from './own-prefix';

type Needs = Pick<Context, 'preferences'>;

/** What we have put in front of drafts on this page, with the hash and the opening of the message that each made. */
const written: { prefix: string; hash: string; opening: string }[] = [];
const MOST_REMEMBERED = 50;

const openingOf = (message: string): string => essenceOf(message.slice(0, 300));

export function noteWritten(prefix: string, words: string): void {
  written.unshift({ prefix, hash: hashMessage(prefix + words), opening: openingOf(prefix + words) });
  written.splice(MOST_REMEMBERED);
}

export function frontOf({ preferences }: Needs, draft: string): Front {
  const prefixes = written.map(({ prefix }) => prefix);
  return readFront(draft, preferences.get().setup, prefixes);
}

/** The draft without a prefix of ours. */
export function wordsOf(tab: Needs, draft: string): string {
  return draft.slice(frontOf(tab, draft).ownLength);
}

/** Whether a message that has just gone only resembles one with a prefix, because the user typed such lines. */
export function opensWithTypedLines(tab: Needs, message: string): boolean {
  const { prefix, wordsStart } = splitMessage(message);
  // A whole protocol boots the chat whoever wrote it.
  if (wordsStart === 0 || prefix.protocol !== undefined) return false;
  // Another extension may have added to the end of ours.
  return hasMarker(prefix)
    ? !frontOf(tab, message).ownLength
    : !written.some((each) => openingOf(message).startsWith(each.opening));
}

/**
 * The length of our prefix in a message that has come back. If it is unchanged, bare Mode and Overlay lines count too.
 * After a reload, the chat's record says whether we wrote them.
 */
export function writtenLength(tab: Needs & Pick<Context, 'chat'>, draft: string): number {
  const { prefix, wordsStart } = splitMessage(draft);
  if (wordsStart === 0) return 0;
  const hash = hashMessage(draft);
  const same = written.find((each) => draft.startsWith(each.prefix) && each.hash === hash);
  const entry = tab.chat.get()?.record.trail.findLast((each) => each.hash === hash);
  if (same) return same.prefix.length;
  return entry && !entry.isTyped && prefix.protocol === undefined
    ? wordsStart
    : frontOf(tab, draft).ownLength;
}
