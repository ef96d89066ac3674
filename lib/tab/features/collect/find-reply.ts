import { ancestorsOf } from '@/lib/sites/fallback/surroundings';
import { findTranscript, ordinalOf } from '@/lib/sites/transcript';
import type { Site } from '@/lib/sites/types';
import { isPicture } from './capture/looks';

export interface PageReply {
  /** A reply can span several blocks or rows. */
  parts: HTMLElement[];
  /** Pictures that stand beside the parts. An image reply has nothing else. */
  pictures: HTMLElement[];
  /** The turns that hold the parts, with their margins and toolbars. */
  turns: Element[];
  question?: Element;
}

/** The fallback marks only a reply's text, so a picture belongs to the wrapper that it shares with that text. */
function wrapperWith(picture: Element, part: Element | undefined, root: Element): Element {
  return (part && ancestorsOf(picture).find((wrapper) => wrapper.contains(part))) ?? root;
}

/** The replies that are in the page, oldest first. */
export function findReplies(site: Site): PageReply[] {
  const transcript = findTranscript(site);
  if (!transcript) return [];
  const { root, layout, isGuessed } = transcript;
  const replies: PageReply[] = [{ parts: [], pictures: [], turns: [] }];
  const wanted = `${isGuessed ? '' : `${layout.turn},`} ${layout.userMessage}, ${layout.reply}, ${isGuessed ? '' : `:is(${layout.turn})`} :is(img, canvas, video)`;
  let ordinal = Number.NaN;
  for (const found of root.querySelectorAll<HTMLElement>(wanted)) {
    if (!isGuessed && found.matches(layout.turn)) {
      // After turns that the site has unmounted, a reply belongs to none of the messages above it.
      if (ordinalOf(found, layout) > ordinal + 1) replies.push({ parts: [], pictures: [], turns: [] });
      ordinal = ordinalOf(found, layout);
    }
    const { parts, pictures, turns, question } = replies.at(-1) as PageReply;
    if (found.matches(layout.userMessage))
      replies.push({ parts: [], pictures: [], turns: [], question: found });
    else if (!parts.at(-1)?.contains(found) && !question?.contains(found)) {
      const turn = found.closest(layout.turn) ?? wrapperWith(found, parts.at(-1), root);
      // A file that the user sent can stand before their message, in its turn.
      const next = turn.querySelector(layout.userMessage);
      if (found.matches(layout.reply) && found.textContent) parts.push(found);
      else if (
        found.matches('img, canvas, video') &&
        isPicture(found) &&
        (!next || (next === question && !isGuessed))
      )
        pictures.push(found);
      else continue;
      turns.push(turn);
    }
  }
  return replies.filter(({ turns }) => turns.length > 0);
}

export function replyAt(replies: PageReply[], target: EventTarget | null): PageReply | undefined {
  if (!(target instanceof Node)) return undefined;
  return replies.find(
    ({ turns, question }) => turns.some((turn) => turn.contains(target)) && !question?.contains(target),
  );
}
