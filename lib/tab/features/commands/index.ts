import { readLocalCommand } from '@/lib/protocol/commands/local-command';
import { handle } from '@/lib/shared/messages/channel';
import { actOnDraft, type DraftAction } from '@/lib/shared/messages/draft';
import { reasonOf } from '@/lib/shared/reason';
import { addStyles } from '@/lib/tab/dock/styles';
import { typeLineBreak } from '@/lib/tab/draft/editing';
import { listenToUser } from '@/lib/tab/draft/own-events';
import { onEnd, swallow } from '@/lib/tab/lifetime';
import type { GestureHandler } from '@/lib/tab/send/route-gestures';
import styles from './commands.css?inline';
import { mountCompletionList } from './completion-list';
import { createDraftActions } from './draft-actions';
import { mountDraftAdvice } from './draft-advice';
import { createDraftEdits } from './draft-edits';
import { createFieldWalk } from './field-walk';
import { rememberSelection } from './last-selection';
import type { CommandsNeeds } from './needs';
import { offerHeaderMode } from './offer-header-mode';

export interface Commands {
  takeGesture: GestureHandler;
  /** Rejects with a reason that can be shown to the user. */
  actOnDraft(action: DraftAction): Promise<void>;
}

/** Typed commands, templates and wrappers. */
export function startCommands(tab: CommandsNeeds): Commands {
  const { notices, preferences, queue, dock } = tab;
  // Templates and wrappers go where the user is typing, which may be an edit box.
  const focused = { ...tab, findComposer: tab.findFocusedComposer };
  const walk = createFieldWalk(focused);
  const actions = createDraftActions(tab, createDraftEdits(focused, rememberSelection(focused), walk));
  addStyles(dock.root, styles);
  const completions = mountCompletionList(tab);
  mountDraftAdvice(tab);
  offerHeaderMode(tab);

  function takeKey(event: KeyboardEvent): boolean {
    const isWanted = event.key?.length > 1 && !event.isComposing && preferences.get().power === 'on';
    if (!isWanted || !tab.findComposer()?.editor.contains(event.target as Node)) return false;
    return completions.takeKey(event) || (event.key === 'Escape' && actions.closeCard());
  }

  // Registered early, so that it runs before the site's own handlers for these keys. A send's replay is not typing.
  listenToUser(tab, 'keydown', (event) => {
    const isReplay = !event.isTrusted && tab.sends.isWatching() && event.key === 'Enter';
    if (!isReplay && (takeKey(event) || walk.takeKey(event))) swallow(event);
  });
  onEnd(tab, handle(actOnDraft, actions.act));

  return {
    actOnDraft: actions.act,
    takeGesture({ gesture, meaning, words, composer }) {
      if (gesture.type === 'key' && gesture.key === 'enter' && completions.takeEnter()) return true;
      const command = readLocalCommand(words, preferences.get().setup.vocabulary);
      if (!command) return false;
      // The site's setting may have changed since, so the key never gets to it.
      queue
        .run(() => (meaning === 'breaks' ? typeLineBreak(composer.editor) : actions.answer(command, words)))
        .catch((error) => notices.show({ tone: 'error', text: reasonOf(error) }));
      return true;
    },
  };
}
