import { type AskedFor, askedFor } from '@/lib/protocol/ceremony/asked-for';
import { type Ceremony, findCeremony } from '@/lib/protocol/ceremony/ceremony';
import { type ReplyBlock, readBlocks } from '@/lib/sites/reply-blocks';
import { readUserMessage } from '@/lib/sites/transcript';
import type { TranscriptLayout } from '@/lib/sites/types';
import type { Context } from '../context';

export interface PageCeremony {
  ceremony: Ceremony;
  elements: HTMLElement[];
}

type Needs = Pick<Context, 'site' | 'chat' | 'preferences'>;

/** What each message asked for, because its text is not in the page while the user edits it. */
const lastRead = new WeakMap<Element, AskedFor | undefined>();

/** The boot lines or report that the reply to `question` should hold; undefined if it should hold neither. */
export function readAskedFor(
  { site, chat, preferences }: Needs,
  question: Element | undefined,
  layout: TranscriptLayout,
): AskedFor | undefined {
  if (question && lastRead.has(question) && question.querySelector(site.editBox))
    return lastRead.get(question);
  const record = chat.get()?.record;
  const message = question ? readUserMessage(question as HTMLElement, layout, site) : '';
  const asked = record && askedFor(record, message, preferences.get().setup.vocabulary);
  const due = asked?.cycle || asked?.overlay ? asked : undefined;
  if (question) lastRead.set(question, due);
  return due;
}

export function findCeremonyAmong(
  blocks: ReplyBlock[],
  asked: AskedFor,
  isStreaming?: boolean,
): PageCeremony[] {
  const texts = blocks.map(({ text }) => text);
  return findCeremony(texts, asked, isStreaming).map((ceremony) => ({
    ceremony,
    elements: blocks.slice(ceremony.start, ceremony.end).map(({ element }) => element),
  }));
}

/** The blocks of a finished reply that hold the protocol's output, except where the user has opened their fold. */
export function findPageCeremony(
  tab: Needs,
  { question, parts }: { question?: Element; parts: HTMLElement[] },
  layout: TranscriptLayout,
): PageCeremony[] {
  const asked = readAskedFor(tab, question, layout);
  return (asked ? findCeremonyAmong(readBlocks(parts, tab.site), asked) : []).filter(
    ({ elements }) => !elements[0]?.previousElementSibling?.matches('sis-ceremony[open]'),
  );
}
