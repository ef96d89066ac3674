import type { Prefix } from '@/lib/protocol/prefix';
import { t } from '@/lib/shared/i18n';
import { element } from '@/lib/tab/dock/element';
import styles from './fold-label.css?inline';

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
export function drawFold(prefix: Prefix, prefixText: string): HTMLElement {
  const fold = document.createElement('sis-fold');
  // On Guest the bubble is a button of the site's.
  fold.addEventListener('click', (event) => event.target === fold && event.stopPropagation());
  fold
    .attachShadow({ mode: 'open' })
    .append(
      element('style', {}, styles),
      element(
        'details',
        {},
        element('summary', {}, labelFor(prefix)),
        element('pre', { tabindex: '0' }, prefixText),
      ),
      element('slot'),
    );
  return fold;
}
