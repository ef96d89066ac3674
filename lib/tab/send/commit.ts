import { applyMessage, leaveIfUnbooted, undoUnanswered, withAllAnswered } from '@/lib/protocol/chat-state';
import { essenceOf, hashMessage } from '@/lib/protocol/message-hash';
import { hasMarker, splitBubble, splitMessage } from '@/lib/protocol/prefix';
import { waitFor } from '@/lib/shared/wait';
import { findTranscript, findUserMessages, readSiteError, readUserMessage } from '@/lib/sites/transcript';
import type { Context } from '../context';
import { readDraft } from '../draft/draft';
import { leftoverLength } from '../draft/draft-start';
import type { Lifetime } from '../lifetime';

export const SITE_PATIENCE_MS = 3000;

export interface Bubble {
  element: HTMLElement;
  text: string;
}

export function readNewestBubble({ site }: Context): Bubble | undefined {
  const transcript = findTranscript(site);
  const element = transcript && findUserMessages(transcript).at(-1);
  return element && { element, text: readUserMessage(element, transcript.layout, site) };
}

/** On a changed layout a reply can pass for a bubble, and would make a prefix that went look lost. */
function mayShow(bubble: string, words: string): boolean {
  if (splitBubble(bubble).wordsStart > 0) return true;
  const [shown, typed] = [essenceOf(bubble), essenceOf(words)];
  if (!shown || !typed) return bubble.trim() === words.trim();
  // The site may have sent an earlier state of the draft, or draw something after it.
  return typed.startsWith(shown) || shown.startsWith(typed);
}

/**
 * Records a message that has left the composer, then checks it against its bubble.
 * The record comes first because the page may reload, or the user leave, before a bubble shows.
 * Resolves to false when the bubble lacks the prefix, which is then due again.
 */
export async function commit(
  tab: Context,
  visit: Lifetime,
  message: string,
  bubbleBefore?: Bubble,
): Promise<boolean> {
  const { chat, site } = tab;
  const { power, setup } = tab.preferences.get();
  const { vocabulary } = setup;
  const hash = hashMessage(message);
  const isNewest = (): boolean => visit.isAlive() && chat.get()?.record.trail.at(-1)?.hash === hash;
  const { prefix, wordsStart, words } = splitMessage(message);
  const isTyped = hasMarker(prefix) && leftoverLength(message) === 0;
  void chat.update((record) =>
    leaveIfUnbooted(record, applyMessage(record, message, vocabulary, isTyped), power === 'on'),
  );

  const bubble = await waitFor(() => {
    if (!visit.isAlive()) return 'left';
    const newest = readNewestBubble(tab);
    const isNew = newest?.element !== bubbleBefore?.element || newest?.text !== bubbleBefore?.text;
    const isOurs =
      newest?.text &&
      (hashMessage(newest.text) === hash ||
        (newest.text !== bubbleBefore?.text && mayShow(newest.text, words)));
    return isNew && isOurs ? newest : undefined;
  }, SITE_PATIENCE_MS);
  if (bubble === 'left') return true;

  if (!bubble) {
    // Where bubbles cannot be read, an empty composer and no error are the only proof there will be.
    const composer = tab.findComposer();
    const isBack = composer && hashMessage(readDraft(composer.editor, site)) === hash;
    if (isNewest() && !isBack && !readSiteError(site)) void chat.update(withAllAnswered);
    return true;
  }
  const lacksPrefix =
    wordsStart > 0 && hashMessage(bubble.text) !== hash && splitBubble(bubble.text).wordsStart === 0;
  if (lacksPrefix && isNewest()) {
    void chat.update((record) => applyMessage(undoUnanswered(record), words, vocabulary));
  }
  return !lacksPrefix;
}
