import { readLocalCommand } from '@/lib/protocol/commands/local-command';
import { SYNTAX_SIGNS, UNFINISHED_COMMAND } from '@/lib/protocol/commands/syntax-signs';
import { handle } from '@/lib/shared/messages/channel';
import { actOnDraft, type DraftAction } from '@/lib/shared/messages/draft';
import { reasonOf } from '@/lib/shared/reason';
import { element } from '@/lib/tab/dock/element';
import { readDraft } from '@/lib/tab/draft/draft';
import { typeLineBreak } from '@/lib/tab/draft/editing';
import { listen, onEnd, swallow } from '@/lib/tab/lifetime';
import type { GestureTaker } from '@/lib/tab/send/send-path';
import styles from './commands.css?inline';
import { type CompletionList, mountCompletionList } from './completion-list';
import { createDraftActions } from './draft-actions';
import { mountDraftAdvice } from './draft-advice';
import { createDraftEdits } from './draft-edits';
import { createFieldWalk } from './field-walk';
import { rememberSelection } from './last-selection';
import type { CommandsNeeds } from './needs';

export interface Commands {
  takeGesture: GestureTaker;
  /** Rejects with a reason that can be shown to the user. */
  actOnDraft(action: DraftAction): Promise<void>;
}

/** Typed commands, templates and wrappers. Completions and advice start when a draft first looks like a command. */
export function startCommands(tab: CommandsNeeds): Commands {
  const { site, notices, preferences, hold, dock } = tab;
  const walk = createFieldWalk(tab);
  const actions = createDraftActions(tab, createDraftEdits(tab, rememberSelection(tab), walk));
  let completions: CompletionList | undefined;

  function startTypingAids(): void {
    if (completions) return;
    dock.root.append(element('style', {}, styles));
    completions = mountCompletionList(tab);
    mountDraftAdvice(tab);
  }

  function editorOf({ target }: Event): HTMLElement | undefined {
    const editor = preferences.get().power === 'on' ? tab.findComposer()?.editor : undefined;
    return editor?.contains(target as Node) ? editor : undefined;
  }

  function takeKey(event: KeyboardEvent): boolean {
    const editor = event.key?.length > 1 && !event.isComposing && editorOf(event);
    if (!editor) return false;
    // A quick Tab can come before the check that follows typing.
    if (!completions && event.key === 'Tab' && UNFINISHED_COMMAND.test(readDraft(editor, site)))
      startTypingAids();
    return completions?.takeKey(event) || (event.key === 'Escape' && actions.closeCard());
  }

  // Registered early, so that it runs before the site's own handlers for these keys.
  listen(tab, 'keydown', (event) => (takeKey(event) || walk.takeKey(event)) && swallow(event));

  for (const type of ['input', 'paste', 'focusin'] as const) {
    listen(tab, type, (event) => {
      // Commands and wrapper tokens end in punctuation, so most keystrokes need not read the draft.
      const editor =
        !completions && !/^[\p{L}\d ]$/u.test((event as InputEvent).data ?? '') && editorOf(event);
      // During a send the draft may hold the protocol, which is full of commands.
      if (!editor || hold.isActive.get()) return;
      setTimeout(() => {
        const text = (editor as HTMLTextAreaElement).value ?? editor.textContent;
        if (tab.isAlive() && SYNTAX_SIGNS.test(text)) startTypingAids();
      });
    });
  }

  function act(action: DraftAction): Promise<void> {
    startTypingAids();
    return actions.act(action);
  }
  onEnd(tab, handle(actOnDraft, act));

  return {
    actOnDraft: act,
    takeGesture({ gesture, meaning, words, composer }) {
      if (gesture.type === 'key' && gesture.key === 'enter' && completions?.takeEnter()) return true;
      const command = readLocalCommand(words, preferences.get().setup.vocabulary);
      if (!command) return false;
      // The site's setting may have changed since, so the key never gets to it.
      if (meaning === 'breaks') typeLineBreak(composer.editor);
      else
        hold
          .during(() => actions.answer(command, words))
          .catch((error) => notices.show({ tone: 'error', text: reasonOf(error) }));
      return true;
    },
  };
}
