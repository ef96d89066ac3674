import { askedFor } from '@/lib/protocol/ceremony/asked-for';
import type { Ceremony } from '@/lib/protocol/ceremony/ceremony';
import { send } from '@/lib/shared/messages/channel';
import { requestCeremony } from '@/lib/shared/messages/reply-check';
import { retry } from '@/lib/shared/wait';
import { readBlocks } from '@/lib/sites/reply-blocks';
import { readUserMessage } from '@/lib/sites/transcript';
import type { TranscriptLayout } from '@/lib/sites/types';
import type { Context } from '../context';

export interface PageCeremony {
  ceremony: Ceremony;
  elements: HTMLElement[];
}

const GAP = '\n\n';

/** The blocks of a reply that hold the protocol's output and none of the answer. The worker has the parsers. */
export async function findPageCeremony(
  { site, chat, preferences }: Pick<Context, 'site' | 'chat' | 'preferences'>,
  { question, parts }: { question?: Element; parts: HTMLElement[] },
  layout: TranscriptLayout,
): Promise<PageCeremony[]> {
  const record = chat.get()?.record;
  const message = question ? readUserMessage(question as HTMLElement, layout, site) : '';
  const asked = record && askedFor(record, message, preferences.get().setup.vocabulary);
  if (!asked?.cycle && !asked?.overlay) return [];
  const blocks = readBlocks(parts, site);
  const reply = blocks.map(({ text }) => text).join(GAP);
  const found = await retry(() => send(requestCeremony, { ...asked, reply }));

  return found.flatMap((ceremony) => {
    const elements: HTMLElement[] = [];
    let start = 0;
    for (const { element, text } of blocks) {
      const end = start + text.trimEnd().length;
      const isInside = start >= ceremony.start && end <= ceremony.end;
      if (isInside) elements.push(element);
      // The block holds some of the answer too.
      else if (start < ceremony.end && end > ceremony.start) return [];
      start += text.length + GAP.length;
    }
    return { ceremony, elements };
  });
}
