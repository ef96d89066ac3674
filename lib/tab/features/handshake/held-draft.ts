import { dropTabRecord } from '@/lib/shared/storage/record-place';
import type { Composer } from '@/lib/sites/composer';
import { readDraft } from '@/lib/tab/draft/draft';
import { leftoverLength, putInFront, replaceDraft, takeOut } from '@/lib/tab/draft/draft-start';
import type { HandshakeNeeds } from './needs';
import { offerToCopy } from './offer-to-copy';

export function storeHeldDraft({ chat }: HandshakeNeeds, heldDraft: string): Promise<boolean> {
  return chat.update((record) => ({ ...record, heldDraft }));
}

/** From the chat's record, and from the copy that the tab keeps beside a chat with an id. */
export function releaseHeldDraft({ chat }: HandshakeNeeds): void {
  void chat.update((record) => ({ ...record, heldDraft: undefined }));
  if (chat.get()?.key) dropTabRecord();
}

/** Puts `words` in the composer, ahead of anything typed since. Where that fails, shows them to be copied. */
export async function giveBack(tab: HandshakeNeeds, composer: Composer, words: string): Promise<boolean> {
  const { site } = tab;
  await takeOut(composer, site, leftoverLength(readDraft(composer.editor, site)));
  const typed = readDraft(composer.editor, site);
  const isBack =
    typed.startsWith(words) ||
    (await (typed.trim() ? putInFront(composer, site, `${words}\n\n`) : replaceDraft(composer, site, words)));
  if (!isBack) offerToCopy(tab, words);
  return isBack;
}
