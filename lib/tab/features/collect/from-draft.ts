import { ENDS_BLOCK } from '@/lib/shared/collected/blocks';
import { itemsOfCollect, itemsWithin } from '@/lib/shared/collected/message-items';
import { t } from '@/lib/shared/i18n';
import { reasonOf } from '@/lib/shared/reason';
import { sleep } from '@/lib/shared/wait';
import { readDraft, readDraftWithLinks, readSelection, select } from '@/lib/tab/draft/draft';
import { replaceDraft, wordsOf } from '@/lib/tab/draft/draft-start';
import { typeLineBreak } from '@/lib/tab/draft/editing';
import type { NoticeAction } from '@/lib/tab/notices';
import type { SendAttempt } from '@/lib/tab/send/send-path';
import { confirmationOf } from './confirm';
import type { CollectNeeds } from './needs';
import { save } from './save';

export interface DraftCollector {
  /** For a draft that is a Collect. The caller holds the user's input until this resolves. */
  takeDraft(attempt: SendAttempt): Promise<void>;
  /** For a message that has gone to the assistant, and may hold a Collect. */
  takeSent(words: string): Promise<void>;
}

/** After this long the user gets the keyboard back, and the write carries on. */
const LONGEST_HOLD_MS = 3000;

export function createDraftCollector(tab: CollectNeeds): DraftCollector {
  const { site, chat, notices } = tab;
  /** A retry of the same words reuses the id, because a write that seemed to fail may have committed. */
  let last: { words: string; id: string } | undefined;

  function idFor(words: string): string {
    if (last?.words !== words) last = { words, id: crypto.randomUUID() };
    return last.id;
  }

  /** The same words may be collected again, and their old id now belongs to an item in the bin. */
  function onUndo(): void {
    last = undefined;
  }

  async function store(): Promise<void> {
    const composer = tab.findComposer();
    if (!composer) return;
    const visit = chat.get()?.visit;
    const draft = readDraft(composer.editor, site);
    const words = wordsOf(readDraftWithLinks(composer.editor, site));
    const texts = itemsOfCollect(words);
    if (texts.length === 0) return void notices.show({ tone: 'info', text: t('collectedBlank') });
    try {
      const id = idFor(words);
      const confirmation = await save(tab, id, texts);
      const now = tab.findComposer();
      const left = now && visit?.isAlive() ? readDraft(now.editor, site) : undefined;
      const isCleared = left === '' || (now && left === draft && (await replaceDraft(now, site, '')));
      if (isCleared) last = undefined;
      const detail = isCleared ? confirmation.detail : t('collectedDraftStays');
      notices.show(
        confirmationOf(tab, { ...confirmation, id, detail, words: isCleared ? words : undefined, onUndo }),
      );
    } catch (error) {
      notices.show({ tone: 'error', text: t('collectedDraftKept', reasonOf(error)) });
    }
  }

  const storeInTime = (): Promise<void> => Promise.race([store(), sleep(LONGEST_HOLD_MS)]);

  /** Asks whether to collect, when the key may mean a line break. Letting the site decide could send the draft. */
  function ask({ composer: { editor }, words }: SendAttempt): void {
    const selection = readSelection(editor, site);
    const newLine: NoticeAction = {
      label: t('actionNewLine'),
      run() {
        select(editor, site, ...selection);
        typeLineBreak(editor);
      },
    };
    const confirm = {
      label: t('collectedAction'),
      isDefault: true,
      run: () => tab.hold.during(storeInTime),
    };
    const notice =
      itemsOfCollect(words).length > 0
        ? { text: t('collectedAsk'), actions: [confirm, newLine] }
        : { text: t('collectedBlank'), actions: [newLine] };
    const dismiss = notices.show({ tone: 'question', ...notice });
    // The question no longer applies once the draft changes.
    editor.addEventListener('input', dismiss, { once: true, signal: tab.signal });
  }

  function isAfterEndMarker({ editor }: SendAttempt['composer']): boolean {
    const draft = readDraft(editor, site);
    return ENDS_BLOCK.test(draft) && readSelection(editor, site)[0] >= draft.trimEnd().length;
  }

  return {
    async takeDraft(attempt) {
      if (attempt.meaning === 'sends' || isAfterEndMarker(attempt.composer)) await storeInTime();
      else ask(attempt);
    },
    async takeSent(words) {
      const texts = itemsWithin(words);
      if (texts.length === 0) return;
      try {
        // The id is kept, so that a message which the site rejects is not stored twice when it is sent again.
        const id = idFor(words);
        notices.show(confirmationOf(tab, { id, onUndo, ...(await save(tab, id, texts)) }));
      } catch (error) {
        notices.show({ tone: 'error', text: t('collectedFailed', reasonOf(error)) });
      }
    },
  };
}
