import { hasMarker, splitMessage } from '@/lib/protocol/prefix';
import { wasTyped } from '@/lib/protocol/recognise';
import type { Composer } from '@/lib/sites/composer';
import { isSameText, readDraft, select } from '@/lib/tab/draft/draft';
import { replaceDraft, takeOut } from '@/lib/tab/draft/draft-start';
import { noteWritten } from '@/lib/tab/draft/split-draft';
import { elementOf } from '@/lib/tab/element-of';
import type { EditNeeds } from './needs';

/** An edit box that we have taken a prefix out of. */
export interface Edit {
  composer: Composer;
  /** The message that the box opened with, prefix and all. */
  original: string;
}

/**
 * Whether we wrote the message's prefix, by the rule that folds its bubble. The user's own first line may
 * begin with "Mode:" too.
 */
function hasOurPrefix({ chat, preferences }: EditNeeds, message: string): boolean {
  const { prefix, wordsStart } = splitMessage(message);
  const record = chat.get()?.record;
  if (wordsStart === 0 || prefix.handshake || !record || wasTyped(message, record)) return false;
  return hasMarker(prefix) || !prefix.mode || preferences.get().setup.vocabulary.modes.includes(prefix.mode);
}

function placeCaret({ editor }: Composer, { site }: EditNeeds, wordsStart: number): void {
  if (document.activeElement !== editor) return;
  select(editor, site, wordsStart);
  if (editor instanceof HTMLTextAreaElement) {
    // A textarea does not scroll to a caret set by script, nor say where the caret is drawn.
    editor.scrollTop = (editor.scrollHeight * wordsStart) / editor.value.length - editor.clientHeight / 2;
  } else {
    elementOf(getSelection()?.focusNode)?.scrollIntoView({ block: 'end' });
  }
}

/**
 * Takes the prefix out of an edit box that has just opened. Call it in a transaction. If we cannot find the
 * box's Send button, or the editor refuses the removal, the box stays as the site made it, with the caret at
 * the user's words.
 */
export async function openEdit(tab: EditNeeds, composer: Composer): Promise<Edit | undefined> {
  const { site, preferences } = tab;
  const read = (): string => readDraft(composer.editor, site);
  const original = read();
  if (!hasOurPrefix(tab, original)) return undefined;
  const { wordsStart, words } = splitMessage(original);
  if (preferences.get().power === 'on' && composer.findSend()) {
    tab.transcript.noteEdit(composer.editor, original);
    await takeOut(composer, site, wordsStart);
    if (isSameText(read(), words)) {
      noteWritten(original.slice(0, wordsStart), words);
      return { composer, original };
    }
    if (composer.editor.isConnected && !isSameText(read(), original))
      await replaceDraft(composer, site, original);
  }
  placeCaret(composer, tab, wordsStart);
  return undefined;
}
