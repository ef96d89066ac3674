import { t } from '@/lib/shared/i18n';
import { handle, send } from '@/lib/shared/messages/channel';
import { getStatus, statusChanged, type TabStatus } from '@/lib/shared/messages/chat';
import { collectFromPage } from '@/lib/shared/messages/collect-from-page';
import theme from '@/lib/shared/theme.css?inline';
import type { Site } from '@/lib/sites/types';
import styles from '../dock/dock.css?inline';
import { button, element } from '../dock/element';
import { addStyles } from '../dock/styles';
import { type Lifetime, onEnd } from '../lifetime';

/**
 * Says why this copy does nothing: in the page, and on its toolbar button, which the page cannot hide.
 * Returns the way to show the notice, unless the user has dismissed it.
 */
export function stepBack(site: Site, lifetime: Lifetime, text: string): () => void {
  const status: TabStatus = { site: site.id, power: 'on', steppedBack: text };
  const host = document.createElement('sis-companion');
  host.dataset.copy = '';
  host.style.cssText = 'top: 56px; right: 8px; max-width: min(440px, 100vw - 16px)';
  let isDismissed = false;
  function dismiss(): void {
    isDismissed = true;
    host.remove();
  }
  addStyles(host.attachShadow({ mode: 'open' }), theme + styles).append(
    element(
      'div',
      { class: 'card', role: 'status', 'data-part': 'notice' },
      element('span', {}, text),
      button({ class: 'close', 'aria-label': t('actionDismiss') }, dismiss, '✕'),
    ),
  );
  function show(): void {
    host.toggleAttribute('data-dark', document.documentElement.matches(site.dark));
    if (!isDismissed && !host.isConnected && document.readyState !== 'loading') document.body.after(host);
  }

  send(statusChanged, status).catch(() => {});
  onEnd(lifetime, dismiss);
  onEnd(
    lifetime,
    handle(getStatus, () => status),
  );
  // Answer the request, because the worker would otherwise store the selection in this inactive copy.
  onEnd(
    lifetime,
    handle(collectFromPage, () => {
      isDismissed = false;
      host.shadowRoot?.querySelector('span')?.replaceChildren(t('copiesNotCollected', text));
      show();
      return { isStored: false, isShown: true, text };
    }),
  );
  return show;
}
