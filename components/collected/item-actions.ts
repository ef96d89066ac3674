import { sendToChat } from '@/lib/pages/collected/send-to-chat';
import { countText } from '@/lib/pages/collected/wording';
import type { StoredItem } from '@/lib/shared/collected/item';
import { t } from '@/lib/shared/i18n';
import { changeItems, type ItemChange } from '@/lib/shared/messages/change-items';
import { send } from '@/lib/shared/messages/channel';
import { actOnDraft } from '@/lib/shared/messages/draft';
import { retry } from '@/lib/shared/wait';
import type { Run, RunMessage } from '../controls/use-run';

/** Sends a change to the worker. Retrying is safe: applying one twice has the same result. */
export async function change(request: ItemChange, text: string): Promise<RunMessage> {
  await retry(() => send(changeItems, request));
  return { text };
}

export async function copy(text: string): Promise<RunMessage> {
  await navigator.clipboard.writeText(text);
  return { text: t('collectedCopied') };
}

export async function insert(text: string): Promise<RunMessage> {
  await sendToChat(actOnDraft, { type: 'insert', text, isParagraph: true });
  return { text: t('collectedInserted') };
}

export function restore(seqs: number[]): Promise<RunMessage> {
  return change({ type: 'restore', seqs }, t('collectedRestored'));
}

export async function moveToBin(seqs: number[], run: Run): Promise<RunMessage> {
  const text = seqs.length > 1 ? t('collectedDeletedSeveral', countText(seqs.length)) : t('collectedDeleted');
  const message = await change({ type: 'bin', seqs }, text);
  return { ...message, action: { label: t('collectedUndo'), run: () => run(() => restore(seqs)) } };
}

export async function restoreOriginal(
  { seq, text, original = text }: StoredItem,
  run: Run,
): Promise<RunMessage> {
  const message = await change({ type: 'edit', seq, text: original }, t('collectedOriginalRestored'));
  const undo = (): void => run(() => change({ type: 'edit', seq, text }, t('collectedSaved')));
  return { ...message, action: { label: t('collectedUndo'), run: undo } };
}

export async function askToErase(seqs: number[], run: Run): Promise<RunMessage> {
  const erase = (): void => run(() => change({ type: 'erase', seqs }, t('collectedErased')));
  return {
    text: t('collectedEraseAsk', countText(seqs.length)),
    action: { label: t('collectedDelete'), run: erase },
  };
}
