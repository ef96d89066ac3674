import type { ComponentChildren, JSX } from 'preact';
import type { TabView } from '@/lib/pages/follow-tab';
import { requestAccess } from '@/lib/pages/site-access';
import { t } from '@/lib/shared/i18n';
import { reconnect } from '@/lib/shared/reach-tab';
import { SITES } from '@/lib/sites/routes';
import type { Site } from '@/lib/sites/types';
import type { Attempt } from '../controls/use-attempt';
import './no-chat.css';

interface ExplanationProps {
  title: string;
  text: string;
  isFault?: boolean;
  children: ComponentChildren;
}

function Explanation({ title, text, isFault, children }: ExplanationProps): JSX.Element {
  return (
    <section class="no-chat" data-fault={isFault}>
      <h2>{title}</h2>
      <p>{text}</p>
      <div class="row">{children}</div>
    </section>
  );
}

function SiteLinks(): JSX.Element {
  return (
    <>
      {SITES.map(({ id, name, host }) => (
        <a key={id} href={`https://${host}/`} target="_blank" rel="noreferrer">
          {t('noChatOpen', name)}
        </a>
      ))}
    </>
  );
}

const namesOf = (sites: Site[]): string =>
  new Intl.ListFormat('en', { type: 'disjunction' }).format(sites.map(({ name }) => name));

interface NoChatProps {
  view: TabView;
  attempt: Attempt;
  refresh(): Promise<void>;
}

/** Says why there is no chat to control, and offers the way to one. */
export function NoChat({ view, attempt, refresh }: NoChatProps): JSX.Element {
  async function reconnectTo(tabId: number): Promise<void> {
    if (!(await reconnect(tabId))) throw new Error(t('noChatReconnectFailed'));
    await refresh();
  }

  switch (view.kind) {
    case 'loading':
      return <p class="no-chat-yet">{t('noChatLoading')}</p>;
    case 'silent':
      return (
        <Explanation title={t('noChatSilent', view.site.name)} text={t('noChatSilentReason')} isFault>
          <button type="button" class="primary" onClick={() => attempt(() => reconnectTo(view.tabId))}>
            {t('noChatReconnect')}
          </button>
        </Explanation>
      );
    case 'answering':
      return view.status.steppedBack ? (
        <Explanation title={t('copiesTitle')} text={view.status.steppedBack} isFault>
          <a href="/collected.html" target="_blank" rel="noreferrer">
            {t('copiesOpenCollected')}
          </a>
        </Explanation>
      ) : (
        <Explanation title={t('noChatNotAChat', view.site.name)} text={t('noChatNotAChatReason')}>
          <SiteLinks />
        </Explanation>
      );
    case 'elsewhere':
      // Without access the tab's address is hidden, so it may well hold a chat.
      return view.blocked.length > 0 ? (
        <Explanation
          title={t('noChatNoAccess', namesOf(view.blocked))}
          text={t('noChatNoAccessReason')}
          isFault
        >
          <button type="button" class="primary" onClick={() => attempt(() => requestAccess(view.blocked))}>
            {t('noChatAllow')}
          </button>
        </Explanation>
      ) : (
        <Explanation title={t('noChatElsewhere')} text={t('noChatPurpose')}>
          <SiteLinks />
        </Explanation>
      );
  }
}
