import { findAll, ordinalOf, type Transcript } from './transcript';

export interface MountedReply {
  /** Absent when the site has unmounted it. */
  question?: HTMLElement;
  /** A reply can span several blocks or rows. */
  parts: HTMLElement[];
}

let latest: { root: Element; text: string; replies: MountedReply[] } | undefined;

function search({ root, layout }: Transcript): MountedReply[] {
  const replies: MountedReply[] = [];
  let before = Number.NaN;
  for (const element of root.querySelectorAll<HTMLElement>(`${layout.userMessage}, ${layout.reply}`)) {
    const ordinal = ordinalOf(element.closest(layout.turn) ?? element, layout);
    const last = replies.at(-1);
    if (element.matches(layout.userMessage)) replies.push({ question: element, parts: [] });
    else if (!last || ordinal - before > 1) replies.push({ parts: [element] });
    else if (element.hasChildNodes() && !last.parts.at(-1)?.contains(element)) last.parts.push(element);
    before = ordinal;
  }
  return replies.filter(({ parts }) => parts.length > 0);
}

/** Every reply in the page, oldest first, with the message that it answers. An unchanged page is not searched again. */
export function findMountedReplies(transcript: Transcript): MountedReply[] {
  const { root, isGuessed } = transcript;
  const text = root.textContent;
  const isMounted = ({ question, parts }: MountedReply): boolean =>
    [question ?? root, ...parts].every(({ isConnected }) => isConnected);
  if (isGuessed || latest?.root !== root || latest.text !== text || !latest.replies.every(isMounted))
    latest = { root, text, replies: search(transcript) };
  return latest.replies;
}

/** The last message of the user's and what has come of its reply. Unlike a search of the page, it is quick in a long chat. */
export function findNewestReply({ root, layout }: Transcript): MountedReply {
  const turns = root.querySelectorAll<HTMLElement>(layout.turn);
  const parts: HTMLElement[] = [];
  for (let index = turns.length - 1; index >= 0; index--) {
    const turn = turns[index] as HTMLElement;
    parts.unshift(...findAll(turn, layout.reply).filter((part) => part.hasChildNodes()));
    const [question] = findAll(turn, layout.userMessage);
    if (question) return { question, parts };
  }
  return { parts };
}

export const textOf = (elements: Element[]): string =>
  elements.map(({ textContent }) => textContent).join('');
