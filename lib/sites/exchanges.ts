import { ordinalOf, type Transcript } from './transcript';

export interface MountedReply {
  /** Absent when the site has unmounted it. */
  question?: HTMLElement;
  /** A reply can span several blocks or rows. */
  parts: HTMLElement[];
}

/** Every reply in the page, oldest first, with the message that it answers. */
export function findMountedReplies({ root, layout }: Transcript): MountedReply[] {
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

export const textOf = (elements: Element[]): string =>
  elements.map(({ textContent }) => textContent).join('');
