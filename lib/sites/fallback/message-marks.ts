import { splitBubble } from '@/lib/protocol/prefix';
import { readText } from '../read-text';
import type { Site, TranscriptLayout } from '../types';
import { paintOf } from './landmarks';
import { ancestorsOf, controlsIn, showsWords } from './surroundings';

export interface MessageMark {
  element: HTMLElement;
  role: 'user' | 'reply';
  number: number;
  /** Holds a user message's text. */
  holder?: HTMLElement;
}

const MESSAGE = 'data-sis-message';
const TEXT = 'data-sis-text';
const CLAMP = 'data-sis-clamp';
const TOGGLE = `[${CLAMP}=toggle], [${CLAMP}=more]`;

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
  clampToggle: `${TOGGLE}, [${CLAMP}=ellipsis]`,
};

function set(element: Element | null | undefined, name: string, value: string): void {
  // Writing the same value would count as a change to the page, and call for another look.
  if (element && element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Each toggle that was seen under a clamp, with the text that its bubble held then. */
const collapsedTexts = new WeakMap<Element, string>();

export const cutAtOf = (site: Site): number | undefined => site.transcripts.find(({ cutAt }) => cutAt)?.cutAt;

/** The toggle may be pressed, so there must be no doubt about which it is. */
function findToggle(message: HTMLElement, clamp: HTMLElement, holder: HTMLElement): HTMLElement | undefined {
  const bubble = [clamp, ...ancestorsOf(clamp)].find((wrapper) => wrapper === message || paintOf(wrapper));
  const [toggle, other] = controlsIn(bubble ?? message).filter(
    (control) => showsWords(control) && !control.contains(holder) && !clamp.contains(control),
  );
  return other ? undefined : toggle;
}

/**
 * Marks a bubble's clamp and its toggle. The marks are never removed, because a clamp that we have lifted no
 * longer overflows and could not be found again.
 */
export function markClamp(message: HTMLElement, holder: HTMLElement, site: Site): void {
  const text = holder.textContent;
  const clamp = [holder, ...ancestorsOf(holder)].find(
    (wrapper) =>
      message.contains(wrapper) &&
      getComputedStyle(wrapper).overflowY !== 'visible' &&
      wrapper.scrollHeight > wrapper.clientHeight + 1,
  );
  const toggle = clamp ? findToggle(message, clamp, holder) : message.querySelector(TOGGLE);
  if (clamp) {
    set(clamp, CLAMP, 'box');
    for (const leaf of message.querySelectorAll('span'))
      if (leaf.textContent === '…' && !clamp.contains(leaf)) set(leaf, CLAMP, 'ellipsis');
    if (toggle) collapsedTexts.set(toggle, text);
  }
  if (!toggle) return;
  const mayBeCut =
    collapsedTexts.get(toggle) === text &&
    (text.length <= (cutAtOf(site) ?? 0) || splitBubble(readText(holder, 'bubble', site).text).isCut);
  set(toggle, CLAMP, mayBeCut ? 'more' : 'toggle');
}

/** A known layout that also knows the clamps that the fallback has marked. */
export function withMarkedClamps(layout: TranscriptLayout): TranscriptLayout {
  const either = (part: 'clamp' | 'clampToggle'): string =>
    `${layout[part] ?? ':not(*)'}, ${MARKED_LAYOUT[part]}`;
  return { ...layout, clamp: either('clamp'), clampToggle: either('clampToggle') };
}

/** Marks the given messages, and no others. */
export function markMessages(marks: MessageMark[], site: Site): void {
  const elements = new Set<Element>(marks.map(({ element }) => element));
  const holders = new Set<Element | undefined>(marks.map(({ holder }) => holder));
  for (const old of document.querySelectorAll(`[${MESSAGE}], [${TEXT}]`)) {
    if (!elements.has(old)) old.removeAttribute(MESSAGE);
    if (!holders.has(old)) old.removeAttribute(TEXT);
  }
  for (const { element, holder } of marks) if (holder) markClamp(element, holder, site);
  for (const { element, role, number, holder } of marks) {
    set(element, MESSAGE, `${role} ${number}`);
    set(holder, TEXT, '');
  }
}
