import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { browser } from 'wxt/browser';
import type { FollowedTab } from '@/lib/pages/follow-tab';
import { t } from '@/lib/shared/i18n';
import '../chat-controls/chat-controls.css';
import { ChatView } from './chat-view';
import { LazyCollected } from './lazy-collected';
import './side-panel.css';

const LABELS = { chat: 'panelChat', collected: 'panelCollected' } as const;
type View = keyof typeof LABELS;
const VIEWS = Object.keys(LABELS) as View[];

function viewAfterKey(key: string, shown: View): View | undefined {
  if (key === 'ArrowLeft' || key === 'ArrowRight') return VIEWS.find((view) => view !== shown);
  if (key === 'Home') return VIEWS[0];
  return key === 'End' ? VIEWS.at(-1) : undefined;
}

/** Opens on Chat, or on Collected as `sidepanel.html#collected`. */
export function SidePanel({ tab }: { tab: FollowedTab }): JSX.Element {
  const [shown, setShown] = useState<View>(location.hash === '#collected' ? 'collected' : 'chat');
  // Once shown it stays mounted, so that a search or an unsaved edit survives a look at Chat.
  const wasCollectedShown = useRef(false);
  wasCollectedShown.current ||= shown === 'collected';

  function onKeyDown(event: KeyboardEvent): void {
    const next = viewAfterKey(event.key, shown);
    if (!next) return;
    event.preventDefault();
    setShown(next);
    document.getElementById(`${next}-tab`)?.focus();
  }

  return (
    <>
      <header class="panel-header">
        <h1 class="visually-hidden">{t('extensionName')}</h1>
        <div role="tablist" aria-label={t('panelViews')} onKeyDown={onKeyDown}>
          {VIEWS.map((view) => (
            <button
              key={view}
              id={`${view}-tab`}
              type="button"
              role="tab"
              aria-selected={view === shown}
              aria-controls={`${view}-panel`}
              tabIndex={view === shown ? 0 : -1}
              onClick={() => setShown(view)}
            >
              {t(LABELS[view])}
            </button>
          ))}
        </div>
        <button type="button" class="quiet" onClick={() => void browser.runtime.openOptionsPage()}>
          {t('controlsOptions')}
        </button>
      </header>
      <main class="panel-main">
        <div id="chat-panel" role="tabpanel" aria-labelledby="chat-tab" hidden={shown !== 'chat'}>
          <ChatView tab={tab} />
        </div>
        <div
          id="collected-panel"
          role="tabpanel"
          aria-labelledby="collected-tab"
          hidden={shown !== 'collected'}
        >
          {wasCollectedShown.current && <LazyCollected />}
        </div>
      </main>
    </>
  );
}
