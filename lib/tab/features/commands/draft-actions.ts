import { withOwnNames } from '@/lib/protocol/commands/cheat';
import { challengeText } from '@/lib/protocol/commands/ready-requests';
import { WRAPPERS } from '@/lib/protocol/commands/wrappers';
import { t } from '@/lib/shared/i18n';
import type { DraftAction } from '@/lib/shared/messages/draft';
import { allTemplates } from '@/lib/shared/storage/setup';
import { waitFor } from '@/lib/shared/wait';
import { readDraft } from '@/lib/tab/draft/draft';
import { replaceDraft } from '@/lib/tab/draft/draft-start';
import { wordsOf } from '@/lib/tab/draft/split-draft';
import type { Notice } from '@/lib/tab/notices';
import type { DraftEdits } from './draft-edits';
import type { CommandsNeeds } from './needs';
import { stateNotice } from './show-state';

export interface DraftActions {
  /** Rejects with a reason that can be shown to the user. */
  act(action: DraftAction): Promise<void>;
  /** Answers a command that is the whole draft, `words`, and takes it out unless that fails. Call it in a transaction. */
  answer(action: DraftAction, words: string): Promise<void>;
  /** Takes down the Cheat or Show card. Returns whether one was up. */
  closeCard(): boolean;
}

export function createDraftActions(tab: CommandsNeeds, edits: DraftEdits): DraftActions {
  const { site, chat, notices, preferences, status } = tab;
  let card: Notice | undefined;

  function showCard(notice: Notice): void {
    card = notice;
    notices.show(notice);
  }

  function showCheat(text: string): void {
    const fail = (reason: string): void => void notices.show({ tone: 'error', text: reason });
    const insert = (): Promise<void> =>
      inTurn(() => edits.insertTemplate({ text })).catch(({ message }: Error) => fail(message));
    const actions = [
      { label: t('cheatCopy'), copies: text },
      { label: t('cheatInsert'), run: insert },
    ];
    showCard({ tone: 'info', text: t('cheatTitle'), detail: text, actions });
  }

  async function run(action: DraftAction): Promise<void> {
    if (action.type === 'insert') return edits.insert(action.text, action.isParagraph);
    if (action.type === 'challenge') return edits.insert(challengeText(action.quote), true);
    if (action.type === 'run-loop') return edits.runLoop();
    if (action.type === 'wrap') {
      const wrapper = WRAPPERS.find(({ name }) => name === action.wrapper);
      if (!wrapper) throw new Error(t('draftNoSuchWrapper', action.wrapper));
      return edits.wrap(wrapper);
    }
    if (action.type === 'show') {
      await waitFor(() => chat.get()?.isLoaded, 1000);
      const state = status.get().chat;
      if (!state) throw new Error(t('draftNoComposer'));
      return showCard(stateNotice(state));
    }
    await waitFor(() => preferences.get().isLoaded, 1000);
    const { settings, setup } = preferences.get();
    const template = allTemplates(settings).find(({ name }) => name === action.name);
    if (!template) throw new Error(t('draftNoSuchTemplate', action.name));
    if (template.name !== 'Cheat') return edits.insertTemplate(template);
    showCheat(withOwnNames(template.text, setup.vocabulary));
  }

  function inTurn(edit: () => Promise<void>): Promise<void> {
    return tab.queue.run(({ isAlive }) => {
      if (!isAlive()) throw new Error(t('draftNoComposer'));
      if (tab.takeover.isActive.get()) throw new Error(t('draftBusy'));
      return edit();
    });
  }

  return {
    act: (action) => inTurn(() => run(action)),
    async answer(action, words) {
      const composer = tab.findComposer();
      const draft = composer ? readDraft(composer.editor, site) : '';
      if (!composer || wordsOf(tab, draft) !== words) throw new Error(t('draftChanged'));
      if (!(await replaceDraft(composer, site, ''))) throw new Error(t('draftRefused', site.name));
      composer.editor.focus({ preventScroll: true });
      await run(action).catch(async (error) => {
        if (!readDraft(composer.editor, site)) await replaceDraft(composer, site, words);
        throw error;
      });
    },
    closeCard() {
      const isUp = card !== undefined && notices.get() === card;
      if (isUp) notices.clear();
      return isUp;
    },
  };
}
