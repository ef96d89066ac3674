import { ENDS_BLOCK } from '@/lib/shared/collected/blocks';
import { isCollect, opensWithCollect } from '@/lib/shared/collected/is-collect';
import { itemsOfCollect, itemsWithin } from '@/lib/shared/collected/message-items';
import { t } from '@/lib/shared/i18n';
import { reasonOf } from '@/lib/shared/reason';
import { sleep } from '@/lib/shared/wait';
import { SITE_MS } from '@/lib/tab/draft/delays';
import { readDraft, readDraftWithLinks, readSelection } from '@/lib/tab/draft/draft';
import { replaceDraft } from '@/lib/tab/draft/draft-start';
import { typeLineBreak } from '@/lib/tab/draft/editing';
import type { Transaction } from '@/lib/tab/draft/queue';
import { wordsOf } from '@/lib/tab/draft/split-draft';
import type { GestureHandler, SendAttempt } from '@/lib/tab/send/route-gestures';
import { confirmationOf } from './confirm';
import { askIfDoubtful } from './doubtful-collect';
import type { CollectNeeds } from './needs';
import { readOrigin } from './origin';
import { save } from './save';

export interface DraftCollector {
  /** Takes the send gesture of a draft that is a Collect, or may be meant as one. */
  takeGesture: GestureHandler;
  /** For a message that has gone to the assistant, and may hold a Collect. */
  takeSent(words: string): Promise<void>;
}

export function createDraftCollector(tab: CollectNeeds): DraftCollector {
  const { site, notices, queue } = tab;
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

  async function store(transaction: Transaction): Promise<void> {
    const composer = tab.findComposer();
    if (!composer || !transaction.isAlive()) return;
    const draft = readDraft(composer.editor, site);
    const words = wordsOf(tab, readDraftWithLinks(composer.editor, site));
    const texts = itemsOfCollect(words);
    if (texts.length === 0) return void notices.show({ tone: 'info', text: t('collectedBlank') });
    const id = idFor(words);

    async function clearDraft(confirmation: Awaited<ReturnType<typeof save>>): Promise<void> {
      const now = tab.findComposer();
      const left = now && transaction.visit.isAlive() ? readDraft(now.editor, site) : undefined;
      const isCleared = left === '' || (now && left === draft && (await replaceDraft(now, site, '')));
      if (isCleared) last = undefined;
      const detail = isCleared ? confirmation.detail : t('collectedDraftStays');
      notices.show(
        confirmationOf(tab, { ...confirmation, id, detail, words: isCleared ? words : undefined, onUndo }),
      );
    }
    const fail = (error: unknown): void =>
      void notices.show({ tone: 'error', text: t('collectedDraftKept', reasonOf(error)) });

    // After a while the user gets the keyboard back. The write carries on, and ends in a transaction of its own.
    const saving = save(tab, id, texts, readOrigin(tab));
    try {
      const confirmation = await Promise.race([saving, sleep(SITE_MS)]);
      if (confirmation) await clearDraft(confirmation);
      else saving.then((late) => queue.run(() => clearDraft(late))).catch(fail);
    } catch (error) {
      fail(error);
    }
  }

  const collect = { label: t('collectedAction'), run: () => void queue.run(store) };

  /** Asks whether to collect, when the key may mean a line break. Letting the site decide could send the draft. */
  function ask(words: string): void {
    const isBlank = itemsOfCollect(words).length === 0;
    tab.sends.questions.ask(
      isBlank
        ? { text: t('collectedBlank') }
        : { text: t('collectedAsk'), yes: collect, acceptsRepeat: true },
    );
  }

  function isAfterEndMarker({ editor }: SendAttempt['composer']): boolean {
    const draft = readDraft(editor, site);
    return ENDS_BLOCK.test(draft) && readSelection(editor, site)[0] >= draft.trimEnd().length;
  }

  return {
    takeGesture(attempt) {
      const { words, meaning, composer } = attempt;
      // We type the line break ourselves. The site's Enter setting may have changed since the key last broke
      // a line, and the site would then send the Collect.
      if (meaning === 'breaks' && opensWithCollect(words))
        void queue.run(() => typeLineBreak(composer.editor));
      else if (!isCollect(words)) return askIfDoubtful(tab, attempt, collect);
      else if (meaning === 'sends' || isAfterEndMarker(composer)) collect.run();
      else ask(words);
      return true;
    },
    async takeSent(words) {
      const texts = itemsWithin(words);
      if (texts.length === 0) return;
      try {
        // The id is kept, so that a message which the site rejects is not stored twice when it is sent again.
        const id = idFor(words);
        notices.show(confirmationOf(tab, { id, onUndo, ...(await save(tab, id, texts, readOrigin(tab))) }));
      } catch (error) {
        notices.show({ tone: 'error', text: t('collectedFailed', reasonOf(error)) });
      }
    },
  };
}
