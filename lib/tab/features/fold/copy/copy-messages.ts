import type { Piece, Shortfall } from '@/lib/shared/collected/pieces';
import { t } from '@/lib/shared/i18n';
import { send } from '@/lib/shared/messages/channel';
import { type ClipboardText, formatForClipboard } from '@/lib/shared/messages/copy';
import { reasonOf } from '@/lib/shared/reason';
import { retry } from '@/lib/shared/wait';
import { readBlocks } from '@/lib/sites/reply-blocks';
import type { Site } from '@/lib/sites/types';
import { FOLDED } from '@/lib/sites/visible';
import { listen, swallow } from '@/lib/tab/lifetime';
import type { Notice } from '@/lib/tab/notices';
import { noteWorking } from '@/lib/tab/seen-working';
import type { FoldNeeds } from '../needs';
import { writeClipboard } from './write-clipboard';

/** Reads what a person sees of some elements, as Collect does. */
export type CaptureElements = (roots: Element[], site: Site) => { pieces?: Piece[]; shortfalls: Shortfall[] };

/** A message with a closed fold: the user's words, or the parts of a reply. */
export type FoldedMessage = { words: string } | { parts: HTMLElement[] };

export interface Copier {
  /** Call it within the user's click. */
  copy(message: FoldedMessage): void;
  /** `find` is asked at each click on a button, and gives the message if that button is the site's Copy for it. */
  takeSiteCopy(find: (button: HTMLElement) => FoldedMessage | undefined): void;
}

export function createCopier(tab: FoldNeeds, capture: CaptureElements): Copier {
  const { site, notices } = tab;

  /** Without the worker the answer is still copied, though with less of its formatting. */
  function formatReply(parts: HTMLElement[], pieces: Piece[] = []): Promise<ClipboardText> {
    return retry(() => send(formatForClipboard, pieces)).catch(() => {
      const shown = readBlocks(parts, site).filter(({ element }) => !element.hasAttribute(FOLDED));
      return { text: shown.map(({ text }) => text).join('\n\n') };
    });
  }

  async function write(message: FoldedMessage): Promise<Notice> {
    if ('words' in message) {
      await navigator.clipboard.writeText(message.words);
      return { tone: 'done', text: t('copiedWords') };
    }
    const { pieces, shortfalls } = capture(message.parts, site);
    await writeClipboard(formatReply(message.parts, pieces));
    const warning = shortfalls.map((kind) => t(`captureShort${kind}`)).join(' ');
    return { tone: 'done', text: t('copiedAnswer'), warning };
  }

  async function copy(message: FoldedMessage, siteCopy?: HTMLElement): Promise<void> {
    const fail = (reason: string): Notice => ({ tone: 'error', text: t('copyFailed', reason) });
    const notice = await write(message).catch((error) => fail(reasonOf(error)));
    // The site's button goes when its message scrolls far out of view.
    const run = (): unknown => (siteCopy?.isConnected ? siteCopy.click() : notices.show(fail(t('copyGone'))));
    notices.show({ ...notice, actions: siteCopy && [{ label: t('copyEverything'), run }] });
    if (siteCopy && notice.tone === 'done') noteWorking('copy');
  }

  return {
    copy: (message) => void copy(message),
    takeSiteCopy(find) {
      listen(tab, 'click', (event) => {
        const button =
          event.target instanceof Element && event.target.closest<HTMLElement>('button, [role=button]');
        const message = button && find(button);
        if (!button || !message) return;
        // The site never hears of the click, so it cannot write over what we copy.
        swallow(event);
        void copy(message, button);
      });
    },
  };
}
