import type { ChatRecord } from '../../../lib/protocol/chat-state.ts';
import { LAYOUTS, type LayoutName } from '../../sites/layouts.ts';
import { scrambleAttributes } from '../../sites/scramble/attributes.ts';
import { type Plan, planFor } from '../../sites/scramble/plan.ts';
import type { ChatPage } from './chat-page.ts';
import type { App, OpenChatOptions } from './launch-app.ts';

/** Leaves out Shell's hidden previous page. */
const live = (selector: string) => `${selector}:not([style*="display: none"] *)`;
/** The composer's main button, while it shows the icon whose path starts so. */
const showing = (path: string) => live(`.x-footer .x-primary:has([d^="${path}"]:not([hidden] *))`);

/** Opens a layout as redesigned by `seed`. Tests steer by the `x-` classes, which the extension does not know. */
export async function openRedesigned(
  app: App,
  layout: LayoutName,
  seed: number,
  options: OpenChatOptions = {},
): Promise<ChatPage> {
  const switches = { ...options.switches, scramble: seed };
  const chat = await app.openChat(layout, { ...options, switches, waitForEditor: false });
  const selectors = {
    ...LAYOUTS[layout].selectors,
    editor: live('.x-footer :is([contenteditable], textarea:not(.x-stand-in))'),
    send: showing('M10 16'),
    stop: showing('M6.5'),
    userBubble: live('.x-bubble'),
    reply: live('.x-reply'),
    editButton: live('.x-edit'),
    editBox: live('.x-edit-box :is([contenteditable], textarea)'),
  };
  Object.assign(chat, { selectors });
  if (options.waitForEditor ?? true) await chat.waitForEditor();
  return chat;
}

/** The first seed whose redesign is of the kind wanted. */
export function seedWhere(isWanted: (plan: Plan) => boolean): number {
  let seed = 1;
  while (!isWanted(planFor(seed))) seed++;
  return seed;
}

/** Nothing at all tells Send from the control after it. */
export const OPAQUE = seedWhere(
  (plan) =>
    plan.loss === 1 &&
    plan.labels === 'stripped' &&
    plan.alwaysEnabled &&
    plan.trailingButton === 'x-filled' &&
    !JSON.stringify(scrambleAttributes(plan, { 'data-testid': 'chat-input-send' })).includes('send'),
);

/** Each of the user's bubbles: whether it has our label, and the text that shows beside the label. */
export async function shownBubbles(chat: ChatPage) {
  const texts = await chat.bubbles();
  const folds = await chat.page.$$eval(chat.selectors.userBubble, (bubbles) =>
    bubbles.map((bubble) => bubble.querySelector('sis-fold')?.checkVisibility() ?? false),
  );
  return texts.map((text, index) => ({ isFolded: folds[index], text: text.replace(/\s+/g, ' ').trim() }));
}

/**
 * The text that the extension has hidden and should not have: an answer, anything outside a message, and anything in a bubble
 * but a prefix whose words show beside it, or the site's own way to see more of that prefix.
 */
export function hiddenByUs(chat: ChatPage): Promise<string[]> {
  return chat.page.$$eval('body [style*=important]:not(sis-companion, sis-fold)', (elements) => {
    const letters = (text = '') => text.replace(/[^\p{L}\p{N}]/gu, '');
    return elements
      .filter((element) => getComputedStyle(element).display === 'none')
      .filter((element) => {
        if (element.nextElementSibling?.matches('sis-heading')) return false;
        // A reply's ceremony is folded a block at a time.
        if (element.matches('.x-reply [data-sis-folded]')) return /answer/i.test(element.textContent);
        const fold = element.closest('.x-bubble')?.querySelector('sis-fold');
        if (!fold) return true;
        const hidden = letters(element.textContent);
        if (!hidden || element.matches('.x-more')) return false;
        const start = hidden.lastIndexOf('thenanswerthemessagebelow');
        const words = start < 0 ? '' : hidden.slice(start + 'thenanswerthemessagebelow'.length);
        return (
          !/^(?:Topic|Myown|SIS|Bootloader|Mode|Overlay)/.test(hidden) ||
          !letters(fold.textContent).endsWith(words)
        );
      })
      .map(({ textContent }) => textContent.slice(-80));
  });
}

/** The cycles whose ACK the stored records hold. */
export async function acknowledgedCycles(app: App): Promise<number[]> {
  const { local, session } = await app.storage();
  return Object.values({ ...local, ...session })
    .flatMap((stored) => Object.entries((stored as Partial<ChatRecord> | null)?.replies ?? {}))
    .filter(([, reply]) => reply.acknowledged)
    .map(([cycle]) => Number(cycle));
}
