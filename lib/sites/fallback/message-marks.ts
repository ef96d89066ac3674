import type { TranscriptLayout } from '../types';
import { paintOf } from './landmarks';
import { ancestorsOf, controlsIn, hasWords } from './surroundings';

export interface Mark {
  element: HTMLElement;
  role: 'user' | 'reply';
  number: number;
  /** Holds a user message's text. */
  holder?: HTMLElement;
}

const MESSAGE = 'data-sis-message';
const TEXT = 'data-sis-text';
const CLAMP = 'data-sis-clamp';

/** Reads the attributes that the fallback puts on the messages it finds. */
export const MARKED_LAYOUT: TranscriptLayout = {
  name: 'Structure',
  root: 'body',
  turn: `[${MESSAGE}]`,
  ordinal: MESSAGE,
  userMessage: `[${MESSAGE}^=user]`,
  userText: `[${TEXT}]`,
  reply: `[${MESSAGE}^=reply]`,
  // As long as the slowest known layout needs.
  quietMs: 2200,
  clamp: `[${CLAMP}=box]`,
  clampToggle: `[${CLAMP}=toggle], [${CLAMP}=ellipsis]`,
};

function set(element: Element | null | undefined, name: string, value: string): void {
  // Writing the same value would count as a change to the page, and call for another look.
  if (element && element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** These marks stay, since a clamp that has been lifted cannot be told again. */
export function markClamp(bubble: HTMLElement, holder: HTMLElement): void {
  const clamp = [holder, ...ancestorsOf(holder)].find(
    (wrapper) =>
      bubble.contains(wrapper) &&
      getComputedStyle(wrapper).overflowY !== 'visible' &&
      wrapper.scrollHeight > wrapper.clientHeight + 1,
  );
  if (!clamp) return;
  set(clamp, CLAMP, 'box');
  // It may be pressed, so there must be no doubt about which it is.
  const painted = [clamp, ...ancestorsOf(clamp)].find((wrapper) => wrapper === bubble || paintOf(wrapper));
  const [toggle, other] = controlsIn(painted ?? bubble).filter(
    (control) => hasWords(control) && !control.contains(holder) && !clamp.contains(control),
  );
  if (!other) set(toggle, CLAMP, 'toggle');
  for (const leaf of bubble.querySelectorAll('span'))
    if (leaf.textContent === '…' && !clamp.contains(leaf)) set(leaf, CLAMP, 'ellipsis');
}

/** A known layout that also knows the clamps that the fallback has marked. */
export function withMarkedClamps(layout: TranscriptLayout): TranscriptLayout {
  const either = (part: 'clamp' | 'clampToggle'): string =>
    `${layout[part] ?? ':not(*)'}, ${MARKED_LAYOUT[part]}`;
  return { ...layout, clamp: either('clamp'), clampToggle: either('clampToggle') };
}

/** Marks the given messages, and no others. */
export function markMessages(marks: Mark[]): void {
  const elements = new Set<Element>(marks.map(({ element }) => element));
  const holders = new Set<Element | undefined>(marks.map(({ holder }) => holder));
  for (const old of document.querySelectorAll(`[${MESSAGE}], [${TEXT}]`)) {
    if (!elements.has(old)) old.removeAttribute(MESSAGE);
    if (!holders.has(old)) old.removeAttribute(TEXT);
  }
  for (const { element, holder } of marks) if (holder) markClamp(element, holder);
  for (const { element, role, number, holder } of marks) {
    set(element, MESSAGE, `${role} ${number}`);
    set(holder, TEXT, '');
  }
}
