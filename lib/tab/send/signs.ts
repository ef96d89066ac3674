import { essenceOf, hashMessage } from '@/lib/protocol/message-hash';
import { splitBubble, splitMessage } from '@/lib/protocol/prefix';
import type { Composer } from '@/lib/sites/composer';
import { findSiteBanner, findSiteError } from '@/lib/sites/site-errors';
import { findTranscript, findUserMessages, readUserMessage } from '@/lib/sites/transcript';
import type { Context } from '../context';
import { readDraft } from '../draft/draft';
import { type Lifetime, listen } from '../lifetime';
import { lettersOf } from './outcome';

/** What the page has shown since a gesture reached the site. */
export interface Signs {
  /** The message has been drawn outside the composer: as its bubble, or in a queue. */
  isEchoed(): boolean;
  /** Stop has appeared, or a new chat has got its address. */
  isSiteBusy(): boolean;
  /** The user has typed, cut or pasted, so a change of the draft may be theirs. */
  hasUserActed(): boolean;
  hasNewError(): boolean;
  /** A new error's text. Failing that a new banner's, which alone proves nothing. */
  siteReason(): string | undefined;
  /** The text of the message's bubble, once that is in the page. */
  findBubble(): string | undefined;
}

const ECHO_LETTERS = 30;

function readNewestBubble({ site }: Pick<Context, 'site'>): { element?: HTMLElement; text?: string } {
  const transcript = findTranscript(site);
  const element = transcript && findUserMessages(transcript).at(-1);
  return { element, text: element && readUserMessage(element, transcript.layout, site) };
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
 * Call just before the gesture reaches the site. `findSource` gives the box that the message is sent from.
 * What comes and goes between two looks is noted until `signal` aborts.
 */
export function watchSigns(
  tab: Lifetime & Pick<Context, 'site' | 'chat' | 'findComposer'>,
  findSource: () => Composer | undefined,
  message: string,
  signal: AbortSignal,
): Signs {
  const { site, chat } = tab;
  const { words } = splitMessage(message);
  const atStart = findSource();
  // On a redesigned page a send may be noticed only once its draft has gone.
  const hasGone = message !== '' && atStart !== undefined && readDraft(atStart.editor, site) === '';
  const wasReplying = !hasGone && atStart?.showsStop();
  const route = chat.get()?.route;
  const oldBubble = readNewestBubble(tab);
  const oldBanner = findSiteBanner(site)?.text;
  let oldError = findSiteError(site);
  const drawn = new Set<Node>(hasGone ? [document.body] : []);
  let hasStopShown = false;
  let hasUserActed = false;

  const observer = new MutationObserver((changes) => {
    for (const { target, addedNodes, type } of changes) {
      // What has left the page since may have been part of the draft.
      if (!target.isConnected || atStart?.editor.contains(target)) continue;
      for (const node of type === 'childList' ? addedNodes : [target]) drawn.add(node);
    }
    isSiteBusy();
  });
  observer.observe(document, { childList: true, characterData: true, subtree: true });
  signal.addEventListener('abort', () => observer.disconnect());
  for (const type of ['keydown', 'beforeinput', 'paste', 'cut', 'drop'] as const) {
    listen({ ...tab, signal }, type, (event) => {
      // Enter's own line break comes with an event too.
      hasUserActed ||= !/^insert(?:Paragraph|LineBreak)$/.test((event as InputEvent).inputType);
    });
  }

  function isSiteBusy(): boolean {
    hasStopShown ||= !wasReplying && Boolean(tab.findComposer()?.showsStop());
    const now = chat.get()?.route;
    return hasStopShown || (route?.kind !== 'chat' && (now?.kind !== route?.kind || now?.id !== route?.id));
  }

  function isEchoed(): boolean {
    const editor = findSource()?.editor;
    // The site may have cut the message, or sent the words alone.
    const heads = [message, words].map((text) => lettersOf(text.slice(0, 500)).slice(0, ECHO_LETTERS));
    const isBusy = isSiteBusy();
    return [...drawn].some((node) => {
      // A composer that is drawn again brings its draft with it.
      if (editor?.textContent && (node.contains(editor) || editor.contains(node))) return false;
      const text = lettersOf(node.textContent ?? '');
      // A few letters would be found in any text, so they need a second sign.
      return heads.some((head) => (head.length > 7 || isBusy ? text.includes(head) : head && text === head));
    });
  }

  function newError(): string | undefined {
    const error = findSiteError(site);
    // An error that has gone is new when it comes again.
    if (!error) oldError = undefined;
    return error?.element === oldError?.element && error?.text === oldError?.text ? undefined : error?.text;
  }

  return {
    isEchoed,
    isSiteBusy,
    hasUserActed: () => hasUserActed,
    hasNewError: () => newError() !== undefined,
    siteReason: () => newError() ?? [findSiteBanner(site)?.text].find((banner) => banner !== oldBanner),
    findBubble() {
      const { element, text } = readNewestBubble(tab);
      if (!text) return undefined;
      const isOurs = hashMessage(text) === hashMessage(message);
      return (
        text === oldBubble.text
          ? isOurs && element !== oldBubble.element
          : isOurs || mayShow(text, words)
      )
        ? text
        : undefined;
    },
  };
}
