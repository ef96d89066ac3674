import type { Exchange } from '@/lib/protocol/reconcile';
import { isCut, isTranslated } from './bubble-state';
import { readText } from './read-text';
import type { Site, TranscriptLayout } from './types';
import { isVisible } from './visible';

/** The messages in the page. Both sites unmount old ones, so this is rarely the whole chat. */
export interface Transcript {
  layout: TranscriptLayout;
  root: HTMLElement;
  /** The fallback found the messages, and `layout` reads the marks that it put on them. */
  isGuessed?: boolean;
}

/** Is given what the known layouts found, and returns that or something better. */
type Fallback = (known: Transcript | undefined) => Transcript | undefined;

export interface PageExchange extends Exchange {
  userMessage: HTMLElement;
  /** A reply can span several blocks or rows. */
  replyParts: HTMLElement[];
}

/** Turns further apart than this have unmounted ones between them. */
const GAP_PX = 160;
const LONGEST_RUN = 12;

let fallback: Fallback | undefined;
let lastFound: Transcript | undefined;

export function setTranscriptFallback(next: Fallback | undefined): void {
  fallback = next;
}

export function findTranscript(site: Site): Transcript | undefined {
  // Searching a long page takes time, and each look at it asks several times.
  if (!lastFound || lastFound.layout !== site.transcripts[0] || !showsTurns(lastFound))
    lastFound = findByLayout(site);
  return fallback ? fallback(lastFound) : lastFound;
}

function showsTurns({ layout, root }: Transcript): boolean {
  return root.matches(layout.root) && root.querySelector(layout.turn) !== null && isVisible(root);
}

function findByLayout(site: Site): Transcript | undefined {
  for (const layout of site.transcripts) {
    for (const root of document.querySelectorAll<HTMLElement>(layout.root)) {
      if (showsTurns({ layout, root })) return { layout, root };
    }
  }
  return undefined;
}

/** The site's own nodes that match, in or on `scope`, leaving out our copies of them. */
export function findAll(scope: HTMLElement, selector: string): HTMLElement[] {
  if (scope.matches(selector)) return [scope];
  return [...scope.querySelectorAll<HTMLElement>(selector)].filter((element) => !element.closest('sis-fold'));
}

export function findUserMessages({ layout, root }: Transcript): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>(layout.userMessage)];
}

/** The element that holds a user message's text, if it has any. */
export function findUserText(
  message: HTMLElement,
  layout: TranscriptLayout,
  site: Site,
): HTMLElement | undefined {
  const known = findAll(message, layout.userText)[0];
  if (known || message.querySelector('textarea, [contenteditable=true]')) return known;
  let holder = message;
  for (;;) {
    const parts = [...holder.childNodes].filter(
      (node) =>
        node.textContent?.trim() &&
        !(node instanceof Element && node.matches(`${site.notText}, button, sis-fold`)),
    );
    const longest = parts.sort((a, b) => (b.textContent?.length ?? 0) - (a.textContent?.length ?? 0))[0];
    if (!(longest instanceof HTMLDivElement) && !(parts.length === 1 && longest instanceof HTMLElement))
      break;
    holder = longest;
  }
  return holder === message ? undefined : holder;
}

export function readUserMessage(message: HTMLElement, layout: TranscriptLayout, site: Site): string {
  const holder = findUserText(message, layout, site);
  return holder ? readText(holder, 'bubble', site).text : '';
}

export function readReply(parts: HTMLElement[], site: Site): string {
  return parts.map((part) => readText(part, 'reply', site).text).join('\n\n');
}

export function ordinalOf(turn: Element, { ordinal }: TranscriptLayout): number {
  return Number(ordinal ? /\d+$/.exec(turn.getAttribute(ordinal) ?? '')?.[0] : undefined);
}

function follows(earlier: Element, later: Element, { layout, isGuessed }: Transcript): boolean {
  const step = ordinalOf(later, layout) - ordinalOf(earlier, layout);
  // The fallback's turns are bare text, which may stand far apart.
  if (isGuessed) return step === 1;
  return !(step > 1) && later.getBoundingClientRect().top - earlier.getBoundingClientRect().bottom < GAP_PX;
}

const PICTURE = 'img, canvas, video';

function isEmpty(turn: Element): boolean {
  return !turn.textContent && !turn.querySelector(PICTURE);
}

/** An image reply has no text, and on Shell no reply element either. */
function showsPicture(turn: Element, userMessage: Element | undefined): boolean {
  return [...turn.querySelectorAll(PICTURE)].some(
    (picture) =>
      !userMessage || userMessage.compareDocumentPosition(picture) === Node.DOCUMENT_POSITION_FOLLOWING,
  );
}

/** The unbroken run of exchanges that ends at the last one in the page. */
export function readTail(transcript: Transcript, site: Site, most = LONGEST_RUN): PageExchange[] {
  const { layout, root } = transcript;
  const turns = root.querySelectorAll<HTMLElement>(layout.turn);
  const run: PageExchange[] = [];
  let replyParts: HTMLElement[] = [];
  let hasPicture = false;
  for (let index = turns.length - 1; index >= 0 && run.length < most; index--) {
    const turn = turns[index] as HTMLElement;
    const later = turns[index + 1];
    // Classic leaves an empty shell where a turn was.
    if (later && (isEmpty(turn) || !follows(turn, later, transcript))) break;
    replyParts = [...findAll(turn, layout.reply).filter((part) => part.textContent), ...replyParts];
    const userMessage = findAll(turn, layout.userMessage)[0];
    hasPicture ||= replyParts.length === 0 && showsPicture(turn, userMessage);
    if (!userMessage) continue;
    const parts = replyParts;
    const message = readUserMessage(userMessage, layout, site);
    run.unshift({
      userMessage,
      replyParts: parts,
      message,
      isCut: isCut(userMessage, message, layout),
      isTranslated: isTranslated([findUserText(userMessage, layout, site) ?? userMessage, ...parts]),
      readReply: parts.length > 0 || hasPicture ? () => readReply(parts, site) : undefined,
    });
    replyParts = [];
    hasPicture = false;
  }
  return run;
}

/** False while the user has scrolled so far back that the newest turns are unmounted. */
export function showsNewest({ layout, root }: Transcript): boolean {
  const last = [...root.querySelectorAll(layout.turn)].at(-1);
  if (!last || isEmpty(last)) return false;
  return root.getBoundingClientRect().bottom - last.getBoundingClientRect().bottom < 2 * innerHeight;
}

export function isStreaming({ layout, root }: Transcript): boolean {
  return layout.streaming !== undefined && root.querySelector(layout.streaming) !== null;
}

/** The id of the chat whose rows are in the page, where the site says. */
export function shownChatId({ layout: { shownChat } }: Transcript): string | undefined {
  return (
    (shownChat && document.querySelector(shownChat.selector)?.getAttribute(shownChat.attribute)) || undefined
  );
}
