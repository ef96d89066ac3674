import type { Prefix } from '@/lib/protocol/prefix';
import { t } from '@/lib/shared/i18n';
import { button, element } from '@/lib/tab/dock/element';
import { addStyles } from '@/lib/tab/dock/styles';
import styles from './fold-label.css?inline';

export interface BubbleLabel {
  /** Shows its children as the user's words. */
  host: HTMLElement;
  isOpen(): boolean;
  /** Cuts the words short behind a "Show more", if they are tall enough. */
  clampIfTall(): void;
  /** Shows our own Copy button, for a page where we cannot find the site's. */
  offerCopy(isOffered: boolean): void;
}

/** A little more than the height that the style sheet clamps to, so that "Show more" always shows more. */
const TALL_PX = 290;

function labelFor({ protocol, cycle, module, mode, overlay, reminder }: Prefix): string {
  return [
    protocol === undefined ? 'SIS' : t('foldProtocol'),
    cycle && t('foldCycle', cycle),
    module && t('foldModule'),
    mode && `Mode: ${mode}`,
    overlay !== undefined && t(overlay ? 'statusReport' : 'statusReportExit'),
    reminder && t('statusReminder'),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** The label that stands for a prefix in a bubble, and opens to show it. */
export function drawFold(prefix: Prefix, prefixText: string, onCopy: () => void): BubbleLabel {
  const host = document.createElement('sis-fold');
  const details = element(
    'details',
    {},
    element('summary', {}, labelFor(prefix)),
    element('pre', { tabindex: '0' }, prefixText),
  );
  const words = element('div', {}, element('slot'));
  function setClamped(isClamped: boolean): void {
    words.classList.toggle('clamped', isClamped);
    more.textContent = t(isClamped ? 'foldShowMore' : 'foldShowLess');
    more.ariaExpanded = String(!isClamped);
  }
  const more = button({ 'data-part': 'more', hidden: '' }, () => setClamped(more.ariaExpanded === 'true'));
  const copy = button({ 'data-part': 'copy', hidden: '' }, onCopy, t('actionCopyMessage'));
  // On Guest the bubble is a button of the site's.
  host.addEventListener('click', (event) => event.target === host && event.stopPropagation());
  addStyles(host.attachShadow({ mode: 'open' }), styles).append(details, words, more, copy);
  return {
    host,
    isOpen: () => details.open,
    clampIfTall() {
      if (!more.hidden || words.offsetHeight <= TALL_PX) return;
      more.hidden = false;
      setClamped(true);
    },
    offerCopy(isOffered) {
      copy.hidden = !isOffered;
    },
  };
}
