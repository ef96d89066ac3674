import { hashMessage } from '@/lib/protocol/message-hash';
import type { Context } from '../context';
import { type Front, readFront } from './own-prefix';

type Needs = Pick<Context, 'preferences'>;

/** What we have put in front of drafts on this page, with the hash of the message that each made. */
const written: { prefix: string; hash: string }[] = [];
const MOST_REMEMBERED = 50;

export function noteWritten(prefix: string, words: string): void {
  written.unshift({ prefix, hash: hashMessage(prefix + words) });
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

/** The length of our prefix in a message that has come back. If it is unchanged, bare Mode and Overlay lines count too. */
export function writtenLength(tab: Needs, draft: string): number {
  const same = written.find(({ prefix, hash }) => draft.startsWith(prefix) && hash === hashMessage(draft));
  return same?.prefix.length ?? frontOf(tab, draft).ownLength;
}
