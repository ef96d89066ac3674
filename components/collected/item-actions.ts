import { sendToChat } from '@/lib/pages/collected/send-to-chat';
import { countText } from '@/lib/pages/collected/wording';
import type { StoredItem } from '@/lib/shared/collected/item';
import { t } from '@/lib/shared/i18n';
import { send } from '@/lib/shared/messages/channel';
import { changeItems, type ItemChange } from '@/lib/shared/messages/collected';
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
  await sendToChat(actOnDraft, { type: 'insert', text });
  return { text: t('collectedInserted') };
}

export function restore(seq: number): Promise<RunMessage> {
  return change({ type: 'restore', seqs: [seq] }, t('collectedRestored'));
}

export async function moveToBin(seq: number, run: Run): Promise<RunMessage> {
  const message = await change({ type: 'bin', seqs: [seq] }, t('collectedDeleted'));
  return { ...message, action: { label: t('collectedUndo'), run: () => run(() => restore(seq)) } };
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
