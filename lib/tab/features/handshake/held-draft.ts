import { splitMessage } from '@/lib/protocol/prefix';
import { t } from '@/lib/shared/i18n';
import { dropTabRecord } from '@/lib/shared/storage/record-place';
import { waitFor } from '@/lib/shared/wait';
import type { Composer } from '@/lib/sites/composer';
import { readDraft } from '@/lib/tab/draft/draft';
import { putBack, takeOut } from '@/lib/tab/draft/draft-start';
import { frontOf } from '@/lib/tab/draft/split-draft';
import { findWritableComposer, nextWritableComposer } from '@/lib/tab/draft/writable-composer';
import { type Lifetime, onEnd } from '@/lib/tab/lifetime';
import { copyMessage } from '@/lib/tab/notices';
import type { HandshakeNeeds } from './needs';

const OFFER_AFTER_MS = 2500;

/**
 * Removes the held draft from the chat's record, and from the copy that the tab keeps once the chat has an
 * id.
 */
export function releaseHeldDraft({ chat }: HandshakeNeeds): Promise<unknown> {
  if (chat.get()?.key) dropTabRecord();
  return chat.update((record) => ({ ...record, heldDraft: undefined }));
}

/** For a held message that cannot be put back in the composer. Returns the way to take the offer down. */
export function offerToCopy({ notices }: HandshakeNeeds, words: string): () => void {
  return notices.show({
    tone: 'error',
    text: t('handshakeStuck'),
    detail: words,
    actions: [copyMessage(words)],
  });
}

/** Shows `words` for as long as the page has no composer, as at a usage limit. Undefined if the user leaves. */
export async function composerOrOffer(
  tab: HandshakeNeeds,
  visit: Lifetime,
  words: string,
): Promise<Composer | undefined> {
  const ready = await waitFor(() => findWritableComposer(tab), OFFER_AFTER_MS, visit.signal);
  if (ready || !visit.isAlive()) return ready;
  const dismiss = offerToCopy(tab, words);
  const composer = await new Promise<Composer | undefined>((resolve) => {
    onEnd(visit, () => resolve(undefined));
    void nextWritableComposer(tab).then(resolve);
  });
  dismiss();
  return composer;
}

/** Puts `words` in the composer, ahead of anything typed since. Where that fails, shows them to be copied. Call it in a transaction. */
export async function giveBack(tab: HandshakeNeeds, composer: Composer, words: string): Promise<boolean> {
  const { site } = tab;
  await takeOut(composer, site, frontOf(tab, readDraft(composer.editor, site)).ownLength);
  const typed = readDraft(composer.editor, site);
  // The site may have restored them itself, behind the mode that was to go with them.
  const isBack =
    typed.startsWith(words) ||
    splitMessage(typed).words.startsWith(words) ||
    (await putBack(composer, site, words, '\n\n'));
  if (!isBack) offerToCopy(tab, words);
  return isBack;
}
